package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/** A cell of a table, spanning a number of columns and rows. */
public record Cell(Traits traits, boolean heading, int columns, int rows, List<Node> content)
    implements Node {

  public Cell {
    content = Branch.of(content);
  }

  @Override
  public Cell rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Cell(traits, heading, columns, rows, change.apply(content));
  }
}
