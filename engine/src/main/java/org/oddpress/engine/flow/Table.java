package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/** A table. In a finished flow its content is all {@link Row}. */
public record Table(Traits traits, List<Node> caption, List<Node> content) implements Node {

  public Table {
    caption = Branch.of(caption);
    content = Branch.of(content);
  }

  @Override
  public List<List<Node>> branches() {
    return List.of(caption, content);
  }

  @Override
  public Table rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Table(traits, change.apply(caption), change.apply(content));
  }
}
