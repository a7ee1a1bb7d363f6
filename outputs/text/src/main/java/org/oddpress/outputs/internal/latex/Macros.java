package org.oddpress.outputs.internal.latex;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.outputs.internal.common.PackedFiles;
import org.oddpress.outputs.internal.copy.ParagraphStyle;
import org.oddpress.outputs.internal.copy.TextFormat;
import org.oddpress.outputs.internal.copy.TextFormat.Feature;
import org.oddpress.outputs.internal.copy.Wrap;

/** The macros that a file uses, and their definitions. Only those get into its preamble. */
final class Macros {
  private static final Pattern OWN_NAME = Pattern.compile("\\\\op[A-Z][A-Za-z]*");

  /** The paragraphs of macros.tex, by the first of our macros that each names. */
  private static final Map<String, String> READY = ready();

  private static final Map<Feature, String> DECLARATIONS =
      Map.of(
          Feature.SANS, "\\sffamily",
          Feature.MONOSPACE, "\\ttfamily",
          Feature.BOLD, "\\bfseries",
          Feature.REGULAR, "\\mdseries",
          Feature.ITALIC, "\\itshape",
          Feature.UPRIGHT, "\\upshape",
          Feature.SMALL_CAPS, "\\scshape",
          Feature.LOWER_CASE, "\\ulcshape",
          Feature.SPACED, "\\addfontfeature{LetterSpace=12}");

  private static final Map<Feature, String> COMMANDS =
      Map.ofEntries(
          Map.entry(Feature.SANS, "\\textsf"),
          Map.entry(Feature.MONOSPACE, "\\texttt"),
          Map.entry(Feature.BOLD, "\\textbf"),
          Map.entry(Feature.REGULAR, "\\textmd"),
          Map.entry(Feature.ITALIC, "\\textit"),
          Map.entry(Feature.UPRIGHT, "\\textup"),
          Map.entry(Feature.SMALL_CAPS, "\\textsc"),
          Map.entry(Feature.UNDERLINED, "\\uline"),
          Map.entry(Feature.DOUBLY_UNDERLINED, "\\uuline"),
          Map.entry(Feature.DOTTED, "\\dotuline"),
          Map.entry(Feature.OVERLINED, "\\opOverline"),
          Map.entry(Feature.STRUCK, "\\sout"),
          Map.entry(Feature.SUPERSCRIPT, "\\textsuperscript"),
          Map.entry(Feature.SUBSCRIPT, "\\textsubscript"));

  private final Set<String> used = new HashSet<>();
  private final Set<String> packages = new HashSet<>();
  private final Map<Object, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>(READY.keySet());
  private final Set<String> definitions = new TreeSet<>();

  private static Map<String, String> ready() {
    Map<String, String> paragraphs = new LinkedHashMap<>();
    for (String paragraph : PackedFiles.text("latex/macros.tex").split("\r?\n\r?\n", -1)) {
      Matcher name = OWN_NAME.matcher(paragraph);
      if (name.find()) {
        paragraphs.put(name.group(), paragraph.strip());
      }
    }
    return paragraphs;
  }

  /** Gives back the name of one of macros.tex, which now is needed, as are those that it uses. */
  String use(String name) {
    if (used.add(name)) {
      useAllIn(requireNonNull(READY.get(name), name));
    }
    return name;
  }

  private void useAllIn(String source) {
    OWN_NAME
        .matcher(source)
        .results()
        .map(MatchResult::group)
        .filter(READY::containsKey)
        .forEach(this::use);
    Preamble.packagesFor(source, packages::add);
  }

  void needPackage(String name) {
    packages.add(name);
  }

  Set<String> packages() {
    return packages;
  }

  /**
   * The macro for a kind of thing, which is defined when it is first asked for.
   *
   * @param key what tells kinds apart that may have the same words
   * @param arguments as {@code \NewDocumentCommand} takes them
   */
  String define(Object key, String words, String arguments, Supplier<String> body) {
    String name = names.get(key);
    if (name == null) {
      name = freeName(words);
      names.put(key, name);
      String source = body.get();
      useAllIn(source);
      definitions.add("\\NewDocumentCommand" + name + "{" + arguments + "}{" + source + "}");
    }
    return name;
  }

