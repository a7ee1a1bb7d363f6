package org.oddpress.outputs.internal.print.galley;

import java.util.ArrayList;
import java.util.List;

/**
 * Columns of one width that a block's lines are poured into.
 *
 * @param step the distance from one column's edge to the next one's
 * @param narrowing by how much a column is narrower than the page's text
 */
public record Columns(int count, float step, float narrowing, boolean rightToLeft) {
  public static final Columns NONE = new Columns(1, 0, 0, false);

  /** No column is narrower than so many points. */
  private static final float NARROWEST = 50;

  public static Columns of(int wanted, float whole, float gap, boolean rightToLeft) {
    int count = (int) Math.min(wanted, (whole + gap) / (NARROWEST + gap));
    float step = (whole + gap) / count;
    return count < 2 ? NONE : new Columns(count, step, whole - step + gap, rightToLeft);
  }

  /** Where a column begins, from the left. */
  public float x(int column) {
    return step * (rightToLeft ? count - 1 - column : column);
  }

  /** Cuts lines into columns that are as nearly of one height as they can be. */
  public List<Galley.Slice> balance(Galley.Slice lines) {
    List<Galley.Slice> best = List.of(lines);
    double tooLow = lines.height() / count / 2;
    double enough = lines.height();
    while (count > 1 && enough - tooLow > 0.5) {
      double height = (tooLow + enough) / 2;
      List<Galley.Slice> columns = fill(lines, height);
      if (columns.isEmpty()) {
        tooLow = height;
      } else {
        enough = height;
        best = columns;
      }
    }
    return best;
  }

  /** The columns at one height; none if the lines do not fit. */
  private List<Galley.Slice> fill(Galley.Slice lines, double height) {
    List<Galley.Slice> columns = new ArrayList<>();
    Galley.Slice rest = lines;
    while (rest.size() > 0) {
      int taken = 0;
      List<GalleyLine> own = rest.lines();
      for (int end = 1;
          end <= own.size() && own.get(end - 1).bottom - rest.top() <= height;
          end++) {
        taken =
            end == own.size() || own.get(end).breakAbove == GalleyLine.PageBreak.FREE ? end : taken;
      }
      if (taken == 0 || columns.size() == count) {
        return List.of();
      }
      columns.add(rest.first(taken));
      rest = rest.after(taken);
    }
    return columns;
  }
}
