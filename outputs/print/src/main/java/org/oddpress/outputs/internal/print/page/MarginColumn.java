package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.List;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.Slug;
import org.oddpress.outputs.internal.print.line.Mark;

/**
 * Stacks what stands in the outer margin: each beside its line if it can be, and none on another.
 */
final class MarginColumn {
  private static final float GAP = 3;

  private final Asides asides;
  private final float height;
  private final List<Page.Placed> waiting = new ArrayList<>();

  MarginColumn(Asides asides, float height) {
    this.asides = asides;
    this.height = height;
  }

  boolean hasMore() {
    return !waiting.isEmpty();
  }

  double heightWaiting() {
    return waiting.stream().mapToDouble(note -> note.lines().height() + GAP).sum();
  }

  double heightFor(List<Mark> marks) {
    double sum = 0;
    for (Mark mark : marks) {
      sum +=
          mark instanceof Mark.Margin margin
              ? asides.marginal(margin.index()).whole().height() + GAP
              : 0;
    }
    return sum;
  }

  /** The column for a page; what it has no room for goes on at the top of the next. */
  List<Page.Placed> beside(Page.Placed text) {
    List<Page.Placed> wanted = new ArrayList<>(waiting);
    waiting.clear();
    for (Slug slug : text.lines().slugs()) {
      for (Mark mark : slug.marks()) {
        if (mark instanceof Mark.Margin margin
            && !asides.marginal(margin.index()).slugs().isEmpty()) {
          Galley.Slice note = asides.marginal(margin.index()).whole();
          wanted.add(
              new Page.Placed(
                  note, text.baseline(slug) - (note.slugs().get(0).baseline() - note.top())));
        }
      }
    }
    List<Page.Placed> column = new ArrayList<>();
    double room = height;
    double free = 0;
    for (Page.Placed note : wanted) {
      int count = waiting.isEmpty() ? note.lines().size() : 0;
      while (count > (column.isEmpty() ? 1 : 0) && note.lines().first(count).height() > room) {
        count--;
      }
      if (count < note.lines().size()) {
        waiting.add(new Page.Placed(note.lines().after(count), 0));
      }
      if (count > 0) {
        Galley.Slice lines = note.lines().first(count);
        column.add(new Page.Placed(lines, Math.max(free, note.y())));
        free = Math.max(free, note.y()) + lines.height() + GAP;
        room -= lines.height() + GAP;
      }
    }
    // Those that were pushed below the page push the others back up.
    double limit = height;
    for (int i = column.size() - 1; i >= 0; i--) {
      Page.Placed note = column.get(i);
      column.set(
          i,
          new Page.Placed(
              note.lines(), Math.max(0, Math.min(note.y(), limit - note.lines().height()))));
      limit = column.get(i).y() - GAP;
    }
    return column;
  }
}
