package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/** A point that links can reach by its id. */
public record Anchor(Traits traits) implements Node {

  @Override
  public Anchor rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Anchor(traits);
  }
}
