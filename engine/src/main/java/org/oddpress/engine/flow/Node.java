package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A piece of a rendered document.
 *
 * <p>Later releases may add kinds of node. An output should write the {@link #content()} of a kind
 * that it does not know.
 */
public sealed interface Node
    permits Alternate,
        Anchor,
        Block,
        Break,
        Cell,
        Contents,
        Graphic,
        Heading,
        Inline,
        ItemList,
        Link,
        ListItem,
        Markup,
        Metadata,
        Note,
        Row,
        Table,
        Text {
  /** The node's classes, id, language and origin. */
  Traits traits();

  /** The node's main content. */
  default List<Node> content() {
    return List.of();
  }

  /** Every list of nodes that this one holds, in reading order: its content, label, caption. */
  default List<List<Node>> branches() {
    return List.of(content());
  }

  /** A copy with other traits, in which each branch has been put through {@code change}. */
  Node rebuild(Traits traits, UnaryOperator<List<Node>> change);

  /** A copy with other traits. */
  default Node withTraits(Traits traits) {
    return rebuild(traits, UnaryOperator.identity());
  }

  /** This node with each branch put through {@code change}; the same object if none changed. */
  default Node map(UnaryOperator<List<Node>> change) {
    boolean[] changed = {false};
    Node copy =
        rebuild(
            traits(),
            branch -> {
              List<Node> result = change.apply(branch);
              changed[0] |= result != branch;
              return result;
            });
    return changed[0] ? copy : this;
  }
}
