package org.oddpress.outputs.internal.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.oddpress.engine.flow.Cell;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Row;
import org.oddpress.engine.flow.Table;

/**
 * A table's cells in their columns, with spans cut back to what the table has room for.
 *
 * @param columns how many there are
 */
public record Grid(List<Line> lines, int columns) {
  /** A row, and the cells that begin in it. */
  public record Line(Row row, List<Slot> slots) {}

  /** A cell, the column that it begins in, and its spans. */
  public record Slot(Cell cell, int column, int columns, int rows) {}

  public static Grid of(Table table) {
    List<Row> rows = table.content().stream().map(Row.class::cast).toList();
    // For each column, the first row that no cell from above reaches into.
    Map<Integer, Integer> freeFrom = new HashMap<>();
    List<Line> lines = new ArrayList<>();
    TreeSet<Integer> starts = new TreeSet<>();
    for (int y = 0; y < rows.size(); y++) {
      List<Slot> slots = new ArrayList<>();
      int x = 0;
      for (Node node : rows.get(y).content()) {
        Cell cell = (Cell) node;
        while (freeFrom.getOrDefault(x, 0) > y) {
          x++;
        }
        int height = Math.max(1, Math.min(cell.rows(), rows.size() - y));
        int width = 0;
        do {
          freeFrom.put(x + width++, y + height);
        } while (width < cell.columns() && freeFrom.getOrDefault(x + width, 0) <= y);
        slots.add(new Slot(cell, x, width, height));
        starts.add(x);
        x += width;
      }
      lines.add(new Line(rows.get(y), slots));
    }
    // A column in which no cell begins is left out.
    int[] kept = starts.stream().mapToInt(Integer::intValue).toArray();
    IntUnaryOperator before =
        x -> {
          int found = Arrays.binarySearch(kept, x);
          return found < 0 ? -found - 1 : found;
        };
    lines.forEach(
        line ->
            line.slots()
                .replaceAll(
                    slot ->
                        new Slot(
                            slot.cell(),
                            before.applyAsInt(slot.column()),
                            before.applyAsInt(slot.column() + slot.columns())
                                - before.applyAsInt(slot.column()),
                            slot.rows())));
    return new Grid(lines, kept.length);
  }

  /** How many rows at the top are all headings, with no span that reaches below them. */
  public static int headLength(List<Line> lines) {
    int head = 0;
    int reach = 0;
    for (int y = 0;
        y < lines.size() - 1
            && lines.get(y).slots().stream().allMatch(slot -> slot.cell().heading());
        y++) {
      reach =
          Math.max(reach, y + lines.get(y).slots().stream().mapToInt(Slot::rows).max().orElse(1));
      head = reach == y + 1 ? y + 1 : head;
    }
    return head;
  }
}
