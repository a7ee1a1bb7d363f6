package org.oddpress.engine.internal.query;

/** An expression did not compile or failed; the message says why and what to do. */
public final class QueryException extends Exception {
  private static final long serialVersionUID = 1;

  QueryException(String message) {
    super(message, null, false, false);
  }
}
