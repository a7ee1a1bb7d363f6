package org.oddpress.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.Input;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.internal.inspect.Parameters;
import org.oddpress.engine.internal.odd.OddSettings;
import org.oddpress.engine.internal.publisher.Application;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.source.Words;

/** Gives each document its processing model, and compiles each ODD once. */
final class Models {
  /** As the value of --odd: the built-in ODD, whatever the document names. */
  static final String BUILT_IN = "oddpress";

  private static final int MOST_KEPT = 16;

  private final Arguments arguments;
  private final Set<Diagnostic> aboutOdds = new HashSet<>();
  private final Map<CompiledOdd, List<Diagnostic>> warnings = new WeakHashMap<>();

  private final Set<Diagnostic> reported = new HashSet<>();

  /** The ODDs used last; a folder may have one for each document. */
  private final Map<Optional<Path>, CompiledOdd> compiled = new LinkedHashMap<>(16, 1, true);

  Models(Arguments arguments) {
    this.arguments = arguments;
  }

  CompiledOdd of(Input document, Consumer<Diagnostic> warnings) {
    CompiledOdd model = of(oddOf(document, arguments, warnings));
    warnings(model).forEach(warnings);
    return model;
  }

  /** Those about the ODD itself, and about parameters that it nearly knows. */
  synchronized List<Diagnostic> warnings(CompiledOdd model) {
    return warnings.computeIfAbsent(
        model,
        unused -> {
          List<Diagnostic> all = new ArrayList<>(model.warnings());
          if (arguments.has(Flag.PARAM)) {
            all.addAll(Parameters.misspelt(model.odd(), arguments.pairs(Flag.PARAM)));
          }
          aboutOdds.addAll(all);
          return all;
        });
  }

  synchronized CompiledOdd of(Optional<Input> odd) {
    CompiledOdd model = compiled.computeIfAbsent(odd.map(Input::path), unused -> compile(odd));

    if (compiled.size() > MOST_KEPT) {
      compiled.remove(compiled.keySet().iterator().next());
    }
    return model;
  }

  /** Whether this is a warning about an ODD itself that has come with an earlier document. */
  synchronized boolean isRepeat(Diagnostic warning) {
    return aboutOdds.contains(warning) && !reported.add(warning);
  }

  CompiledOdd compile(Optional<Input> odd) {
    return new CompiledOdd(settings(odd), arguments.application().orElse(null));
  }

  OddSettings settings(Optional<Input> odd) {
    Optional<Application> application = arguments.application();
    List<Path> oddPath = new ArrayList<>(arguments.folders(Flag.ODD_PATH));
    List<Path> ofApplication = application.map(Application::oddPath).orElse(List.of());
    oddPath.addAll(ofApplication);
    boolean isPublishers =
        odd.filter(file -> ofApplication.stream().anyMatch(file.path()::startsWith)).isPresent();
    Map<String, Path> modules = new HashMap<>();
    arguments.pairs(Flag.MODULE).forEach((prefix, file) -> modules.put(prefix, Path.of(file)));
    return new OddSettings(
        odd.orElse(null),
        oddPath,
        arguments
            .one(Flag.DIALECT)
            .map(Models::dialect)
            .orElse(isPublishers ? Dialect.PUBLISHER : null),
        !arguments.has(Flag.NO_BASE),
        Map.of(),
        application.map(Application::variables).orElseGet(arguments::variables),
        modules,
        application.map(Application::mappings).orElseGet(arguments::mappings),
        Stream.concat(
                arguments.readable().stream(),
                application.stream().flatMap(found -> found.folders().stream()))
            .toList(),
        arguments.catalogs());
  }

  private static Dialect dialect(String name) {
    return Arrays.stream(Dialect.values())
        .filter(dialect -> dialect.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException("there is no dialect '" + name + "'; choose tei or publisher"));
  }

  static Optional<Input> givenOdd(Arguments arguments) {
    return arguments
        .one(Flag.ODD)
        .filter(name -> !name.equals(BUILT_IN))
        .map(name -> Input.of(Path.of(name)));
  }

  /** The ODD that a document is rendered with. */
  static Optional<Input> oddOf(Input document, Arguments arguments, Consumer<Diagnostic> warnings) {
    Optional<Application> application = arguments.application();
    if (application.isEmpty() || arguments.has(Flag.ODD)) {
      return schemaOf(document, arguments, warnings);
    }
    return application
        .get()
        .oddOf(document, arguments.folders(Flag.ODD_PATH), warnings)
        .map(Input::of)
        .or(() -> schemaOf(document, arguments, unused -> {}));
  }

  /** The ODD that it is validated against. An application's default says nothing of that. */
  static Optional<Input> schemaOf(
      Input document, Arguments arguments, Consumer<Diagnostic> warnings) {
    return arguments.has(Flag.ODD)
        ? givenOdd(arguments)
        : document.namedOdd(arguments.folders(Flag.ODD_PATH), warnings);
  }

  static RenderOptions options(Arguments arguments) {
    RenderOptions options =
        RenderOptions.DEFAULT
            .withSelection(arguments.one(Flag.SELECT).orElse(""))
            .withOutputs(
                Arrays.stream(arguments.one(Flag.FOR).orElse("").split("[,\\s]+"))
                    .filter(name -> !name.isEmpty())
                    .toList());
    for (Map.Entry<String, String> parameter : arguments.pairs(Flag.PARAM).entrySet()) {
      options = options.withParameter(parameter.getKey(), parameter.getValue());
    }
    if (arguments.applicationFolder().isPresent() && !arguments.has(Flag.FRAGMENT)) {
      options = options.withParameter("op-page", "yes");
    }
    if (arguments.images().isPresent()) {
      options = options.withParameter("op-images", arguments.images().get());
    }
    for (String css : arguments.all(Flag.CSS)) {
      options = options.withStylesheet(Path.of(css));
    }
    return options.withWords(
        arguments.one(Flag.WORDS).map(file -> Words.read(Path.of(file))).orElse(Map.of()));
  }
}
