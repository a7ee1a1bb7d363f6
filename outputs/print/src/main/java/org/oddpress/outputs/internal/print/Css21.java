package org.oddpress.outputs.internal.print;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.css.CssItem;
import org.xhtmlrenderer.css.constants.CSSName;
import org.xhtmlrenderer.css.parser.CSSParser;
import org.xhtmlrenderer.css.sheet.StylesheetInfo;

/** Knows which declarations print can follow, and how CSS 2.1 says what newer ones say. */
final class Css21 {
  /** These properties mean nothing on paper, so they are dropped without a warning. */
  private static final Pattern FOR_SCREENS =
      Pattern.compile(
          "--.*|-(webkit|moz|ms)-.*|cursor|transition.*|animation.*|overflow.*|outline.*|user-select|pointer-events|z-index|box-sizing|scroll.*|word-wrap|hyphens|string-set");

  /** Flying Saucer reads these properties, but the setting of lines and pages ignores them. */
  private static final Pattern NOT_FOLLOWED =
      Pattern.compile(
          "float|clear|position|top|right|bottom|left|opacity|(min-|max-)?height|border-collapse|column.*|border.*radius|background-(?!color).*|list-style-image|word-spacing|-fs-.*");

  private static final String LINE = "underline|overline|line-through";

  private final Map<String, Boolean> readable = new HashMap<>();

  static boolean isForScreens(CssItem.Declaration declaration) {
    return FOR_SCREENS.matcher(declaration.property()).matches();
  }

  /** The older way to say the same, where there is one. */
  static CssItem.Declaration older(String property, String value) {
    String name =
        switch (property) {
          case "break-before", "break-after", "break-inside" -> "page-" + property;
          case "text-decoration-line" -> "text-decoration";
          case "font-variant-caps" -> "font-variant";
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
              value.replace("avoid-page", "avoid").replaceAll("page|recto|verso", "always");
          case "text-align" -> value.replace("start", "left").replace("end", "right");
          case "display" ->
              value
                  .replaceAll("inline-(flex|grid)|contents", "inline")
                  .replaceAll("flex|grid|flow-root", "block");
          case "text-decoration", "text-decoration-line" ->
              value.replaceAll("^.*?((" + LINE + "|none)( (" + LINE + "))*).*$", "$1");
          default -> value;
        };
    return new CssItem.Declaration(name, olderValue);
  }

  boolean canFollow(CssItem.Declaration declaration) {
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
