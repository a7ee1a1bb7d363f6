package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A heading.
 *
 * @param level 1 for the highest; there is no lowest
 * @param listed whether it belongs in a table of contents
 */
public record Heading(Traits traits, int level, boolean listed, List<Node> content)
    implements Node {

  public Heading {
    content = Branch.of(content);
  }

  @Override
  public Heading rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Heading(traits, level, listed, change.apply(content));
  }
}
