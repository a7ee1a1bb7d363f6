package org.oddpress.outputs.internal.print.font;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.function.IntPredicate;

/** What Unicode says of characters and languages, as far as setting them needs it. */
public final class Letters {
  /** The OpenType tags of languages, where they are not the three-letter codes in capitals. */
  private static final Map<String, String> LANGUAGE_TAGS =
      Map.ofEntries(
          Map.entry("bg", "BGR "),
          Map.entry("cs", "CSY "),
          Map.entry("es", "ESP "),
          Map.entry("grc", "PGR "),
          Map.entry("he", "IWR "),
          Map.entry("ja", "JAN "),
          Map.entry("pl", "PLK "),
          Map.entry("ro", "ROM "),
          Map.entry("sr", "SRB "),
          Map.entry("sv", "SVE "),
          Map.entry("tr", "TRK "),
          Map.entry("vi", "VIT "),
          Map.entry("yi", "JII "),
          Map.entry("crh", "CRT "),
          // A font's forms for Latin may turn u into v, which is for the editor to decide.
          Map.entry("la", ""));

  private Letters() {}

  public static boolean isMark(int c) {
    int type = c < 0x300 ? 0 : Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  /** Whether it only steers how the letter before it is shown. */
  public static boolean isSelector(int c) {
    return c == '\u200C'
        || c == '\u200D'
        || (c >= 0xFE00 && c <= 0xFE0F)
        || (c >= 0xE0100 && c <= 0xE01EF);
  }

  static boolean isInvisible(int c) {
    boolean isArabicSign = c >= 0x600 && c <= 0x605;
    return c < ' '
        || (c >= 0x7F
            && !isArabicSign
            && (Character.isISOControl(c)
                || Character.getType(c) == Character.FORMAT
                || isSelector(c)));
  }

  static String visible(String text) {
    return only(text, c -> !isInvisible(c));
  }

  /** What a reader should get who copies a text. */
  static String copied(String text) {
    return only(text, c -> !isInvisible(c) || isSelector(c));
  }

  private static String only(String text, IntPredicate isKept) {
    if (text.length() == 1) {
      return isKept.test(text.charAt(0)) ? text : "";
    }
    StringBuilder kept = new StringBuilder();
    text.codePoints().filter(isKept).forEach(kept::appendCodePoint);
    return kept.toString();
  }

  /** The end of a letter with its marks. */
  public static int clusterEnd(String text, int start, int limit) {
    int end = Math.min(limit, start + Character.charCount(text.codePointAt(start)));
    while (end < limit && (isMark(text.codePointAt(end)) || isSelector(text.codePointAt(end)))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  /** Whether a letter's form depends on its neighbours, as in Arabic. */
  static boolean joins(char c) {
    return c >= 0x600 && c <= 0x8FF;
  }

  /** Whether it is of a script whose letters join or change places. */
  public static boolean isComplex(int c) {
    if (c < 0x600) {
      return false;
    }
    return switch (Character.UnicodeScript.of(c)) {
      case LATIN,
          GREEK,
          CYRILLIC,
          COMMON,
          INHERITED,
          GEORGIAN,
          ETHIOPIC,
          CHEROKEE,
          CANADIAN_ABORIGINAL,
          OGHAM,
          RUNIC,
          UNKNOWN ->
          false;
      case ADLAM -> true;
      default -> c <= 0x1CFF || (c >= 0xA800 && c <= 0xABFF) || (c >= 0x10A00 && c <= 0x11FFF);
    };
  }

  /** The OpenType tag of the first script in a text; Latin if there are only figures and signs. */
  static String scriptTag(String text) {
    for (int at = 0; at < text.length(); at++) {
      int c = text.codePointAt(at);
      int script = c < 0x2B0 ? UScript.COMMON : UScript.getScript(c);
      if (script > UScript.INHERITED && script != UScript.UNKNOWN) {
        return script == UScript.HIRAGANA
            ? "kana"
            : UScript.getShortName(script).toLowerCase(Locale.ROOT);
      }
    }
    return "latn";
  }

  /** The OpenType tag of a language; empty if there is none. */
  static String languageTag(String language) {
    String code = code(language);
    if (code.equals("zh")) {
      return language.matches(".*-(Hant|TW|HK).*") ? "ZHT " : "ZHS ";
    }
    if (LANGUAGE_TAGS.containsKey(code)) {
      return LANGUAGE_TAGS.get(code);
    }
    try {
      return Locale.forLanguageTag(code).getISO3Language().toUpperCase(Locale.ROOT) + " ";
    } catch (MissingResourceException unknown) {
      return "";
    }
  }

  /** The first part of a language's tag, in two letters where it can be: "la" for "lat-x-old". */
  public static String code(String language) {
    String first = language.split("-", -1)[0].toLowerCase(Locale.ROOT);
    return switch (first) {
      case "ger" -> "de";
      case "fre" -> "fr";
      case "dut" -> "nl";
      case "gre" -> "el";
      case "cze" -> "cs";
      default -> first.length() == 3 ? new ULocale(first).getLanguage() : first;
    };
  }

  public static String capitals(String text, String language) {
    return UCharacter.toUpperCase(locale(language), text);
  }

  public static String smallLetters(String text, String language) {
    return UCharacter.toLowerCase(locale(language), text);
  }

  /** Begins each word with a capital, and leaves the other letters as they are. */
  public static String capitalized(String text, String language) {
    ULocale locale = new ULocale(code(language));
    return UCharacter.toTitleCase(
        locale, text, BreakIterator.getWordInstance(locale), UCharacter.TITLECASE_NO_LOWERCASE);
  }

  private static ULocale locale(String language) {
    String code = code(language);
    return new ULocale(code.equals("grc") ? "el" : code);
  }

  /** Greek in capitals has no accents or breathings, and writes its iota beside the letter. */
  static String forSmallCapitals(String cluster) {
    int first = cluster.codePointAt(0);
    if (first < 0x370 || Character.UnicodeScript.of(first) != Character.UnicodeScript.GREEK) {
      return cluster;
    }
    String bare =
        Normalizer.normalize(cluster, Normalizer.Form.NFD)
            .replaceAll("[\u0300\u0301\u0313\u0314\u0342]", "")
            .replace('\u0345', 'ι');
    return Normalizer.normalize(bare, Normalizer.Form.NFC);
  }

  /** The character that faces the other way, or the same one. */
  static int mirrored(int c) {
    return UCharacter.getMirror(c);
  }
}
