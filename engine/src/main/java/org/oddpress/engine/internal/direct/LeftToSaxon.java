package org.oddpress.engine.internal.direct;

/** Ends the reading or the evaluation of an expression, so that Saxon can begin it anew. */
public final class LeftToSaxon extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LeftToSaxon() {
    super(null, null, false, false);
  }
}
