package org.oddpress.outputs.internal.common;

import java.text.CollationKey;
import java.text.Collator;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The order of names in a language, and the letters that they are filed under. Threads may share
 * it.
 */
public final class Alphabet {
  private static final Pattern MARKS = Pattern.compile("\\p{M}");
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern OPENING = Pattern.compile("^[^\\p{L}\\p{N}]+");

  /** The letters of all the Slavonic alphabets, in an order that suits each. */
  private static final String CYRILLIC = "абвгґдђѓеєёжзѕиіїйјклљмнњопрстћќуўфхцчџшщъыьѣэюя";

  /** These end the Coptic alphabet, but Unicode has them long before the rest of it. */
  private static final String DEMOTIC = "ϣϥϧⳉϩϫϭϯ";

  private final Collator collator;
  private final Collator byLetters;
  private final Locale locale;
  private final Map<String, CollationKey> keys = new ConcurrentHashMap<>();

  public Alphabet(String language) {
    locale = Locale.forLanguageTag(language);
    collator = Collator.getInstance(locale);
    collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    byLetters = (Collator) collator.clone();
    byLetters.setStrength(Collator.PRIMARY);
  }

  /** Names with one initial stay together. */
  public Comparator<String> order() {
    return Comparator.comparing(
        text -> keys.computeIfAbsent(text, unused -> collator.getCollationKey(forSorting(text))));
  }

  /** Letter 9 comes before letter 10, and a title is not filed under its quotation mark. */
  private String forSorting(String text) {
    String bare = OPENING.matcher(text).replaceFirst("");
    StringBuilder letters = new StringBuilder();
    NUMBER
        .matcher(bare)
        .replaceAll(number -> "0".repeat(Math.max(0, 9 - number.group().length())) + number.group())
        .replace(' ', '_')
        .codePoints()
        .forEach(c -> letters.append(ranked(known(c))));
    return letters.toString();
  }

  /**
   * The collator sorts what it does not know by its code, so each of these letters gets one in its
   * order.
   */
  private static String ranked(String letter) {
    int rank = letter.charAt(0) < 0x3E2 ? -1 : (CYRILLIC + DEMOTIC).indexOf(letter);
    return rank < 0 ? letter : Character.toString(0xE000 + rank);
  }

  /** A character as the collator needs it, which knows little but Latin letters with accents. */
  private String known(int c) {
    String letter = Character.toString(c);
    if (c < 0x80) {
      return letter;
    }
    if (Character.UnicodeScript.of(c) == Character.UnicodeScript.GREEK) {
      return unaccented(letter).toLowerCase(Locale.ROOT).replace('ς', 'σ');
    }
    boolean isNordic =
        Set.of("da", "no", "nb", "nn", "is", "sv", "fi").contains(locale.getLanguage());
    int place = "øØłŁđĐſı".indexOf(c);
    if (place >= (isNordic ? 2 : 0) && !locale.getLanguage().equals("pl")) {
      return "oOlLdDsi".substring(place, place + 1);
    }
    Character.UnicodeScript script = Character.UnicodeScript.of(c);
    return script == Character.UnicodeScript.CYRILLIC || script == Character.UnicodeScript.COPTIC
        ? letter.toLowerCase(locale)
        : letter;
  }

  private static String unaccented(String text) {
    return MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
  }

  /** An accented letter is one of its own only where the language has it so. */
  public String initial(String name) {
    int first = name.codePoints().filter(Character::isLetterOrDigit).findFirst().orElse('0');
    if (Character.isDigit(first)) {
      return "#";
    }
    String letter = known(first);
    String base = unaccented(letter);
    boolean isLatin = Character.UnicodeScript.of(first) == Character.UnicodeScript.LATIN;
    return (isLatin && byLetters.equals(letter, base) ? base : letter).toUpperCase(locale);
  }
}
