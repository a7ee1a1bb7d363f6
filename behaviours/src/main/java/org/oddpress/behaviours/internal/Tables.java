package org.oddpress.behaviours.internal;

import java.util.List;
import org.oddpress.engine.Call;
import org.oddpress.engine.flow.Cell;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Row;
import org.oddpress.engine.flow.Table;

/** Tables, rows and cells. */
final class Tables {
  /** The most columns that HTML lets a cell span. */
  private static final int WIDEST = 1000;

  private Tables() {}

  static List<Node> table(Call call) {
    return List.of(new Table(call.traits(), List.of(), call.content()));
  }

  static List<Node> row(Call call) {
    return List.of(new Row(call.traits(), call.content()));
  }

  static List<Node> cell(Call call) {
    return List.of(
        new Cell(
            call.traits(),
            call.text("type").equals("head"),
            span(call, "cols", "colspan"),
            span(call, "rows", "rowspan"),
            call.content()));
  }

  private static int span(Call call, String name, String htmlName) {
    int span =
        Parts.count(Parts.parameterOr(call, name, name), Parts.count(call.attribute(htmlName), 1));
    if (span > WIDEST) {
      call.warn("a cell can span at most " + WIDEST + " " + name + "; correct @" + name);
    }
    return Math.min(span, WIDEST);
  }
}