  /** A name has only letters, so further ones end in B, C and so on. */
  private String freeName(String words) {
    StringBuilder stem = new StringBuilder("\\op");
    for (String word :
        Normalizer.normalize(words, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .split("[^A-Za-z]+", -1)) {
      stem.append(
          word.isEmpty() ? "" : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
    }
    String first = stem.length() == "\\op".length() ? "\\opStyle" : stem.toString();
    String name = first;
    for (int number = 1; !taken.add(name); number++) {
      name = first + "Z".repeat(number / 26) + (char) ('A' + number % 26);
    }
    return name;
  }

  /** A style that is only italic, or the like, has LaTeX's own command. */
  String of(Wrap.Style style) {
    TextFormat format = style.format();
    if (!names.containsKey(style)
        && format.features().size() == 1
        && style.name().equals(format.description())) {
      Feature feature = format.features().iterator().next();
      if (COMMANDS.containsKey(feature) && format.equals(TextFormat.of(feature))) {
        names.put(style, COMMANDS.get(feature));
        useAllIn(COMMANDS.get(feature));
      }
    }
    return define(style, style.name(), "m", () -> inline(format));
  }

  private static String inline(TextFormat format) {
    String source = "#1";
    // A line cannot be drawn under words that a macro holds, if they are to be broken.
    for (Feature feature : format.features()) {
      source = feature.isDecoration() ? COMMANDS.get(feature) + "{" + source + "}" : source;
    }
    String declared = declared(format, source);
    return declared.equals(source) ? source : "\\leavevmode{" + declared + "}";
  }

  private static String declared(TextFormat format, String content) {
    StringBuilder source = new StringBuilder();
    if (format.size() != TextFormat.SAME_SIZE) {
      source.append("\\opSize{").append(Tex.number(format.size() / 100.0)).append('}');
    }
    format.features().forEach(feature -> source.append(DECLARATIONS.getOrDefault(feature, "")));
    String words =
        format.colour().isEmpty()
            ? content
            : "\\textcolor[HTML]{" + format.colour() + "}{" + content + "}";
    return source + words;
  }

  /** Nothing for a paragraph of prose in the usual style. */
  String of(ParagraphStyle style) {
    if (style.name().isEmpty() && style.isProse()) {
      return "";
    }
    return define(style, style.name().isEmpty() ? "Line" : style.name(), "m", () -> block(style));
  }

  private static String block(ParagraphStyle style) {
    boolean isCentred = style.alignment() == ParagraphStyle.Alignment.CENTRE;
    String start =
        ems(style.start())
            + (style.alignment() == ParagraphStyle.Alignment.USUAL ? "" : " plus 1fill");
    String ragged = style.isProse() ? "" : " plus 4em";
    String end = ems(style.end()) + (isCentred ? " plus 1fill" : ragged);
    boolean isIndented =
        style.isProse()
            && style.firstLine() == 0
            && style.start() == 0
            && style.alignment() == ParagraphStyle.Alignment.USUAL;
    String first = isIndented ? "\\parindent" : ems(style.firstLine());
    return "\\opBlock{"
        + start
        + "}{"
        + end
        + "}{"
        + first
        + "}{"
        + declared(style.format(), "#1")
        + "}"
        + (style.staysWithNext() ? "\\opKeep" : "");
  }

  private static String ems(int tenths) {
    return Tex.number(tenths / 10.0) + "em";
  }

  /** The definitions of macros.tex that are needed, in its order. */
  List<String> general() {
    return READY.entrySet().stream()
        .filter(entry -> used.contains(entry.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Those for the styles and the notes of this document, in the order of the alphabet. */
  Set<String> own() {
    return definitions;
  }
}
