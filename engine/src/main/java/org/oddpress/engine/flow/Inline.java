package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/** Content within a line. */
public record Inline(Traits traits, List<Node> content) implements Node {

  public Inline {
    content = Branch.of(content);
  }

  @Override
  public Inline rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Inline(traits, change.apply(content));
  }
}
