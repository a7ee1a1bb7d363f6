package org.oddpress.outputs.internal.print.picture;

import static java.util.Objects.requireNonNullElse;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.css.CssParser;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.outputs.internal.print.font.Letters;

/**
 * Does for the text of a drawing what JSVG does not: raises it, makes small capitals, and shapes
 * it.
 */
final class SvgText {
  private static final float USUAL_SIZE = 16;
  private static final Pattern LENGTH = Pattern.compile("(-?\\d*\\.?\\d+)(px|pt|em|%)?");

  private SvgText() {}

  static void rewrite(Element text) {
    if (text.text().codePoints().anyMatch(c -> Letters.isComplex(c) || (c >= 0x590 && c < 0x600))) {
      asOutlines(text);
      return;
    }
    for (Element part : text.getAllElements()) {
      if (part.attr("font-variant").contains("small-caps")) {
        part.textNodes().forEach(SvgText::asSmallCapitals);
      }
      if (part.hasAttr("baseline-shift") && part != text) {
        shift(part);
      }
    }
  }

  /** The value that an element has or inherits; empty if there is none. */
  static String inherited(Element element, String property) {
    Element owner = element.closest("[" + property + "]");
    return owner == null ? "" : owner.attr(property);
  }

  /** The size of an element's type, in pixels. */
  static float size(@Nullable Element element) {
    if (element == null) {
      return USUAL_SIZE;
    }
    float around = size(element.parent());
    float own = pixels(element.attr("font-size"), around);
    return own > 0 ? own : around;
  }

  /** The first length of a list, in pixels; 0 if there is none. */
  static float pixels(String lengths, float em) {
    Matcher parts = LENGTH.matcher(lengths.strip().split("[ ,]", -1)[0]);
    if (!parts.matches()) {
      return 0;
    }
    float unit =
        switch (requireNonNullElse(parts.group(2), "px")) {
          case "pt" -> 4 / 3f;
          case "em" -> em;
          case "%" -> em / 100;
          default -> 1;
        };
    return Float.parseFloat(parts.group(1)) * unit;
  }

  /** Moves the pen up before a span, and back before the next letters. */
  private static void shift(Element span) {
    float em = size(span.parent());
    float up =
        switch (span.attr("baseline-shift")) {
          case "super" -> 0.35f * em;
          case "sub" -> -0.2f * em;
          default -> pixels(span.attr("baseline-shift"), em);
        };
    span.attr("dy", String.valueOf(pixels(span.attr("dy"), em) - up));
    span.after(new Element("tspan", Namespaces.SVG).attr("dy", String.valueOf(up)).text("\u200B"));
  }

  private static void asSmallCapitals(TextNode words) {
    for (MatchResult run :
        Pattern.compile("(\\p{Ll}+)|\\P{Ll}+").matcher(words.getWholeText()).results().toList()) {
      Element span =
          new Element("tspan", Namespaces.SVG).text(run.group().toUpperCase(Locale.ROOT));
      words.before(run.group(1) == null ? span : span.attr("font-size", "0.78em"));
    }
    words.remove();
  }

  /** Sets a whole text as one line in one style, as Java's own layout shapes and orders it. */
  private static void asOutlines(Element text) {
    Element words =
        text.getAllElements().stream()
            .filter(part -> !part.ownText().isBlank())
            .findFirst()
            .orElse(text);
    int style = inherited(words, "font-weight").matches("bold|[6-9]00") ? Font.BOLD : Font.PLAIN;
    String family =
        CssParser.split(inherited(words, "font-family")).stream()
            .findFirst()
            .orElse("")
            .replaceAll("['\"]", "");
    Font font = new Font(family, style, 1);
    if (font.canDisplayUpTo(text.text()) >= 0) {
      font = new Font(Font.SERIF, style, 1);
    }
    TextLayout line =
        new TextLayout(
            text.text(), font.deriveFont(size(words)), new FontRenderContext(null, true, true));
    boolean fromRight = inherited(text, "direction").equals("rtl");
    float share =
        switch (inherited(text, "text-anchor")) {
          case "middle" -> 0.5f;
          case "end" -> fromRight ? 0 : 1;
          default -> fromRight ? 1 : 0;
        };
    Element placed = words.hasAttr("x") ? words : text;
    float x = pixels(placed.attr("x"), size(words)) - share * line.getAdvance();
    float y = pixels(placed.attr("y"), size(words));
    StringBuilder path = new StringBuilder();
    double[] at = new double[6];
    for (PathIterator outline =
            line.getOutline(java.awt.geom.AffineTransform.getTranslateInstance(x, y))
                .getPathIterator(null);
        !outline.isDone();
        outline.next()) {
      int kind = outline.currentSegment(at);
      path.append("MLQCZ".charAt(kind));
      Arrays.stream(at, 0, 2 * ("11230".charAt(kind) - '0'))
          .forEach(value -> path.append((float) value).append(' '));
    }
    text.empty().tagName("path").attr("d", path.toString());
  }
}
