package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/** An item of a list, with the label that stands in place of its bullet or number, if any. */
public record ListItem(Traits traits, List<Node> label, List<Node> content) implements Node {

  public ListItem {
    label = Branch.of(label);
    content = Branch.of(content);
  }

  @Override
  public List<List<Node>> branches() {
    return List.of(label, content);
  }

  @Override
  public ListItem rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new ListItem(traits, change.apply(label), change.apply(content));
  }
}
