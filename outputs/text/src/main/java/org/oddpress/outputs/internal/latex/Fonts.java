package org.oddpress.outputs.internal.latex;

import static java.util.stream.Collectors.joining;

import java.lang.Character.UnicodeScript;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Accents;
import org.oddpress.engine.internal.text.Scripts;
import org.oddpress.engine.internal.text.Spaces;

/**
 * Writes words, and gives each a font that has its letters. TeX itself would leave out what the
 * current font lacks.
 */
final class Fonts {
  /** The scripts for which Noto has a face with serifs. */
  private static final Set<String> WITH_SERIFS =
      Set.copyOf(
          Spaces.tokens(
              "Armenian Bengali Devanagari Ethiopic Georgian Gujarati Gurmukhi Kannada Khmer Lao"
                  + " Malayalam Myanmar Sinhala Tamil Telugu Thai Tibetan"));

  /** Those whose letters change their shapes, and which fontspec knows by these names. */
  private static final Set<String> SHAPED =
      Set.copyOf(
          Spaces.tokens(
              "Arabic Hebrew Syriac Bengali Devanagari Gujarati Gurmukhi Kannada Khmer Lao"
                  + " Malayalam Myanmar Sinhala Tamil Telugu Thai Tibetan"));

  /** Where a word of more characters than this may be broken, as an address must be. */
  private static final int LONGEST_WORD = 30;

  private static final int SHORTEST_PART = 10;

  private static final String STOPS = "–—‘’“”„«»†‡•…";

  private final Macros macros;
  private final String eastAsianFont;

  /** The lines that load the fonts of scripts. */
  private final Set<String> loading = new TreeSet<>();

  /** How a character is set: as it is, in the font of its script, or in any that has it. */
  private record Need(@Nullable UnicodeScript script, boolean isRare) {
    static final Need NONE = new Need(null, false);
    static final Need RARE = new Need(null, true);
  }

  /** The language of the document chooses among the forms of Chinese characters. */
  Fonts(Macros macros, String language) {
    this.macros = macros;
    String region = "JP";
    if (language.matches("zh-(Hant|TW|HK).*|lzh.*")) {
      region = "TC";
    } else if (language.startsWith("zh")) {
      region = "SC";
    } else if (language.startsWith("ko")) {
      region = "KR";
    }
    eastAsianFont = "Noto Serif CJK " + region;
  }

  Set<String> loading() {
    return loading;
  }

  static String options(UnicodeScript script) {
    return SHAPED.contains(nameOf(script)) ? "Script=" + nameOf(script) : "";
  }

  private static String nameOf(UnicodeScript script) {
    return Arrays.stream(script.name().split("_", -1))
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(joining(" "));
  }

  /** Writes words that stand in a language. */
  void write(String text, String language, Tex out) {
    String words = Accents.composed(text);
    UnicodeScript own = Polyglossia.scriptOf(language);
    for (int start = 0, end = 0; start < words.length(); start = end) {
      Need need = need(words, start, own);
      end = endOfCluster(words, start);
      while (end < words.length() && !need.isRare() && goesOn(words, end, need, own)) {
        end = endOfCluster(words, end);
      }
      String run = words.substring(start, end);
      if (need.equals(Need.NONE)) {
        escaped(run, out);
      } else {
        out.macro(
            need.script() == null ? macros.use("\\opRare") : macroOf(need.script()),
            () -> escaped(run, out));
      }
    }
  }

  /** A run of a script goes on over a space. Chinese and Japanese have none. */
  private static boolean goesOn(String words, int at, Need need, @Nullable UnicodeScript own) {
    boolean passesSpace =
        need.script() != null
            && need.script() != UnicodeScript.HAN
            && words.charAt(at) == ' '
            && at + 1 < words.length();
    return need(words, passesSpace ? at + 1 : at, own).equals(need);
  }

  private static int endOfCluster(String words, int start) {
    int end = start + Character.charCount(words.codePointAt(start));
    // A mark cannot be set on a space, or on a sign that is written as a command.
    boolean takesMarks =
        words.charAt(start) > 0xAD || Character.isLetterOrDigit(words.charAt(start));
    while (takesMarks && end < words.length() && isMark(words.codePointAt(end))) {
      end += Character.charCount(words.codePointAt(end));
    }
    return end;
  }

