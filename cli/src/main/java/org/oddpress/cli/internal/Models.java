package org.oddpress.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.oddpress.engine.ProcessingModel;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.internal.Internals;
import org.oddpress.engine.internal.inspect.Parameters;

/** Gives each document its processing model, and compiles each ODD once. */
final class Models {
  /** As the value of --odd: the built-in ODD, whatever the document names. */
  private static final String BUILT_IN = "oddpress";

  private static final int MOST_KEPT = 16;

  private final Arguments arguments;
  private final Set<Diagnostic> ofOdds = new HashSet<>();
  private final Map<ProcessingModel, List<Diagnostic>> warnings = new WeakHashMap<>();
  private final Set<Diagnostic> reported = new HashSet<>();

  /** The ODDs used last; a folder may have one for each document. */
  private final Map<Optional<Path>, ProcessingModel> compiled = new LinkedHashMap<>(16, 1, true);

  Models(Arguments arguments) {
    this.arguments = arguments;
  }

  ProcessingModel of(Input document, Consumer<Diagnostic> warnings) {
    ProcessingModel model = of(oddOf(document, arguments, warnings));
    warnings(model).forEach(warnings);
    return model;
  }

  /** Those about the ODD itself, and about parameters that it nearly knows. */
  synchronized List<Diagnostic> warnings(ProcessingModel model) {
    return warnings.computeIfAbsent(
        model,
        unused -> {
          List<Diagnostic> all = new ArrayList<>(model.warnings());
          if (arguments.has(Flag.PARAM)) {
            all.addAll(
                Parameters.slips(Internals.edition(model).odd(), arguments.pairs(Flag.PARAM)));
          }
          ofOdds.addAll(all);
          return all;
        });
  }

  synchronized ProcessingModel of(Optional<Input> odd) {
    ProcessingModel model =
        compiled.computeIfAbsent(odd.map(Input::path), unused -> builder(odd).compile());

    if (compiled.size() > MOST_KEPT) {
      compiled.remove(compiled.keySet().iterator().next());
    }
    return model;
  }

  /** Whether this is a warning about an ODD itself that has come with an earlier document. */
  synchronized boolean isRepeat(Diagnostic warning) {
    return ofOdds.contains(warning) && !reported.add(warning);
  }

  ProcessingModel.Builder builder(Optional<Input> odd) {
    ProcessingModel.Builder builder = ProcessingModel.builder();
    odd.ifPresent(builder::odd);
    arguments.folders(Flag.ODD_PATH).forEach(builder::oddPath);
    arguments.folders(Flag.ALLOW).forEach(builder::allow);
    arguments.catalogs().forEach(builder::catalog);
    arguments
        .pairs(Flag.VAR)
        .forEach((name, value) -> builder.variable(name.replaceFirst("^\\$", ""), value));
    arguments.pairs(Flag.MODULE).forEach((prefix, file) -> builder.module(prefix, Path.of(file)));
    arguments.mappings().forEach(builder::map);
    arguments
        .one(Flag.DIALECT)
        .ifPresent(
            name ->
                builder.dialect(
                    Arrays.stream(Dialect.values())
                        .filter(dialect -> dialect.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                new UsageException(
                                    "there is no dialect '"
                                        + name
                                        + "'; choose tei or publisher"))));
    if (arguments.has(Flag.NO_BASE)) {
      builder.noBase();
    }
    return builder;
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
    for (String css : arguments.all(Flag.CSS)) {
      options = options.withStylesheet(Path.of(css));
    }
    return options;
  }
}
