package org.oddpress.engine;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Something to mend.
 *
 * @param position where to mend it
 * @param message what is wrong and what to do
 * @param occasion for a fault in an ODD, the first place in the document where it showed
 * @param count how often it happened
 */
public record Diagnostic(
    Severity severity, Position position, String message, Position occasion, int count)
    implements Serializable {
  /** Whether the work could go on. */
  public enum Severity {
    WARNING,
    ERROR
  }

  /** A warning that came up once. */
  public static Diagnostic warning(Position position, String message) {
    return new Diagnostic(Severity.WARNING, position, message, Position.NOWHERE, 1);
  }

  /** An error. */
  public static Diagnostic error(Position position, String message) {
    return new Diagnostic(Severity.ERROR, position, message, Position.NOWHERE, 1);
  }

  /** This diagnostic, counting a repeat of it too. */
  public Diagnostic plus(Diagnostic repeat) {
    return new Diagnostic(severity, position, message, occasion, count + repeat.count);
  }

  /** {@code file:line:column: warning: message}, with the occasion and the count. */
  @Override
  public String toString() {
    List<String> details = new ArrayList<>();
    if (count > 1) {
      details.add(count + " times");
    }
    if (!occasion.file().isEmpty()) {
      details.add((count > 1 ? "first at " : "at ") + occasion);
    }
    String place = position.file().isEmpty() ? "oddpress" : position.toString();
    String line = place + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    return details.isEmpty() ? line : line + " (" + String.join(", ", details) + ")";
  }
}
