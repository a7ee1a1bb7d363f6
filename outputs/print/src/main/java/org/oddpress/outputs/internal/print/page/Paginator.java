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

/** Cuts the galley into pages, each with the notes that its lines call. */
public final class Paginator {
  /** The share of a page that may stay empty to avoid parting a note, a row or a figure. */
  private static final double MOST_WASTE = 0.25;

  private final Galley text;
  private final NoteGalleys noteGalleys;
  private final float height;
  private final MarginColumn margin;
  private List<Foot.Part> carried = List.of();
  private int next;

  /** A way to end the page: before the line {@code end}. */
  private record Ending(int end, Foot foot, double waste) {}

  public Paginator(Galley text, NoteGalleys noteGalleys, float height) {
    this.text = text;
    this.noteGalleys = noteGalleys;
    this.height = height;
    this.margin = new MarginColumn(noteGalleys, height);
  }

  public List<Page> pages() {
    List<Page> pages = new ArrayList<>();
    do {
      pages.add(page(pages.size() + 1));
    } while (next < text.lines().size() || !carried.isEmpty() || margin.hasMore());
    return pages;
  }

  private Page page(int number) {
    Optional<GalleyLine> first = text.whole().after(next).lines().stream().findFirst();
    Galley.Slice head =
        first.flatMap(GalleyLine::tableHead).map(Galley::whole).orElse(text.slice(0, 0));
    Ending ending = ending(height - head.height());
    Page.Placed placed = new Page.Placed(text.slice(next, ending.end()), head.height());
    boolean hasText = ending.end() > next;
    boolean opens = hasText && (next == 0 || first.orElseThrow().breakAbove() == PageBreak.FORCED);
    next = ending.end();
    carried = ending.foot().leftOver();

    List<Page.Placed> foot = new ArrayList<>();
    List<Double> rules = new ArrayList<>();
    double y = hasText ? height - ending.foot().height() : 0;
    Foot.Part previous = null;
    for (Foot.Part part : ending.foot().shown()) {
      if (previous == null || previous.isApparatus() != part.isApparatus()) {
        rules.add(y + Foot.ABOVE_LAYER * 0.7);
        y += Foot.ABOVE_LAYER;
      }
      foot.add(new Page.Placed(part.slice(), y));
      y += part.slice().height() + Foot.BETWEEN_NOTES;
      previous = part;
    }
    Page.Placed tableHead = new Page.Placed(hasText ? head : text.slice(0, 0), 0);
    return new Page(number, opens, tableHead, placed, foot, rules, margin.beside(placed));
  }

  /**
   * Adds lines while they fit with their notes, and takes the best of the endings met on the way.
   */
  private Ending ending(double room) {
    List<GalleyLine> lines = text.lines();
    List<Foot.Part> notes = new ArrayList<>(carried);
    List<Mark.Variant> entries = new ArrayList<>();
    List<Foot.Part> apparatus = List.of();
    double inMargin = margin.heightWaiting();
    Map<PageBreak, Ending> last = new EnumMap<>(PageBreak.class);
    for (int end = next + 1; end <= lines.size(); end++) {
      GalleyLine line = lines.get(end - 1);
      notes.addAll(noteGalleys.footnotes(line.marks()));
      if (entries.addAll(line.marks(Mark.Variant.class))) {
        apparatus = List.of(noteGalleys.apparatus(entries));
      }
      inMargin += margin.heightFor(line);
      // Notes that the margin has no room for would drift away from their lines.
      if (inMargin > height && last.containsKey(PageBreak.FREE) && margin.heightFor(line) > 0) {
        break;
      }
      List<Foot.Part> wanted = Stream.concat(notes.stream(), apparatus.stream()).toList();
      double left = room - text.slice(next, end).height() + 0.01;
      Optional<Foot> foot = Foot.fit(wanted, left, noteGalleys, false);
      if (foot.isEmpty()) {
        if (last.isEmpty() && carried.isEmpty()) {
          return new Ending(end, Foot.fit(wanted, left, noteGalleys, true).orElseThrow(), 0);
        }
        break;
      }
      Ending here = new Ending(end, foot.get(), (left - foot.get().height()) / height);
      PageBreak pageBreak = end == lines.size() ? PageBreak.FORCED : lines.get(end).breakAbove();
      boolean parted = !here.foot().leftOver().isEmpty();
      if (parted && pageBreak != PageBreak.NEVER) {
        Ending whole = last.get(PageBreak.FREE);
        return whole != null && here.foot().leftOver().size() > 1 && whole.waste() < MOST_WASTE
            ? whole
            : here;
      }
      if (pageBreak == PageBreak.FORCED) {
        return here;
      }
      last.put(pageBreak, here);
    }
    return best(last);
  }

  /** Chooses among the last endings of each kind that fitted. */
  private Ending best(Map<PageBreak, Ending> last) {
    Ending free = last.get(PageBreak.FREE);
    Ending poor = last.get(PageBreak.POOR);
    if (free != null && (poor == null || poor.end() <= free.end())) {
      return free;
    }
    if (poor != null) {
      return free != null && (free.waste() <= MOST_WASTE || fitsOnAPage(free.end())) ? free : poor;
    }
    Ending any = last.get(PageBreak.NEVER);
    return any != null && carried.isEmpty() ? any : onlyNotes();
  }

  /** Whether the lines that should stay together from this one on fit easily on a new page. */
  private boolean fitsOnAPage(int start) {
    int end = start + 1;
    while (end < text.lines().size()
        && text.lines().get(end).breakAbove().compareTo(PageBreak.POOR) >= 0
        && text.slice(start, end).height() <= height) {
      end++;
    }
    return text.slice(start, end).height() <= height * 0.6;
  }

  private Ending onlyNotes() {
    Foot foot = Foot.fit(carried, height, noteGalleys, true).orElseThrow();
    if (foot.shown().isEmpty() && !carried.isEmpty()) {
      // The note's next line is higher than a page, so it has to overhang.
      Galley.Slice rest = carried.get(0).slice();
      double room = rest.first(Math.min(2, rest.size())).height() + 3 * Foot.ABOVE_LAYER;
      foot = Foot.fit(carried, room, noteGalleys, true).orElseThrow();
    }
    return new Ending(next, foot, 0);
  }
}
