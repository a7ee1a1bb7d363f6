package org.oddpress.engine.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Input;
import org.oddpress.engine.Output;
import org.oddpress.engine.ProcessingModel;
import org.oddpress.engine.RenderOptions;

/** Leads oddpress's own modules from the public classes to what lies behind them. */
public final class Internals {
  private static volatile @Nullable Function<ProcessingModel, Edition> editions;
  private static volatile @Nullable BiFunction<RenderOptions, Output, Request> requests;

  private Internals() {}

  /** Called by {@link ProcessingModel} as it is loaded. */
  public static void open(
      Function<ProcessingModel, Edition> edition,
      BiFunction<RenderOptions, Output, Request> request) {
    editions = edition;
    requests = request;
  }

  public static Edition edition(ProcessingModel model) {
    return requireNonNull(editions).apply(model);
  }

  public static Rendering rendering(
      ProcessingModel model,
      Input document,
      Output output,
      RenderOptions options,
      Consumer<Path> observer) {
    return new Rendering(
        edition(model), document, requireNonNull(requests).apply(options, output), observer);
  }
}
