package org.oddpress.cli.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.Input;
import org.oddpress.engine.ProcessingModel;

/** Gives each document its processing model, and compiles each ODD once. */
final class Models {
  /** As the value of --odd: the built-in ODD, whatever the document names. */
  private static final String BUILT_IN = "oddpress";

  private final Arguments arguments;
  private final Set<Diagnostic> reported = new HashSet<>();

  private final Map<Optional<Path>, ProcessingModel> compiled = new HashMap<>();

  Models(Arguments arguments) {
    this.arguments = arguments;
  }

  ProcessingModel of(Input document, Consumer<Diagnostic> warnings) {
    Optional<Input> odd =
        arguments.has(Flag.ODD)
            ? arguments
                .one(Flag.ODD)
                .filter(name -> !name.equals(BUILT_IN))
                .map(name -> Input.of(Path.of(name)))
            : document.namedOdd(arguments.folders(Flag.ODD_PATH), warnings);
    ProcessingModel model = compiled.computeIfAbsent(odd.map(Input::path), unused -> compile(odd));
    model.warnings().forEach(warnings);
    return model;
  }

  /** Whether this is a warning about an ODD itself that has come with an earlier document. */
  boolean isRepeat(Diagnostic warning) {
    return compiled.values().stream().anyMatch(model -> model.warnings().contains(warning))
        && !reported.add(warning);
  }

  private ProcessingModel compile(Optional<Input> odd) {
    ProcessingModel.Builder builder = ProcessingModel.builder();
    odd.ifPresent(builder::odd);
    arguments.folders(Flag.ODD_PATH).forEach(builder::oddPath);
    arguments.folders(Flag.ALLOW).forEach(builder::allow);
    arguments
        .pairs(Flag.VAR)
        .forEach((name, value) -> builder.variable(name.replaceFirst("^\\$", ""), value));
    arguments.pairs(Flag.MODULE).forEach((prefix, file) -> builder.module(prefix, Path.of(file)));
    arguments
        .pairs(Flag.MAP)
        .forEach((uri, folder) -> builder.map(uri, Arguments.folder(Flag.MAP, folder)));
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
    return builder.compile();
  }
}
