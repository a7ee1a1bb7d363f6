package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.galley.GalleyLine.PageBreak;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.page.Foot.Start;

/**
 * Fills one page, or two that face each other: adds lines while they fit with their notes, and
 * takes the best ending.
 */
final class PageFiller {
  /** The share of a page that may stay empty to avoid parting a note, a row or a figure. */
  private static final double MOST_WASTE = 0.25;

  /** The share that may stay empty so that each note starts on the page that calls it. */
  private static final double MOST_WASTE_FOR_NOTES = 0.5;

  /** The room between a figure that has floated and the text. */
  private static final double BESIDE_FLOAT = 12;

  /**
   * What is still to be set.
   *
   * @param next the index of the next line of the text
   * @param notes what is left over of notes
   * @param floats the figures and tables that wait for a page with room
   */
  record Rest(int next, List<Foot.Part> notes, List<Galley.Slice> floats) {}

  /**
   * A way to end the page.
   *
   * @param waste the share of the page that stays empty
   */
  record Ending(Galley.Slice tableHead, Stack text, Feet feet, Rest rest, double waste) {}

  private final Galley text;
  private final List<GalleyLine> lines;
  private final NoteGalleys noteGalleys;
  private final MarginColumn margin;
  private final Rest start;
  private final double depth;
  private final Folio following;
  private final Galley.Slice tableHead;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Galley.Slice> waiting;
  private final Map<PageBreak, Ending> last = new EnumMap<>(PageBreak.class);

  /**
   * What stands above the lines that are being added, where those begin, and the room before them.
   */
  private Stack above;

  private int from;
  private double gap = BESIDE_FLOAT;

  /**
   * Begins a page.
   *
   * @param following the number of the page on which the text goes on
   */
  PageFiller(
      Galley text,
      NoteGalleys noteGalleys,
      MarginColumn margin,
      Rest start,
      double depth,
      Folio following) {
    this.text = text;
    this.lines = text.lines();
    this.noteGalleys = noteGalleys;
    this.margin = margin;
    this.start = start;
    this.depth = depth;
    this.following = following;
    from = start.next();
    waiting = new ArrayList<>(start.floats());
    tableHead =
        text.whole().after(from).lines().stream()
            .findFirst()
            .flatMap(GalleyLine::tableHead)
            .map(Galley::whole)
            .orElse(text.slice(0, 0));
    above = Stack.from(tableHead.height());
  }

  Ending fill() {
    addWaitingFloats();
    if (!start.floats().isEmpty()
        && tableHead.size() == 0
        && (from == lines.size() || lines.get(from).breakAbove() == PageBreak.FORCED)) {
      return best();
    }
    double inMargin = margin.heightWaiting();
    for (int end = from + 1; end <= lines.size(); end++) {
      GalleyLine line = lines.get(end - 1);
      if (line.floatingLines() > 0 && mustFloat(end - 1)) {
        end = defer(end - 1);
      } else {
        marks.addAll(line.marks());
        inMargin += margin.heightFor(line);
        // Notes that the margin has no room for would drift away from their lines.
        if (inMargin > depth && last.containsKey(PageBreak.FREE) && margin.heightFor(line) > 0) {
          break;
        }
      }
      Ending here = ending(end, Start.ALL).orElse(null);
      if (here == null && mayPutOffNotes()) {
        here = ending(end, Start.FIRST_OF_EACH_LAYER).orElse(null);
      }
      if (here == null) {
        return last.isEmpty() && start.notes().isEmpty()
            ? ending(end, Start.NONE).orElseThrow()
            : best();
      }
      PageBreak pageBreak = end == lines.size() ? PageBreak.FORCED : lines.get(end).breakAbove();
      if (!here.rest().notes().isEmpty() && pageBreak != PageBreak.NEVER) {
        Ending whole = last.get(PageBreak.FREE);
        return whole != null && here.rest().notes().size() > 1 && whole.waste() < MOST_WASTE
            ? whole
            : here;
      }
      if (pageBreak == PageBreak.FORCED) {
        return here;
      }
      last.put(pageBreak, here);
    }
    return best();
  }

  /**
   * Whether notes may wait for the next page, behind a long one that is parted. They do if the page
   * would otherwise be mostly empty.
   */
  private boolean mayPutOffNotes() {
    return start.notes().isEmpty()
        && Stream.of(PageBreak.FREE, PageBreak.POOR)
            .flatMap(kind -> Stream.ofNullable(last.get(kind)))
            .allMatch(ending -> ending.waste() > MOST_WASTE_FOR_NOTES);
  }

