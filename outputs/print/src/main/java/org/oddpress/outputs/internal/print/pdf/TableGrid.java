package org.oddpress.outputs.internal.print.pdf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.tag.Tag;

/** Makes a table regular, as an accessible PDF asks: each row takes the same number of columns. */
final class TableGrid {
  /** A cell with the attributes of its element; without a tag, an empty one that fills a gap. */
  record Cell(@Nullable Tag tag, String attributes) {}

  private TableGrid() {}

  /** The cells of each row. */
  static Map<Tag, List<Cell>> of(Tag table) {
    List<Tag> rows = table.children();
    IdentityHashMap<Tag, List<Cell>> cells = new IdentityHashMap<>();
    List<BitSet> taken = new ArrayList<>();
    rows.forEach(row -> taken.add(new BitSet()));
    for (int row = 0; row < rows.size(); row++) {
      List<Tag> own = rows.get(row).children();
      boolean headsColumns =
          own.stream().allMatch(cell -> cell.kind == Tag.Kind.HEAD_CELL) || row == 0;
      List<Cell> placed = new ArrayList<>();
      for (Tag cell : own) {
        int first = taken.get(row).nextClearBit(0);
        int limit = taken.get(row).nextSetBit(first);
        int columns = Math.max(1, limit < 0 ? cell.columns : Math.min(cell.columns, limit - first));
        int height = Math.max(1, Math.min(cell.rows, rows.size() - row));
        taken.subList(row, row + height).forEach(slots -> slots.set(first, first + columns));
        placed.add(new Cell(cell, attributes(cell, columns, height, headsColumns)));
      }
      cells.put(rows.get(row), placed);
    }
    int width = taken.stream().mapToInt(BitSet::length).max().orElse(0);
    for (int row = 0; row < rows.size(); row++) {
      requireNonNull(cells.get(rows.get(row)))
          .addAll(Collections.nCopies(width - taken.get(row).cardinality(), new Cell(null, "")));
    }
    return cells;
  }

  private static String attributes(Tag cell, int columns, int rows, boolean headsColumns) {
    String entries =
        (columns > 1 ? "/ColSpan " + columns : "") + (rows > 1 ? "/RowSpan " + rows : "");
    if (cell.kind == Tag.Kind.HEAD_CELL) {
      entries += headsColumns ? "/Scope/Column" : "/Scope/Row";
    }
    return entries.isEmpty() ? "" : "/A<</O/Table" + entries + ">>";
  }
}
