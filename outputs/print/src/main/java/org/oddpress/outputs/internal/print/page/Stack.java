package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.List;
import org.oddpress.outputs.internal.print.galley.Columns;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.GalleyLine;

/** The text of a page from top to bottom. Lines that ask for columns are poured into them. */
record Stack(List<Page.Placed> placed, double height) {
  static Stack from(double top) {
    return new Stack(List.of(), top);
  }

  /** With more lines, and some room above them unless they are the first. */
  Stack with(Galley.Slice slice, double above) {
    List<Page.Placed> all = new ArrayList<>(placed);
    List<GalleyLine> lines = slice.lines();
    double y = height + (placed.isEmpty() || lines.isEmpty() ? 0 : above);
    for (int start = 0, end = 1; start < lines.size(); end++) {
      Columns columns = lines.get(start).columns();
      if (end == lines.size()
          || (lines.get(end).columns() != columns && !lines.get(end).columns().equals(columns))) {
        Galley.Slice run = slice.after(start).first(end - start);
        List<Galley.Slice> poured = columns.balance(run);
        double highest = 0;
        for (int i = 0; i < poured.size(); i++) {
          all.add(new Page.Placed(poured.get(i), columns.x(i), y));
          highest = Math.max(highest, poured.get(i).height());
        }
        y += highest + (end == lines.size() ? 0 : slice.galley().gapAbove(slice.from() + end));
        start = end;
      }
    }
    return new Stack(all, y);
  }
}
