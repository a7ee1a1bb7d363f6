package org.oddpress.engine.internal.messages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;

/** Collects the warnings of one piece of work, and counts a repeated one. */
public final class Report {
  private final Map<Object, Diagnostic> warnings = new LinkedHashMap<>();
  private int count;

  /** A fault at a place in a document; the same message elsewhere counts as a repeat. */
  public void warn(Position position, String message) {
    add(message, Diagnostic.warning(position, message));
  }

  /** A fault in an ODD that showed at {@code occasion}; faults with equal keys are repeats. */
  public void warn(Object key, Position position, String message, Position occasion) {
    add(key, new Diagnostic(Diagnostic.Severity.WARNING, position, message, occasion, 1));
  }

  private void add(Object key, Diagnostic warning) {
    count++;
    warnings.merge(key, warning, Diagnostic::plus);
  }

  /** Takes over the warnings of another piece of work. */
  public void addAll(Report other) {
    count += other.count;
    other.warnings.forEach((key, warning) -> warnings.merge(key, warning, Diagnostic::plus));
  }

  /** How many have been given, repeats too. */
  public int count() {
    return count;
  }

  public List<Diagnostic> warnings() {
    return List.copyOf(warnings.values());
  }
}
