package org.oddpress.outputs.internal.print.css;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.css.CssItem;
import org.oddpress.engine.internal.text.Spaces;
import org.xhtmlrenderer.css.constants.CSSName;
import org.xhtmlrenderer.css.parser.CSSParser;
import org.xhtmlrenderer.css.sheet.StylesheetInfo;

/** Says a declaration as Flying Saucer reads it, and knows what print cannot follow. */
final class Css21 {
  /** These properties mean nothing on paper, so they are dropped without a warning. */
  private static final Pattern FOR_SCREENS =
      Pattern.compile(
          "--.*|-(webkit|moz|ms)-.*|cursor|transition.*|animation.*|overflow.*|user-select|pointer-events|z-index|scroll.*|word-wrap");

  /** Flying Saucer reads these properties, but the setting of lines and pages ignores them. */
  private static final Pattern NOT_FOLLOWED =
      Pattern.compile(
          "float|clear|position|top|right|bottom|left|opacity|(min-|max-)?height|border-collapse|column.*|border.*radius|background-(?!color).*|list-style-(image|position)|tab-size|word-break|empty-cells|page|src|outline.*|-fs-.*");

  /** With these values, a property that is not followed changes nothing. */
  private static final Pattern WITHOUT_EFFECT =
      Pattern.compile("none|auto|static|relative|collapse|inherit|outside|normal");

  private static final Pattern APPROXIMATED =
      Pattern.compile(
          "display: .*(flex|grid).*|border.*: .*\\b(groove|ridge|inset|outset)\\b.*|content:"
              + " .*(target-\\w+|leader|string)\\(.*");
  private static final Set<String> LINES =
      Set.of("underline", "overline", "line-through", "none", "inherit");
  private static final String IMPORTANT = "!important";

  private final Map<String, Boolean> readable = new HashMap<>();
  private final CarriedValues carried;

  Css21(CarriedValues carried) {
    this.carried = carried;
  }

  /**
   * The declarations that say the same, or as much of it as print can follow.
   *
   * @param trusted whether it is known that Flying Saucer can read what is left
   * @param ignored is told of the rest
   */
  String translate(String property, String written, boolean trusted, Consumer<String> ignored) {
    if (FOR_SCREENS.matcher(property).matches()) {
      return "";
    }
    String priority = written.endsWith(IMPORTANT) ? " " + IMPORTANT : "";
    StringBuilder css = new StringBuilder();
    for (CssItem.Declaration part :
        parts(property, written.replace(IMPORTANT, "").strip(), ignored)) {
      CssItem.Declaration followed = follow(part, trusted, ignored);
      if (followed != null) {
        css.append(followed.property())
            .append(": ")
            .append(followed.value())
            .append(priority)
            .append("; ");
      }
    }
    return css.toString();
  }

  /** Takes the shorthands apart that have carried properties in them. */
  private static List<CssItem.Declaration> parts(
      String property, String value, Consumer<String> ignored) {
    List<String> words = Spaces.tokens(value.toLowerCase(Locale.ROOT));
    return switch (property) {
      case "font-variant" -> variants(words, ignored);
      case "columns" ->
          List.of(
              new CssItem.Declaration(
                  Carried.COLUMN_COUNT.property,
                  value.replaceAll("\\s*auto\\s*(?=\\d)|(?<=\\d)\\s*auto", "")));
      case "text-decoration" -> decorations(words, ignored);
      case "font" ->
          List.of(
              new CssItem.Declaration(property, value.replace("small-caps", "")),
              new CssItem.Declaration(
                  Carried.CAPS.property, words.contains("small-caps") ? "small-caps" : "normal"));
      default -> List.of(new CssItem.Declaration(property, value));
    };
  }

