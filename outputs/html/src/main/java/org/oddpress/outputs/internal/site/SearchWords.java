package org.oddpress.outputs.internal.site;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.text.Scripts;

/** What the search takes for a word. The script words.js has the same rules. */
final class SearchWords {
  /**
   * What the search is blind to: accents, and an editor's brackets inside a word. The marks of
   * Indian scripts are vowels.
   */
  private static final Pattern IGNORED =
      Pattern.compile("[\\p{M}\\p{Cf}\\[\\](){}⟨⟩〈〉⟦⟧⸌⸍\\u0640ʔʕʾʿ&&[^\\u0900-\\u0DFF]]");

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
    return IGNORED
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
        .replaceAll("")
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
}
