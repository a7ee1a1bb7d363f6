package org.oddpress.preview.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.inspect.OddCheck;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.schema.Validation;
import org.oddpress.schema.internal.generate.Validator;

/** Keeps each ODD compiled, for rendering and for validation, until one of its files changes. */
final class OddCache {
  private final Project project;
  private final Map<Optional<Path>, Compiled> models = new HashMap<>();
  private final Map<Optional<Path>, WatchedValidator> validators = new ConcurrentHashMap<>();

  /** An ODD's model, with the parameters that it asks for. */
  record Compiled(CompiledOdd model, Map<String, Set<String>> parameters, FileWatch watch) {}

  /** Finding them compiles every expression, so it is done once, and never while a page waits. */
  private final Map<CompiledOdd, List<Diagnostic>> faults = new WeakHashMap<>();

  private record WatchedValidator(Validator validator, FileWatch watch) {}

  OddCache(Project project) {
    this.project = project;
  }

  synchronized Compiled model(Optional<Input> odd) {
    Optional<Path> key = odd.map(Input::path);
    Compiled known = models.get(key);
    while (known == null || known.watch().hasChanged()) {
      long started = System.currentTimeMillis();
      CompiledOdd model = project.compile(odd);

      FileWatch watch = new FileWatch();
      model.files().forEach(watch::add);
      // Its files are known only now, and one may have been saved while it was being read.
      boolean savedMeanwhile =
          model.files().stream().anyMatch(file -> FileWatch.isNewer(file, started - 10));
      known = savedMeanwhile ? null : new Compiled(model, model.askedParameters(), watch);
    }
    models.put(key, known);
    return known;
  }

  /**
   * What the check command finds, less what lies in the ODDs that this one builds on. Only one
   * thread may call it.
   */
  List<Diagnostic> faults(CompiledOdd model) {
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

  /** Only one thread may call it. The observer is told of the files that the verdict rests on. */
  List<Diagnostic> validate(Input document, Consumer<Path> observer) {
    Optional<Input> odd = project.schemaOf(document);
    WatchedValidator kept =
        validators.compute(
            odd.map(Input::path),
            (unused, known) -> {
              if (known != null && !known.watch().hasChanged()) {
                return known;
              }
              FileWatch watch = new FileWatch();
              return new WatchedValidator(project.validator(odd, watch::add), watch);
            });
    try {
      Validation result = kept.validator().validate(document);
      // Many editions have no schema, and that is no fault of the text.
      return result.verdict() != Validation.Verdict.UNCHECKED
          ? result.findings()
          : List.of(
              Diagnostic.warning(
                  Position.NOWHERE,
                  "The document is not validated: " + result.findings().get(0).message()));
    } catch (InputException e) {
      validators.remove(odd.map(Input::path));
      return List.of(e.diagnostic());
    } finally {
      kept.watch().files().forEach(observer);
    }
  }
}
