package org.oddpress.outputs.internal.print.font;

import java.text.Normalizer;

/** What can stand for a character that a font lacks. */
final class Substitutes {
  private Substitutes() {}

  /** Other characters that look the same, or the character itself. */
  static String of(int character) {
    if (Character.getType(character) == Character.SPACE_SEPARATOR) {
      return " ";
    }
    if (character == '\u2010' || character == '\u2011') {
      return "-";
    }
    // Only a font that is made for Greek knows how its breathings and accents combine.
    boolean isGreek = Character.UnicodeScript.of(character) == Character.UnicodeScript.GREEK;
    return Normalizer.normalize(
        Character.toString(character), isGreek ? Normalizer.Form.NFC : Normalizer.Form.NFD);
  }

  /** The width in ems of a space whose width is fixed; else 0. */
  static float widthOfSpace(int character) {
    return switch (character) {
      case '\u2001', '\u2003', '\u3000' -> 1;
      case '\u2000', '\u2002', '\u2007' -> 1 / 2f;
      case '\u2004' -> 1 / 3f;
      case '\u2005', '\u2008', '\u205F' -> 1 / 4f;
      case '\u2006', '\u2009', '\u202F' -> 1 / 6f;
      case '\u200A' -> 1 / 12f;
      default -> 0;
    };
  }
}
