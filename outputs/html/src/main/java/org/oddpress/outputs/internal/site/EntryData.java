package org.oddpress.outputs.internal.site;

import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/** What an entry of a list says, as HTML that can stand on its page in a register. */
final class EntryData {
  private EntryData() {}

  /** The format writes for a page of a register. */
  static byte[] html(List<Node> nodes, PageFormat format) {
    List<Node> content =
        nodes.size() == 1 && nodes.get(0) instanceof ItemList list ? list.content() : nodes;
    List<Node> blocks =
        Nodes.replace(
            Nodes.rewrite(content, EntryData::detached),
            node ->
                List.of(
                    node instanceof ListItem
                        ? new Block(node.traits(), Block.Kind.DIVISION, node.content())
                        : node));
    return format.body(blocks).toBytes();
  }

  /** A node without what ties it to its page: ids, marks, and the calls of notes. */
  private static List<Node> detached(Node node) {
    if (node instanceof Text) {
      return List.of(node);
    }
    if (node instanceof Anchor || (node instanceof Note && node.content().isEmpty())) {
      return List.of();
    }
    Traits own = node.traits();
    boolean isTied = !own.id().isEmpty() || !own.attributes().isEmpty();
    Traits traits = isTied ? own.withId("").withAttributes(Map.of()) : own;
    if (node instanceof Note) {
      return List.of(new Note(traits, Note.Place.INLINE, "", node.content()));
    }
    if (node instanceof Heading) {
      return List.of(new Block(traits, Block.Kind.DIVISION, node.content()));
    }
    if (!isTied) {
      return List.of(node);
    }
    return List.of(
        node instanceof Markup
            ? node.withTraits(node.traits().withId(""))
            : node.withTraits(traits));
  }
}