  private static boolean isMark(int c) {
    if (c < 0x300) {
      return false;
    }
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || c == 0x200C
        || c == 0x200D;
  }

  /** What the character at a place needs, with its marks, in a font of a script or of the text. */
  private static Need need(String words, int at, @Nullable UnicodeScript own) {
    int c = words.codePointAt(at);
    int end = endOfCluster(words, at);
    if (c < 0x80 && end == at + 1 && (own == null || !Character.isLetter(c))) {
      return Need.NONE;
    }
    if (!Escapes.of(c).equals(Character.toString(c))) {
      return Need.NONE;
    }
    UnicodeScript script = scriptOf(c);
    if (script == own) {
      return Need.NONE;
    }
    return switch (script) {
      case LATIN, GREEK, CYRILLIC, COMMON, INHERITED, UNKNOWN ->
          own == null && words.substring(at, end).codePoints().allMatch(Fonts::isUsual)
              ? Need.NONE
              : Need.RARE;
      default -> new Need(script, false);
    };
  }

  /** The stops of a script belong to it. */
  private static UnicodeScript scriptOf(int c) {
    if (Scripts.isEastAsian(c) || (c >= 0xAC00 && c <= 0xD7A3)) {
      return UnicodeScript.HAN;
    }
    if (c >= 0x600 && c <= 0x6FF) {
      return UnicodeScript.ARABIC;
    }
    return c == 0x964 || c == 0x965 ? UnicodeScript.DEVANAGARI : UnicodeScript.of(c);
  }

  /** What any typeface for scholars has. */
  private static boolean isUsual(int c) {
    return c < 0x180
        || (c >= 0x300 && c <= 0x308)
        || (c >= 0x386 && c <= 0x3CE)
        || (c >= 0x400 && c <= 0x45F)
        || (c >= 0x1E00 && c <= 0x1FFE)
        || STOPS.indexOf(c) >= 0;
  }

  private String macroOf(UnicodeScript script) {
    boolean isEastAsian = script == UnicodeScript.HAN;
    String name = isEastAsian ? "East Asian" : nameOf(script);
    return macros.define(
        script,
        name,
        "m",
        () -> {
          String noto = (WITH_SERIFS.contains(name) ? "Noto Serif " : "Noto Sans ") + name;
          String family = isEastAsian ? eastAsianFont : Polyglossia.fontOf(script).orElse(noto);
          String font = "\\fontFor" + name.replace(" ", "");
          loading.add(macros.use("\\opFont") + font + "{" + options(script) + "}{" + family + "}");
          return "\\leavevmode{" + font + (isEastAsian ? "\\opUnspaced{#1}}" : "#1}");
        });
  }

  private static void escaped(String words, Tex out) {
    int wordStart = 0;
    int wordEnd = 0;
    for (int at = 0; at < words.length(); at += Character.charCount(words.codePointAt(at))) {
      String written = Escapes.of(words.codePointAt(at));
      if (written.equals(" ")) {
        if (out.endsInSpace()) {
          out.raw("~");
        } else {
          out.space();
        }
        continue;
      }
      if (at >= wordEnd) {
        wordStart = at;
        wordEnd = words.indexOf(' ', at) < 0 ? words.length() : words.indexOf(' ', at);
      }
      if (wordEnd - wordStart > LONGEST_WORD
          && at - wordStart > SHORTEST_PART
          && mayBreakBefore(words, at)) {
        out.raw("\\hspace{0pt}");
      }
      out.raw(written);
    }
  }

  /** After a sign in an address, and between the syllables of a script that has no spaces. */
  private static boolean mayBreakBefore(String words, int at) {
    char before = words.charAt(at - 1);
    boolean isUnspaced = before >= 0xE00 && before < 0x10A0 && Character.isLetter(words.charAt(at));
    return "/._&?,".indexOf(before) >= 0 || isUnspaced;
  }
}
