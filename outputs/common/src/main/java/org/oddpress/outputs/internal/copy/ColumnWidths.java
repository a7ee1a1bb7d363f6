package org.oddpress.outputs.internal.copy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.Grid;

/** Shares the width of the text among the columns of a table, by how much stands in them. */
final class ColumnWidths {
  /** How many characters a usual line holds. */
  private static final double LINE = 75;

  /** The room between two columns, in characters. */
  private static final int GAP = 3;

  /** The room for the bullets of a list, or the calls of notes. */
  private static final int INDENT = 6;

  private static final int LONGEST_WORD = 20;

  /** An image counts as so many characters. */
  private static final int IMAGE = 25;

  private ColumnWidths() {}

  /** The shares add up to 1, or to less for a table that needs less and need not fill its room. */
  static List<Double> of(Grid grid, boolean fillsRoom) {
    double[] least = new double[grid.columns()];
    double[] most = new double[grid.columns()];
    for (Grid.Line line : grid.lines()) {
      for (Grid.Slot slot : line.slots()) {
        String text = Nodes.text(slot.cell().content());
        int word = Spaces.tokens(text).stream().mapToInt(String::length).max().orElse(0);
        int length =
            text.isEmpty() && !Nodes.isBlank(slot.cell().content()) ? IMAGE : text.length();
        // Capitals and bold letters are wider than the average.
        double needed =
            1.2 * Math.min(word, LONGEST_WORD)
                + GAP
                + (Branch.has(slot.cell().content(), Branch.Kind.STRUCTURE) ? INDENT : 0);
        for (int x = slot.column(); x < slot.column() + slot.columns(); x++) {
          least[x] = Math.max(least[x], needed / slot.columns());
          most[x] =
              Math.max(
                  most[x],
                  Math.max(needed, Math.min(1.2 * length, 2 * LINE) + GAP) / slot.columns());
        }
      }
    }
    double allLeast = Arrays.stream(least).sum();
    double allMost = Arrays.stream(most).sum();
    double given =
        allMost > allLeast ? Math.max(0, Math.min(1, (LINE - allLeast) / (allMost - allLeast))) : 0;
    double whole = Math.max(fillsRoom ? Math.min(LINE, allMost) : LINE, allLeast);
    List<Double> widths = new ArrayList<>();
    for (int x = 0; x < least.length; x++) {
      widths.add((least[x] + given * (most[x] - least[x])) / whole);
    }
    return widths;
  }
}
