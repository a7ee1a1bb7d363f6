package org.oddpress.outputs.internal.latex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.Directions;
import org.oddpress.outputs.internal.common.PackedFiles;

/** The languages of a file, as polyglossia names them, and the fonts that they need. */
final class Polyglossia {
  private static final String FALLBACK = "english";

  private static final Map<String, String> NAMES = names();

  /** Polyglossia asks for a font of these languages' scripts, but each word gets its own. */
  private static final Set<String> OF_OTHER_SCRIPTS =
      Set.copyOf(
          Spaces.tokens(
              "sanskrit hindi marathi bengali tamil telugu japanese chinese korean armenian"
                  + " georgian amharic coptic"));

  /** The languages that are written from right to left. Each has a font that also has stops. */
  private static final Map<String, Script> RIGHT_TO_LEFT =
      Map.of(
          "hebrew", new Script(Character.UnicodeScript.HEBREW, "FreeSerif"),
          "arabic", new Script(Character.UnicodeScript.ARABIC, "Amiri"),
          "persian", new Script(Character.UnicodeScript.ARABIC, "Amiri"),
          "urdu", new Script(Character.UnicodeScript.ARABIC, "Amiri"),
          "syriac", new Script(Character.UnicodeScript.SYRIAC, "Noto Sans Syriac"));

  private record Script(Character.UnicodeScript script, String font) {}

  final String main;

  private final Set<String> others = new TreeSet<>();
  private final Map<String, String> known = new HashMap<>();
  private boolean hasAncientGreek;

  Polyglossia(String tag) {
    String own = lookUp(tag);
    main = own.isEmpty() ? FALLBACK : own;
  }

  private static Map<String, String> names() {
    Map<String, String> names = new HashMap<>();
    for (String line : PackedFiles.text("latex/languages.txt").lines().toList()) {
      List<String> words = line.startsWith("#") ? List.of() : Spaces.tokens(line);
      words.stream().skip(1).forEach(code -> names.put(code, words.get(0)));
    }
    return names;
  }

  private String lookUp(String tag) {
    String code = tag.toLowerCase(Locale.ROOT).split("-", 2)[0];
    String name = NAMES.getOrDefault(code, "");
    hasAncientGreek |= code.equals("grc");
    if (!Directions.isRightToLeft(tag)) {
      return RIGHT_TO_LEFT.containsKey(name) ? "" : name;
    }
    if (tag.contains("-Hebr")) {
      return "hebrew";
    }
    if (tag.contains("-Syr")) {
      return "syriac";
    }
    return RIGHT_TO_LEFT.containsKey(name) && !(tag.contains("-Arab") && name.equals("hebrew"))
        ? name
        : "arabic";
  }

  /**
   * The language to set some words in, which is now needed. One that polyglossia lacks is left to
   * that around it, unless that runs the other way.
   */
  String choose(String tag, String around) {
    String name = known.computeIfAbsent(tag, this::lookUp);
    if (name.isEmpty()) {
      String leftToRight = isRightToLeft(main) ? FALLBACK : main;
      name = around.isEmpty() || isRightToLeft(around) ? leftToRight : around;
    }
    if (!name.equals(main)) {
      others.add(name);
    }
    return name;
  }

  static boolean isRightToLeft(String name) {
    return RIGHT_TO_LEFT.containsKey(name);
  }

  /** The script of a language's own font; none for those in the font of the text. */
  static Character.@Nullable UnicodeScript scriptOf(String name) {
    Script own = RIGHT_TO_LEFT.get(name);
    return own == null ? null : own.script();
  }

  /** The font for a script that is written from right to left. */
  static Optional<String> fontOf(Character.UnicodeScript script) {
    return RIGHT_TO_LEFT.values().stream()
        .filter(own -> own.script() == script)
        .map(Script::font)
        .findFirst();
  }

  boolean hasRightToLeft() {
    return all().anyMatch(Polyglossia::isRightToLeft);
  }

  private Stream<String> all() {
    return Stream.concat(Stream.of(main), others.stream());
  }

  /** The lines that load them. They stand after all packages, since bidi must be the last. */
  List<String> loading() {
    return all()
        .map(
            name ->
                (name.equals(main) ? "\\setmainlanguage" : "\\setotherlanguage")
                    + options(name)
                    + "{"
                    + name
                    + "}")
        .toList();
  }

  private String options(String name) {
    return switch (name) {
      case "greek" -> hasAncientGreek ? "[variant=ancient]" : "";
      // The spaces around stops, and the figures, are as the edition has them.
      case "french" -> "[autospacing=false]";
      case "arabic" -> "[numerals=maghrib]";
      case "persian", "urdu" -> "[numerals=western]";
      case "sanskrit", "hindi", "marathi", "bengali" -> "[numerals=Western]";
      default -> "";
    };
  }

  /** The lines that give them their fonts, in each of the three families. */
  List<String> fonts(String ofText, Macros macros) {
    List<String> lines = new ArrayList<>();
    for (String name : all().toList()) {
      Script own = RIGHT_TO_LEFT.get(name);
      String font = "\\" + name + "font";
      if (own != null) {
        lines.add(
            macros.use("\\opFont")
                + font
                + "{"
                + Fonts.options(own.script())
                + "}{"
                + own.font()
                + "}");
      } else if (OF_OTHER_SCRIPTS.contains(name)) {
        lines.add(macros.use("\\opFont") + font + "{}{" + ofText + "}");
      } else {
        continue;
      }
      lines.add("\\let" + font + "sf" + font + " \\let" + font + "tt" + font);
    }
    return lines;
  }
}
