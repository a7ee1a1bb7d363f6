package org.oddpress.engine;

/** A fault in a document or an ODD that stops the work. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Diagnostic diagnostic;

  /** Makes an error from its place, and from a message that says what is wrong and what to do. */
  public InputException(Position position, String message) {
    super(Diagnostic.error(position, message).toString());
    this.diagnostic = Diagnostic.error(position, message);
  }

  /** The fault. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
