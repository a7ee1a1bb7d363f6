package org.oddpress.outputs.internal.print.picture;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Namespaces;

/** Sets the XHTML labels of a drawing as its own text. Their styles have become attributes. */
final class SvgLabels {
  /** The average width of a letter, in ems. */
  private static final float LETTER = 0.5f;

  private static final float LEADING = 1.2f;

  private final Element object;
  private final Element words;
  private final float size;

  private SvgLabels(Element object) {
    this.object = object;
    words =
        object.getAllElements().stream()
            .filter(element -> !element.ownText().isBlank())
            .findFirst()
            .orElse(object);
    size = SvgText.size(words);
  }

  static void replaceByText(Element object) {
    Element group = new Element("g", Namespaces.SVG).attr("transform", object.attr("transform"));
    new SvgLabels(object).write(group);
    if (object.parent() != null) {
      object.replaceWith(group);
    }
  }

  private String inherited(String property) {
    return SvgText.inherited(words, property);
  }

  private void write(Element group) {
    // A label either fills its object, or stands in a box that its margins place in a far larger
    // one.
    Element placed = object.selectFirst("> [margin-left][padding-top]");
    Element box = placed == null ? object : placed;
    float width = pixels(box.attr("width"));
    List<String> lines =
        lines(
            width > size && !inherited("white-space").equals("nowrap")
                ? (int) (width / LETTER / size)
                : 0);
    float left = pixels(object.attr("x")) + pixels(box.attr("margin-left"));
    float top = pixels(object.attr("y")) + pixels(box.attr("padding-top"));
    float across = share(box.attr("justify-content"));
    float height = lines.size() * size * LEADING;
    float y = top + share(box.attr("align-items")) * (pixels(box.attr("height")) - height);
    for (String line : lines) {
      float x = left + across * width;
      String background = inherited("background-color");
      if (placed != null
          && words.closest("[background-color]") != object.closest("[background-color]")
          && !background.equals("transparent")) {
        float wide = line.length() * LETTER * size;
        group
            .appendElement("rect")
            .attr("fill", background)
            .attr("stroke", "none")
            .attr("x", String.valueOf(x - across * wide))
            .attr("y", String.valueOf(y))
            .attr("width", String.valueOf(wide))
            .attr("height", String.valueOf(size * LEADING));
      }
      Element text =
          group
              .appendElement("text")
              .text(line)
              .attr("x", String.valueOf(x))
              .attr("y", String.valueOf(y + size * 0.95f));
      text.attr("text-anchor", List.of("start", "middle", "end").get(Math.round(2 * across)));
      text.attr("font-size", String.valueOf(size)).attr("stroke", "none");
      text.attr("fill", inherited("color").isEmpty() ? "black" : inherited("color"));
      Stream.of("font-family", "font-weight", "font-style")
          .filter(name -> !inherited(name).isEmpty())
          .forEach(name -> text.attr(name, inherited(name)));
      y += size * LEADING;
    }
  }

  /** How far along its box a label stands, by one of CSS's words for alignment. */
  private static float share(String alignment) {
    if (alignment.endsWith("start")) {
      return 0;
    }
    return alignment.endsWith("end") ? 1 : 0.5f;
  }

  /** The words in lines of at most so many letters; with 0, only the markup ends lines. */
  private List<String> lines(int letters) {
    StringBuilder text = new StringBuilder();
    collect(object, text);
    Pattern line =
        Pattern.compile(letters > 0 ? "\\S.{0," + (letters - 1) + "}(?= |$)|\\S+" : ".+");
    return text.toString()
        .lines()
        .map(Spaces::normalize)
        .flatMap(paragraph -> line.matcher(paragraph).results())
        .map(MatchResult::group)
        .toList();
  }

  private static void collect(Node node, StringBuilder text) {
    if (node instanceof TextNode own) {
      text.append(own.getWholeText().replace('\n', ' '));
    } else if (!node.nameIs("script")) {
      String gap = node.normalName().matches("br|div|p|li|tr|h\\d") ? "\n" : "";
      text.append(node.normalName().matches("t[dh]") ? " " : gap);
      node.childNodes().forEach(child -> collect(child, text));
      text.append(gap);
    }
  }

  private static float pixels(String length) {
    return SvgText.pixels(length, 0);
  }
}
