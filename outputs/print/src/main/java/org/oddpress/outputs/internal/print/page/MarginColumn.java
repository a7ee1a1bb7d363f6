package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.line.Mark;

/** Stacks the notes in the outer margin, each as near to its line as the others allow. */
final class MarginColumn {
  private static final float GAP = 3;

  private final NoteGalleys noteGalleys;
  private final float height;
  private final List<Page.Placed> waiting = new ArrayList<>();

  MarginColumn(NoteGalleys noteGalleys, float height) {
    this.noteGalleys = noteGalleys;
    this.height = height;
  }

  boolean hasMore() {
    return !waiting.isEmpty();
  }

  /** Whether what one page leaves over may fill the margin of the next. */
  boolean isInUse() {
    return noteGalleys.hasMarginNotes();
  }

  double heightWaiting() {
    return waiting.stream().mapToDouble(note -> note.slice().height() + GAP).sum();
  }

  double heightFor(GalleyLine line) {
    return notesBeside(line).stream().mapToDouble(note -> note.height() + GAP).sum();
  }

  private List<Galley.Slice> notesBeside(GalleyLine line) {
    return line.marks(Mark.Margin.class).stream().map(noteGalleys::marginal).toList();
  }

  /** The column for a page; what it has no room for goes on at the top of the next. */
  List<Page.Placed> beside(List<Page.Placed> texts) {
    List<Page.Placed> wanted = new ArrayList<>(waiting);
    waiting.clear();
    for (Page.Placed text : texts) {
      for (GalleyLine line : text.slice().lines()) {
        for (Galley.Slice note : notesBeside(line)) {
          if (note.size() > 0) {
            double aboveBaseline = note.lines().get(0).baseline() - note.top();
            wanted.add(new Page.Placed(note, 0, text.baseline(line) - aboveBaseline));
          }
        }
      }
    }
    wanted.sort(Comparator.comparingDouble(Page.Placed::y));
    List<Page.Placed> column = new ArrayList<>();
    double room = height;
    double free = 0;
    for (Page.Placed note : wanted) {
      int count = waiting.isEmpty() ? note.slice().size() : 0;
      while (count > (column.isEmpty() ? 1 : 0) && note.slice().first(count).height() > room) {
        count--;
      }
      if (count < note.slice().size()) {
        waiting.add(new Page.Placed(note.slice().after(count), 0, Double.NEGATIVE_INFINITY));
      }
      if (count > 0) {
        Galley.Slice lines = note.slice().first(count);
        column.add(new Page.Placed(lines, 0, Math.max(free, note.y())));
        free = Math.max(free, note.y()) + lines.height() + GAP;
        room -= lines.height() + GAP;
      }
    }
    // Those that were pushed below the page push the others back up.
    double limit = height;
    for (int i = column.size() - 1; i >= 0; i--) {
      Page.Placed note = column.get(i);
      double y = Math.max(0, Math.min(note.y(), limit - note.slice().height()));
      column.set(i, note.at(y));
      limit = y - GAP;
    }
    return column;
  }
}
