package org.oddpress.preview.internal.workspace;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.UnsavedTexts;
import org.oddpress.engine.internal.inspect.OddCheck;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.schema.internal.generate.Validator;

/** Keeps each ODD compiled, for rendering and for validation, until one of its files changes. */
public final class OddCache {
  private final Project project;
  private final Map<Optional<Path>, Compiled> models = new ConcurrentHashMap<>();
  private final Map<Optional<Path>, WatchedValidator> validators = new ConcurrentHashMap<>();

  /** An ODD's model, with the parameters that it asks for. */
  public record Compiled(CompiledOdd model, Map<String, Set<String>> parameters, FileWatch watch) {}

  /** Finding them compiles every expression, so it is done once, and never while a page waits. */
  private final Map<CompiledOdd, List<Diagnostic>> faults =
      Collections.synchronizedMap(new WeakHashMap<>());

  private record WatchedValidator(Validator validator, FileWatch watch) {}

  OddCache(Project project) {
    this.project = project;
  }

  public synchronized Compiled model(Optional<Input> odd) {
    Optional<Path> key = odd.map(Input::path);
    Compiled known = models.get(key);
    while (known == null || known.watch().hasChanged()) {
      long started = System.currentTimeMillis();
      long typed = UnsavedTexts.changes();
      CompiledOdd model = project.compile(odd);

      FileWatch watch = new FileWatch();
      model.files().forEach(watch::add);
      // Its files are known only now, and one may have been saved while it was being read.
      boolean savedMeanwhile =
          model.files().stream()
              .anyMatch(
                  file ->
                      FileWatch.isNewer(file, started - 10) || UnsavedTexts.stamp(file) > typed);
      known = savedMeanwhile ? null : new Compiled(model, model.askedParameters(), watch);
    }
    models.put(key, known);
    return known;
  }

  /** An ODD as it last compiled; the built-in one if it never has. */
  public CompiledOdd latestModel(Input odd) {
    Compiled known = models.get(Optional.of(odd.path()));
    try {
      return (known == null ? model(Optional.of(odd)) : known).model();
    } catch (InputException e) {
      return model(Optional.empty()).model();
    }
  }

  /** What the check command finds, less what lies in the ODDs that this one builds on. */
  public List<Diagnostic> faults(CompiledOdd model) {
    return faults.computeIfAbsent(
        model,
        unused -> {
          Set<String> bases =
              model.odd().files().stream().skip(1).map(FileNames::of).collect(Collectors.toSet());
          return OddCheck.of(model).stream()
              .filter(fault -> !bases.contains(fault.position().file()))
              .toList();
        });
  }

  /** Lends the validator of an ODD. The files that it was made from are added to the watch. */
  public <T> T withValidator(Optional<Input> odd, FileWatch ofResult, Function<Validator, T> use) {
    WatchedValidator kept =
        validators.compute(
            odd.map(Input::path),
            (unused, known) -> {
              if (known != null && !known.watch().hasChanged()) {
                return known;
              }
              FileWatch watch = new FileWatch();
              odd.map(Input::path).ifPresent(watch::add);
              return new WatchedValidator(project.validator(odd, watch::add), watch);
            });
    try {
      return use.apply(kept.validator());
    } catch (InputException e) {
      validators.remove(odd.map(Input::path));
      throw e;
    } finally {
      ofResult.addAll(kept.watch());
    }
  }
}