  private static List<CssItem.Declaration> variants(List<String> words, Consumer<String> ignored) {
    for (String word : words) {
      if (FontVariants.PROPERTIES.stream().noneMatch(property -> property.allows(word))) {
        ignored.accept("font-variant: " + word);
        return List.of();
      }
    }
    List<CssItem.Declaration> parts = new ArrayList<>();
    for (Carried property : FontVariants.PROPERTIES) {
      String own = words.stream().filter(property::allows).collect(joining(" "));
      parts.add(new CssItem.Declaration(property.property, own.isEmpty() ? "normal" : own));
    }
    return parts;
  }

  private static List<CssItem.Declaration> decorations(
      List<String> words, Consumer<String> ignored) {
    String lines = words.stream().filter(LINES::contains).collect(joining(" "));
    String style =
        words.stream().filter(Carried.DECORATION_STYLE::allows).findFirst().orElse("solid");
    if (!words.stream().allMatch(word -> LINES.contains(word) || word.equals(style))) {
      ignored.accept("the colour or thickness in text-decoration");
    }
    return List.of(
        new CssItem.Declaration("text-decoration-line", lines.isEmpty() ? "none" : lines),
        new CssItem.Declaration(Carried.DECORATION_STYLE.property, style));
  }

  private CssItem.@Nullable Declaration follow(
      CssItem.Declaration written, boolean trusted, Consumer<String> ignored) {
    String whole = written.property() + ": " + written.value();
    Carried property = Carried.named(written.property()).orElse(null);
    if (property != null) {
      String value =
          property == Carried.FEATURES ? written.value() : written.value().toLowerCase(Locale.ROOT);
      if (property.allows(value)) {
        return carried.carry(property, value);
      }
      ignored.accept(whole);
      return null;
    }
    CssItem.Declaration older = older(written.property(), written.value());
    if (trusted || canFollow(older)) {
      if (APPROXIMATED.matcher(whole).matches()) {
        ignored.accept(whole);
      }
      return older;
    }
    if (!WITHOUT_EFFECT.matcher(older.value()).matches()) {
      ignored.accept(written.property());
    }
    return null;
  }

  /** The older way to say the same, where there is one. */
  private static CssItem.Declaration older(String property, String value) {
    String name =
        switch (property) {
          case "break-before", "break-after", "break-inside" -> "page-" + property;
          case "text-decoration-line" -> "text-decoration";
          default ->
              property
                  .replace("-inline-start", "-left")
                  .replace("-inline-end", "-right")
                  .replace("-block-start", "-top")
                  .replace("-block-end", "-bottom");
        };
    String olderValue =
        switch (property) {
          case "break-before", "break-after", "break-inside" ->
              value
                  .replace("avoid-page", "avoid")
                  .replace("page", "always")
                  .replace("recto", "right")
                  .replace("verso", "left");
          case "text-align" -> value.replace("start", "left").replace("end", "right");
          case "display" ->
              value
                  .replaceAll("inline-(flex|grid)|contents", "inline")
                  .replaceAll("flex|grid|flow-root", "block");
          default -> value;
        };
    return new CssItem.Declaration(name, olderValue);
  }

  private boolean canFollow(CssItem.Declaration declaration) {
    return !NOT_FOLLOWED.matcher(declaration.property()).matches()
        && !declaration.value().contains("url(")
        && CSSName.getByPropertyName(declaration.property()) != null
        && isReadable("a { " + declaration.property() + ": " + declaration.value() + "; }");
  }

  /** Whether Flying Saucer reads a rule without a fault. */
  boolean isReadable(String rule) {
    return readable.computeIfAbsent(rule, Css21::parses);
  }

  private static boolean parses(String rule) {
    List<String> faults = new ArrayList<>();
    StringReader css = new StringReader(rule.replaceAll("(\\d)rem\\b", "$1em"));
    try {
      var unused =
          new CSSParser((uri, fault) -> faults.add(fault))
              .parseStylesheet("", StylesheetInfo.Origin.AUTHOR, css);
      return faults.isEmpty();
    } catch (IOException | RuntimeException e) {
      return false;
    }
  }
}
