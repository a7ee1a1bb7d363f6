package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A hyperlink.
 *
 * @param uri absolute, or relative to {@link Flow#base()}; {@code #id} within the flow
 */
public record Link(Traits traits, String uri, List<Node> content) implements Node {

  public Link {
    content = Branch.of(content);
  }

  @Override
  public Link rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Link(traits, uri, change.apply(content));
  }
}
