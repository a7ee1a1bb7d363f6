package org.oddpress.outputs.internal.site;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.oddpress.engine.internal.text.Scripts;

/** What the search takes for a word. The script words.js has the same rules. */
final class SearchWords {
  private static final String IGNORED_SIGNS = "[](){}⟨⟩〈〉⟦⟧⸌⸍\u0640ʔʕʾʿ";

  private static final Set<Byte> ALSO_IN_WORDS =
      Set.of(
          Character.LETTER_NUMBER,
          Character.OTHER_NUMBER,
          Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK);

  private SearchWords() {}

  /** In a script with no spaces, each character is looked up by itself. */
  static List<String> in(String text) {
    String folded = fold(text);
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0, next; at <= folded.length(); at = next) {
      int c = at < folded.length() ? folded.codePointAt(at) : ' ';
      next = at + Character.charCount(c);
      boolean isLetter =
          Character.isLetterOrDigit(c)
              || (c >= 0x80 && ALSO_IN_WORDS.contains((byte) Character.getType(c)));
      if (!isLetter || Scripts.hasNoWordSpaces(c)) {
        if (start < at) {
          words.add(folded.substring(start, at));
        }
        if (isLetter) {
          words.add(folded.substring(at, next));
        }
        start = next;
      }
    }
    return words;
  }

  private static String fold(String text) {
    String parted = Normalizer.normalize(text, Normalizer.Form.NFKD);
    StringBuilder kept = new StringBuilder(parted.length());
    for (int at = 0; at < parted.length(); ) {
      int c = parted.codePointAt(at);
      at += Character.charCount(c);
      if (!isIgnored(c)) {
        kept.appendCodePoint(c);
      }
    }
    return kept.toString()
        .toLowerCase(Locale.ROOT)
        .replace("ß", "ss")
        .replace("þ", "th")
        .replace("ð", "th")
        .replace("œ", "oe")
        .replace("æ", "ae")
        .replace('ø', 'o')
        .replace('ł', 'l')
        .replace('ς', 'σ');
  }

  /**
   * What the search is blind to: accents, and an editor's brackets inside a word. The marks of
   * Indian scripts are vowels.
   */
  private static boolean isIgnored(int c) {
    if (c == ' ' || (c >= 'a' && c <= 'z') || (c >= 0x900 && c <= 0xDFF)) {
      return false;
    }
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || IGNORED_SIGNS.indexOf(c) >= 0;
  }
}
