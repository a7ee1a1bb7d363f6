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
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.Input;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.internal.inspect.Parameters;
import org.oddpress.engine.internal.odd.OddSettings;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.source.Words;

/** Gives each document its processing model, and compiles each ODD once. */
final class Models {
  /** As the value of --odd: the built-in ODD, whatever the document names. */
  private static final String BUILT_IN = "oddpress";

  private static final int MOST_KEPT = 16;

  private final Arguments arguments;
  private final Set<Diagnostic> aboutOdds = new HashSet<>();
  private final Map<CompiledOdd, List<Diagnostic>> warnings = new WeakHashMap<>();
  private final Map<CompiledOdd, Map<String, Set<String>>> parameters = new WeakHashMap<>();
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
    CompiledOdd model =
        compiled.computeIfAbsent(odd.map(Input::path), unused -> new CompiledOdd(settings(odd)));

    if (compiled.size() > MOST_KEPT) {
      compiled.remove(compiled.keySet().iterator().next());
    }
    return model;
  }

  /** The entries of {@code $parameters} that an ODD asks for. */
  synchronized Map<String, Set<String>> parameters(CompiledOdd model) {
    return parameters.computeIfAbsent(model, unused -> Parameters.of(model.odd()));
  }

  /** Whether this is a warning about an ODD itself that has come with an earlier document. */
  synchronized boolean isRepeat(Diagnostic warning) {
    return aboutOdds.contains(warning) && !reported.add(warning);
  }

  OddSettings settings(Optional<Input> odd) {
    Map<String, String> variables = new HashMap<>();
    arguments
        .pairs(Flag.VAR)
        .forEach((name, value) -> variables.put(name.replaceFirst("^\\$", ""), value));
    Map<String, Path> modules = new HashMap<>();
    arguments.pairs(Flag.MODULE).forEach((prefix, file) -> modules.put(prefix, Path.of(file)));
    return new OddSettings(
        odd.orElse(null),
        arguments.folders(Flag.ODD_PATH),
        arguments.one(Flag.DIALECT).map(Models::dialect).orElse(null),
        !arguments.has(Flag.NO_BASE),
        Map.of(),
        variables,
        modules,
        arguments.mappings(),
        arguments.readable(),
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

  static Optional<Input> oddOf(Input document, Arguments arguments, Consumer<Diagnostic> warnings) {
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
