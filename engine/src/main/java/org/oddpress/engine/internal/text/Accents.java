package org.oddpress.engine.internal.text;

import java.text.Normalizer;

/**
 * Joins a letter and its accents where Unicode has one character for them. It does less than NFC,
 * which would also exchange CJK variants and Greek accents, and reorder Hebrew points.
 */
public final class Accents {
  private Accents() {}

  public static String composed(String text) {
    StringBuilder out = null;
    int copied = 0;
    for (int i = 1; i < text.length(); i++) {
      if (!mayJoin(text.charAt(i))) {
        continue;
      }
      int start = i;
      while (start > copied && joins(text.charAt(start))) {
        start--;
      }
      while (i + 1 < text.length() && joins(text.charAt(i + 1))) {
        i++;
      }
      String cluster = text.substring(start, i + 1);
      String joined =
          Character.isLetter(text.charAt(start))
              ? Normalizer.normalize(cluster, Normalizer.Form.NFC)
              : cluster;
      if (joined.length() < cluster.length()) {
        out =
            (out == null ? new StringBuilder(text.length()) : out)
                .append(text, copied, start)
                .append(joined);
        copied = i + 1;
      }
    }
    return out == null ? text : out.append(text, copied, text.length()).toString();
  }

  /** False for a character that is never joined with the one before it. */
  public static boolean mayJoin(int c) {
    return ((c >= 0x300 && c <= 0x345) || (c >= 0x653 && c <= Character.MAX_VALUE))
        && joins((char) c);
  }

  /** A mark, or the vowel or last consonant of a Korean syllable. */
  private static boolean joins(char c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || (c >= 0x1161 && c <= 0x11C2);
  }
}
