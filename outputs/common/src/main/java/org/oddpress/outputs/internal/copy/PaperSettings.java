package org.oddpress.outputs.internal.copy;

/**
 * What a user can choose for both Word and LaTeX.
 *
 * @param width that of the page in millimetres, as is the height
 * @param font the family of the text; empty for the usual one
 * @param numbersLines whether all lines are numbered
 */
public record PaperSettings(double width, double height, String font, boolean numbersLines) {
  public PaperSettings {
    checkSides(width, height);
  }

  /** Refuses a paper that no output can lay out. */
  public static void checkSides(double width, double height) {
    if (!(Math.min(width, height) >= 50 && Math.max(width, height) <= 2000)) {
      throw new IllegalArgumentException("each side of the paper must be between 50 and 2000 mm");
    }
  }

  public PaperSettings withPaper(double width, double height) {
    return new PaperSettings(width, height, font, numbersLines);
  }

  public PaperSettings withFont(String font) {
    return new PaperSettings(width, height, font, numbersLines);
  }

  public PaperSettings withLineNumbers() {
    return new PaperSettings(width, height, font, true);
  }
}
