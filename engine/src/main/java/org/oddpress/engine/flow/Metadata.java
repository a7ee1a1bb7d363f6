package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A fact about the document, such as its {@code title} or an {@code author}. It is not shown: the
 * engine moves it to {@link Flow#metadata()}.
 */
public record Metadata(Traits traits, String name, List<Node> content) implements Node {

  public Metadata {
    content = Branch.of(content);
  }

  @Override
  public Metadata rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Metadata(traits, name, change.apply(content));
  }
}
