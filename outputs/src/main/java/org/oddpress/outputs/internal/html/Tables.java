package org.oddpress.outputs.internal.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.Grid;

/** Writes tables. */
final class Tables {
  private final HtmlWriter html;

  Tables(HtmlWriter html) {
    this.html = html;
  }

  void table(Table table) {
    html.blockElement(
        "table",
        table.traits(),
        "",
        Map.of(),
        () -> {
          if (!table.caption().isEmpty()) {
            html.blockElement(
                "caption", Traits.NONE, "", Map.of(), () -> html.phrasing(table.caption()));
          }
          List<Grid.Line> lines = Grid.of(table).lines();
          int head = Grid.headLength(lines);
          if (head > 0) {
            html.blockElement(
                "thead",
                Traits.NONE,
                "",
                Map.of(),
                () -> lines.subList(0, head).forEach(this::row));
          }
          html.blockElement(
              "tbody",
              Traits.NONE,
              "",
              Map.of(),
              () -> lines.subList(head, lines.size()).forEach(this::row));
        });
  }

  private void row(Grid.Line line) {
    html.blockElement(
        "tr",
        line.row().traits(),
        "",
        Map.of(),
        () -> {
          for (Grid.Slot slot : line.slots()) {
            Map<String, String> spans = new HashMap<>();
            if (slot.columns() > 1) {
              spans.put("colspan", String.valueOf(slot.columns()));
            }
            if (slot.rows() > 1) {
              spans.put("rowspan", String.valueOf(slot.rows()));
            }
            html.blockElement(
                slot.cell().heading() ? "th" : "td",
                slot.cell().traits(),
                "",
                spans,
                () -> html.write(slot.cell().content()));
          }
        });
  }
}
