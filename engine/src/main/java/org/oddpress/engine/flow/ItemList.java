package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/** A list. In a finished flow its content is all {@link ListItem}. */
public record ItemList(Traits traits, Style style, List<Node> content) implements Node {
  /** How the items that have no label of their own are marked. */
  public enum Style {
    BULLETED,
    NUMBERED,
    UNMARKED
  }

  public ItemList {
    content = Branch.of(content);
  }

  @Override
  public ItemList rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new ItemList(traits, style, change.apply(content));
  }
}
