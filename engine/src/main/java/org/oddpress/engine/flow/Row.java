package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/** A row of a table. In a finished flow its content is all {@link Cell}. */
public record Row(Traits traits, List<Node> content) implements Node {

  public Row {
    content = Branch.of(content);
  }

  @Override
  public Row rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Row(traits, change.apply(content));
  }
}
