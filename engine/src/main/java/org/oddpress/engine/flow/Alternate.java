package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/** Content that is shown, with another version that the reader can call up. */
public record Alternate(Traits traits, List<Node> content, List<Node> alternative) implements Node {

  public Alternate {
    content = Branch.of(content);
    alternative = Branch.of(alternative);
  }

  @Override
  public List<List<Node>> branches() {
    return List.of(content, alternative);
  }

  @Override
  public Alternate rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Alternate(traits, change.apply(content), change.apply(alternative));
  }
}
