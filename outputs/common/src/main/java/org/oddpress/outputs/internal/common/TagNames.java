package org.oddpress.outputs.internal.common;

import java.util.Map;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Cell;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Row;
import org.oddpress.engine.flow.Table;

/** The HTML element that stands for a node. Stylesheets select by it in every format. */
public final class TagNames {
  private static final Map<Class<?>, String> FIXED =
      Map.of(
          ListItem.class,
          "li",
          Table.class,
          "table",
          Row.class,
          "tr",
          Link.class,
          "a",
          Graphic.class,
          "img",
          Contents.class,
          "nav");

  private TagNames() {}

  public static String of(Node node) {
    if (node instanceof Block block) {
      return switch (block.kind()) {
        case SECTION -> "section";
        case PARAGRAPH -> BlockContent.isIn(block.content()) ? "div" : "p";
        case QUOTATION -> "blockquote";
        case FIGURE -> "figure";
        case CODE -> "pre";
        default -> "div";
      };
    } else if (node instanceof Heading heading) {
      return "h" + Math.max(1, Math.min(6, heading.level()));
    } else if (node instanceof Markup markup) {
      return markup.name();
    } else if (node instanceof ItemList list) {
      return list.style() == ItemList.Style.NUMBERED ? "ol" : "ul";
    } else if (node instanceof Cell cell) {
      return cell.heading() ? "th" : "td";
    } else if (node instanceof Break br) {
      return br.type() == Break.Type.LINE || br.type() == Break.Type.COLUMN ? "br" : "span";
    } else if (node instanceof Note note && note.isCalled()) {
      return "div";
    }
    String fixed = FIXED.get(node.getClass());
    if (fixed != null) {
      return fixed;
    }
    return BlockContent.isIn(node.content()) ? "div" : "span";
  }
}