  /** The page as it would be if it ended before a line; nothing if that does not fit. */
  private Optional<Ending> ending(int end, Start ofNotes) {
    Stack stack = above.with(text.slice(from, end), gap);
    double left = depth - stack.height() + 0.01;
    if (left < 0 && ofNotes != Start.NONE) {
      return Optional.empty();
    }
    List<Foot.Part> wanted = new ArrayList<>(start.notes());
    wanted.addAll(noteGalleys.parts(marks, new LineCount.Extent(start.next(), end, following)));
    return Feet.fit(wanted, left, noteGalleys, ofNotes)
        .map(
            feet ->
                new Ending(
                    tableHead,
                    stack,
                    feet,
                    new Rest(end, feet.leftOver(), List.copyOf(waiting)),
                    (left - feet.height()) / depth));
  }

  /** Floats go to the top, but not into the middle of a table. */
  private void addWaitingFloats() {
    while (!waiting.isEmpty() && tableHead.size() == 0) {
      Stack before = above;
      int known = marks.size();
      Galley.Slice next = waiting.remove(0);
      above = above.with(next, BESIDE_FLOAT);
      marks.addAll(next.marks());
      boolean isAlone = before.placed().isEmpty() && start.notes().isEmpty();
      Optional<Ending> ending = ending(from, isAlone ? Start.NONE : Start.ALL);
      if (ending.isEmpty()) {
        above = before;
        marks.subList(known, marks.size()).clear();
        waiting.add(0, next);
        return;
      }
      last.put(PageBreak.FREE, ending.get());
    }
  }

  /** Whether what begins at a line has to wait for a later page. Floats keep their order. */
  private boolean mustFloat(int first) {
    int end = first + lines.get(first).floatingLines();
    boolean isAlone = first == from && above.placed().isEmpty();
    if (isAlone
        || text.slice(first, end).height() > depth
        || lines.get(first).breakAbove() != PageBreak.FREE) {
      return false;
    }
    int known = marks.size();
    marks.addAll(text.slice(first, end).marks());
    boolean fits = waiting.isEmpty() && ending(end, Start.ALL).isPresent();
    marks.subList(known, marks.size()).clear();
    return !fits;
  }

  /** Returns the index of the line after the float. */
  private int defer(int first) {
    int end = first + lines.get(first).floatingLines();
    waiting.add(text.slice(first, end));
    above = above.with(text.slice(from, first), gap);
    // The float takes its own margin with it, but not that of a figure before it.
    boolean followsWords =
        first > 0 && lines.get(first - 1).numbering() != GalleyLine.Numbering.NONE;
    if (first > from) {
      gap =
          followsWords
              ? Math.max(0, text.gapAbove(end) - text.gapAbove(first))
              : text.gapAbove(first);
    }
    from = end;
    return end;
  }

  /** Chooses among the last endings of each kind that fitted. */
  private Ending best() {
    Ending free = last.get(PageBreak.FREE);
    Ending poor = last.get(PageBreak.POOR);
    if (free != null && (poor == null || poor.rest().next() <= free.rest().next())) {
      return free;
    }
    if (poor != null) {
      return free != null && (free.waste() <= MOST_WASTE || fitsOnAPage(free.rest().next()))
          ? free
          : poor;
    }
    Ending any = last.get(PageBreak.NEVER);
    return any != null && start.notes().isEmpty() ? any : onlyNotes();
  }

  /** Whether the lines that should stay together from this one on fit easily on a new page. */
  private boolean fitsOnAPage(int first) {
    int end = first + 1;
    while (end < lines.size()
        && lines.get(end).breakAbove().compareTo(PageBreak.POOR) >= 0
        && text.slice(first, end).height() <= depth) {
      end++;
    }
    return text.slice(first, end).height() <= depth * 0.6;
  }

  /** A page with nothing but what is left over of notes. */
  Ending onlyNotes() {
    Feet feet = Feet.fit(start.notes(), depth, noteGalleys, Start.NONE).orElseThrow();
    if (feet.height() == 0 && !start.notes().isEmpty()) {
      // The note's next line is higher than a page, so it has to overhang.
      Galley.Slice rest = start.notes().get(0).slice();
      feet =
          Feet.fit(
                  start.notes(),
                  rest.first(Math.min(2, rest.size())).height() + 3 * Foot.ABOVE_LAYER,
                  noteGalleys,
                  Start.NONE)
              .orElseThrow();
    }
    return new Ending(
        text.slice(0, 0),
        Stack.from(0),
        feet,
        new Rest(start.next(), feet.leftOver(), start.floats()),
        0);
  }
}
