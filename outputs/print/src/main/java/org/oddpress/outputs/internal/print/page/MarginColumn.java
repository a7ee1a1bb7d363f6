package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.List;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.Slug;
import org.oddpress.outputs.internal.print.line.Mark;

/** Stacks the notes in the outer margin, each as near to its line as the others allow. */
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

  double heightFor(Slug slug) {
    return notesBeside(slug).stream().mapToDouble(note -> note.height() + GAP).sum();
  }

  private List<Galley.Slice> notesBeside(Slug slug) {
    return slug.marks(Mark.Margin.class).stream().map(asides::marginal).toList();
  }

  /** The column for a page; what it has no room for goes on at the top of the next. */
  List<Page.Placed> beside(Page.Placed text) {
    List<Page.Placed> wanted = new ArrayList<>(waiting);
    waiting.clear();
    for (Slug slug : text.lines().slugs()) {
      for (Galley.Slice note : notesBeside(slug)) {
        if (note.size() > 0) {
          double aboveBaseline = note.slugs().get(0).baseline() - note.top();
          wanted.add(new Page.Placed(note, text.baseline(slug) - aboveBaseline));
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
      double y = Math.max(0, Math.min(note.y(), limit - note.lines().height()));
      column.set(i, new Page.Placed(note.lines(), y));
      limit = y - GAP;
    }
    return column;
  }
}
