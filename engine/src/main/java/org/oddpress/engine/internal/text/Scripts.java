package org.oddpress.engine.internal.text;

/** The scripts that put no spaces between words. */
public final class Scripts {
  /** No character below this one is East Asian. */
  public static final int FIRST_EAST_ASIAN = 0x2E80;

  private Scripts() {}

  /**
   * Chinese and Japanese with their punctuation. They are written without spaces, so a line end in
   * the source must not become one.
   */
  public static boolean isEastAsian(int c) {
    return c >= FIRST_EAST_ASIAN
        && (c <= 0x9FFF || isFullOrHalfWidth(c) || Character.isIdeographic(c));
  }

  /** East Asian characters, and Thai, which has spaces only between clauses. */
  public static boolean hasNoWordSpaces(int c) {
    return isEastAsian(c) || (c >= 0xE00 && c < 0xE80);
  }

  /** Whether a character takes two columns in a font of fixed width. */
  public static boolean isWide(int c) {
    boolean isHalfWidth = c >= 0xFF61 && c <= 0xFFEF;
    boolean isKorean = c >= 0xAC00 && c <= 0xD7A3;
    return isKorean || (isEastAsian(c) && !isHalfWidth);
  }

  private static boolean isFullOrHalfWidth(int c) {
    return c >= 0xFF00 && c <= 0xFFEF;
  }
}
