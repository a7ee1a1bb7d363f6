package org.oddpress.engine.internal.markup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Cell;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Row;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Traits;

/**
 * Turns HTML elements into the flow nodes that mean the same, so that every output can lay out a
 * template. What has no equivalent stays {@link Markup}.
 */
public final class HtmlElements {
  private static final Set<String> DROPPED =
      Set.of(
          "script",
          "noscript",
          "meta",
          "link",
          "base",
          "title",
          "head",
          "col",
          "colgroup",
          "noembed",
          "noframes",
          "frame",
          "frameset");

  /** Tags that an HTML parser would drop, move, or read the rest of the page into. */
  private static final Set<String> UNWRAPPED =
      Set.of("html", "body", "thead", "tbody", "tfoot", "plaintext", "xmp", "listing", "image");

  private static final Map<String, Block.Kind> BLOCKS =
      Map.of(
          "p",
          Block.Kind.PARAGRAPH,
          "div",
          Block.Kind.DIVISION,
          "main",
          Block.Kind.DIVISION,
          "section",
          Block.Kind.SECTION,
          "blockquote",
          Block.Kind.QUOTATION,
          "figure",
          Block.Kind.FIGURE,
          "figcaption",
          Block.Kind.CAPTION,
          "caption",
          Block.Kind.CAPTION,
          "pre",
          Block.Kind.CODE);
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9._-]*");

  private HtmlElements() {}

  public static List<Node> node(
      String written, Traits base, Map<String, String> given, List<Node> content) {
    String name = written.toLowerCase(Locale.ROOT);
    if (DROPPED.contains(name)) {
      return List.of();
    }
    if (UNWRAPPED.contains(name)) {
      return content;
    }
    Map<String, String> attributes = new LinkedHashMap<>(given);
    Supplier<Traits> traits = () -> Embedded.traits(base, attributes);
    Block.Kind kind = BLOCKS.get(name);
    if (kind != null) {
      return List.of(new Block(traits.get(), kind, content));
    }
    return List.of(
        switch (name) {
          case "span" -> new Inline(traits.get(), content);
          case "h1", "h2", "h3", "h4", "h5", "h6" ->
              new Heading(traits.get(), name.charAt(1) - '0', true, content);
          case "ul" -> new ItemList(traits.get(), ItemList.Style.BULLETED, content);
          case "ol" -> new ItemList(traits.get(), ItemList.Style.NUMBERED, content);
          case "li" -> new ListItem(traits.get(), List.of(), content);
          case "table" -> new Table(traits.get(), List.of(), content);
          case "tr" -> new Row(traits.get(), content);
          case "br" -> new Break(traits.get(), Break.Type.LINE, false, List.of());
          case "td", "th" -> {
            int columns = span(attributes, "colspan");
            int rows = span(attributes, "rowspan");
            yield new Cell(traits.get(), name.equals("th"), columns, rows, content);
          }
          case "a" -> {
            String uri = Embedded.take(attributes, "href", "");
            yield uri.isEmpty()
                ? new Inline(traits.get(), content)
                : new Link(traits.get(), uri, content);
          }
          case "img" -> {
            String uri = Embedded.take(attributes, "src", "");
            String width = length(attributes, "width");
            String height = length(attributes, "height");
            String title = Embedded.take(attributes, "alt", Embedded.take(attributes, "title", ""));
            yield new Graphic(traits.get(), uri, width, height, 1, title);
          }
          default ->
              NAME.matcher(name).matches()
                  ? Components.node(name, traits.get(), content)
                  : new Inline(traits.get(), content);
        });
  }

  private static int span(Map<String, String> attributes, String name) {
    String value = Embedded.take(attributes, name, "1");
    return value.matches("[1-9]\\d{0,2}") ? Integer.parseInt(value) : 1;
  }

  private static String length(Map<String, String> attributes, String name) {
    String value = Embedded.take(attributes, name, "");
    if (value.matches("\\d+")) {
      return value + "px";
    }
    return value.matches("[\\d.]+(%|[a-z]{2,3})") ? value : "";
  }
}
