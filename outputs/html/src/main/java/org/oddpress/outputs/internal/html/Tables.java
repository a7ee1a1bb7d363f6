package org.oddpress.outputs.internal.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.common.Grid;
import org.oddpress.outputs.internal.common.TagNames;

/** Writes tables. */
final class Tables {
  private Tables() {}

  static void table(Table table, HtmlRenderer html) {
    List<Grid.Line> lines = Grid.of(table).lines();
    int head = Grid.headLength(lines);
    html.tags()
        .block(
            "table",
            table.traits(),
            "",
            Map.of(),
            () -> {
              if (!table.caption().isEmpty()) {
                html.tags()
                    .block(
                        "caption", Traits.NONE, "", Map.of(), () -> html.phrasing(table.caption()));
              }
              if (head > 0) {
                rows("thead", lines.subList(0, head), html);
              }
              rows("tbody", lines.subList(head, lines.size()), html);
            });
  }

  private static void rows(String tag, List<Grid.Line> lines, HtmlRenderer html) {
    html.tags().block(tag, Traits.NONE, "", Map.of(), () -> lines.forEach(line -> row(line, html)));
  }

  private static void row(Grid.Line line, HtmlRenderer html) {
    html.tags()
        .block(
            "tr",
            line.row().traits(),
            "",
            Map.of(),
            () -> line.slots().forEach(slot -> cell(slot, html)));
  }

  private static void cell(Grid.Slot slot, HtmlRenderer html) {
    Map<String, String> spans = new HashMap<>();
    if (slot.columns() > 1) {
      spans.put("colspan", String.valueOf(slot.columns()));
    }
    if (slot.rows() > 1) {
      spans.put("rowspan", String.valueOf(slot.rows()));
    }
    html.tags()
        .block(
            TagNames.of(slot.cell()),
            slot.cell().traits(),
            "",
            spans,
            () -> html.write(slot.cell().content()));
  }
}
