package org.oddpress.engine.internal.render;

import java.util.List;
import java.util.Set;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.internal.odd.Rule;

/** The built-in formats, and the models that apply to each. */
public final class Formats {
  public static final List<String> NAMES =
      List.of("web", "print", "plain", "epub", "markdown", "docx", "latex");

  private Formats() {}

  /** Whether the format is read on paper. */
  static boolean hasPages(String format) {
    return format.equals("print") || format.equals("docx") || format.equals("latex");
  }

  /**
   * The values of {@code model/@output} that a format matches. Word and LaTeX also take the models
   * for print. Publisher's models for LaTeX write commands of its own preamble, and are left out.
   */
  static Set<String> matchedBy(String format, Dialect dialect) {
    if (format.equals("latex") && dialect == Dialect.PUBLISHER) {
      return Set.of("print");
    }
    return Rule.outputNames(hasPages(format) ? List.of(format, "print") : List.of(format));
  }
}
