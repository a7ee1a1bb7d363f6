package org.oddpress.schema;

import java.util.List;
import org.oddpress.engine.Diagnostic;

/**
 * What came of validating one document.
 *
 * @param against what it was checked against, in words; empty if there was nothing
 * @param findings the faults and warnings, in the order of the document
 */
public record Validation(Verdict verdict, String against, List<Diagnostic> findings) {
  /** The outcome in a word. */
  public enum Verdict {
    /** There may be warnings, but no error. */
    VALID,
    INVALID,
    /** No error was found, but a part of the schema could not be had. */
    PARTLY_CHECKED,
    /** There was nothing to check against. */
    UNCHECKED
  }

  /** Copies the findings. */
  public Validation {
    findings = List.copyOf(findings);
  }
}
