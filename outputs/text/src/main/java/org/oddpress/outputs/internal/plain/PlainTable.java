package org.oddpress.outputs.internal.plain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.oddpress.engine.flow.Node;
import org.oddpress.outputs.internal.common.Grid;

/** Sets a table in aligned columns, wrapping its cells if it would be too wide. */
final class PlainTable {
  private static final int WIDEST = 100;
  private static final int GAP = 2;
  private static final int NARROWEST_WRAPPED = 12;

  private final Grid grid;
  private final IdentityHashMap<Grid.Slot, List<String>> texts = new IdentityHashMap<>();
  private final int[] widths;

  private PlainTable(Grid grid) {
    this.grid = grid;
    this.widths = new int[grid.columns()];
  }

  static List<String> lines(Grid grid, Function<List<Node>, List<String>> cellText) {
    PlainTable table = new PlainTable(grid);
    List<Grid.Slot> slots = grid.lines().stream().flatMap(line -> line.slots().stream()).toList();
    slots.forEach(slot -> table.texts.put(slot, cellText.apply(slot.cell().content())));
    table.measure(slots);
    return table.set();
  }

  private List<String> text(Grid.Slot slot) {
    return requireNonNull(texts.get(slot));
  }

  private void measure(List<Grid.Slot> slots) {
    widen(slots, Lines::width);
    // A single column has nothing to line up with.
    while (widths.length > 1 && Arrays.stream(widths).sum() + GAP * (widths.length - 1) > WIDEST) {
      int widest =
          IntStream.range(0, widths.length)
              .boxed()
              .max(Comparator.comparingInt(x -> widths[x]))
              .orElseThrow();
      if (widths[widest] <= NARROWEST_WRAPPED) {
        break;
      }
      widths[widest] = Math.min(WIDEST, widths[widest] - 1);
    }
    widen(slots, line -> Arrays.stream(line.split(" ")).mapToInt(Lines::width).max().orElse(0));
  }

  private void widen(List<Grid.Slot> slots, ToIntFunction<String> need) {
    for (Grid.Slot slot :
        slots.stream().sorted(Comparator.comparingInt(Grid.Slot::columns)).toList()) {
      widths[slot.column() + slot.columns() - 1] +=
          Math.max(0, text(slot).stream().mapToInt(need).max().orElse(0) - width(slot));
    }
  }

  private int width(Grid.Slot slot) {
    return start(slot.column() + slot.columns()) - start(slot.column()) - GAP;
  }

  private int start(int column) {
    return Arrays.stream(widths, 0, column).sum() + GAP * column;
  }

  private List<String> set() {
    List<String> result = new ArrayList<>();
    int head = Grid.headLength(grid.lines());
    for (int y = 0; y < grid.lines().size(); y++) {
      List<StringBuilder> lines = new ArrayList<>();
      for (Grid.Slot slot : grid.lines().get(y).slots()) {
        List<String> cell =
            text(slot).stream().flatMap(line -> wrapped(line, width(slot)).stream()).toList();
        for (int i = 0; i < cell.size(); i++) {
          if (i == lines.size()) {
            lines.add(new StringBuilder());
          }
          StringBuilder line = lines.get(i);
          line.append(" ".repeat(Math.max(0, start(slot.column()) - Lines.width(line.toString()))))
              .append(cell.get(i));
        }
      }
      lines.forEach(line -> result.add(line.toString()));
      if (y + 1 == head) {
        result.add(Arrays.stream(widths).mapToObj("-"::repeat).collect(joining(" ".repeat(GAP))));
      }
    }
    return result;
  }

  private static List<String> wrapped(String text, int width) {
    if (Lines.width(text) <= width) {
      return List.of(text);
    }
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.strip().split(" +")) {
      if (!line.isEmpty() && Lines.width(line) + 1 + Lines.width(word) > width) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(line);
    return lines;
  }
}
