package org.oddpress.engine.internal.direct;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A function that is written in XQuery. Its body is read when it is first called. */
public final class NamedFunction {
  public final String name;

  /** Tells it from the other functions that an {@link Evaluator} may call. They count from 0. */
  final int number;

  final boolean isRemembered;
  private final Supplier<Program> reader;
  private volatile @Nullable Program body;

  /**
   * Describes a function.
   *
   * @param isRemembered whether its result is worked out just once: for the document if it takes no
   *     argument, else for each node that it is given
   */
  public NamedFunction(String name, int number, boolean isRemembered, Supplier<Program> reader) {
    this.name = name;
    this.number = number;
    this.isRemembered = isRemembered;
    this.reader = reader;
  }

  Program body() {
    Program known = body;
    if (known == null) {
      known = reader.get();
      body = known;
    }
    return known;
  }
}
