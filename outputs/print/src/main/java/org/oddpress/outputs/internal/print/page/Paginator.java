package org.oddpress.outputs.internal.print.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.galley.GalleyLine.Matter;
import org.oddpress.outputs.internal.print.galley.GalleyLine.PageBreak;
import org.oddpress.outputs.internal.print.galley.Side;
import org.oddpress.outputs.internal.print.page.PageFiller.Ending;
import org.oddpress.outputs.internal.print.page.PageFiller.Rest;

/**
 * Cuts the galley into pages: numbers them, adds blank ones, and makes those that face each other
 * end level.
 */
public final class Paginator {
  /** Pages that differ by less than so many points look level. */
  private static final double LEVEL = 9;

  /** Two pages may be made so many points shorter, about two lines, to end level. */
  private static final double MOST_SHORTENING = 38;

  private final Galley text;
  private final NoteGalleys noteGalleys;
  private final float height;
  private final IntFunction<Numerals> numerals;
  private final MarginColumn margin;
  private final List<Page> pages = new ArrayList<>();
  private Rest rest = new Rest(0, List.of(), List.of());
  private int frontPages;
  private boolean inFront;

  /** The numerals are those of a page of the main text, by its place in the book. */
  public Paginator(
      Galley text, NoteGalleys noteGalleys, float height, IntFunction<Numerals> numerals) {
    this.text = text;
    this.noteGalleys = noteGalleys;
    this.height = height;
    this.numerals = numerals;
    this.margin = new MarginColumn(noteGalleys, height);
    inFront = !text.lines().isEmpty() && text.lines().get(0).matter() != Matter.MAIN;
  }

  /** Some pages, and after them those of this galley. */
  public List<Page> after(List<Page> earlier) {
    if (!earlier.isEmpty()) {
      pages.addAll(earlier);
      frontPages = earlier.size() - earlier.get(earlier.size() - 1).folio().value();
      inFront = false;
    }
    do {
      GalleyLine first = nextLine(rest);
      boolean hasFacingNotes = rest.notes().stream().anyMatch(part -> part.side().isFacing());
      boolean isFacing = first != null && first.side().isFacing();
      boolean opens = first != null && first.breakAbove() == PageBreak.FORCED;
      if (first != null
          && opens
          && !rest.notes().isEmpty()
          && (first.opensOn() != GalleyLine.Opening.ANY || isFacing != hasFacingNotes)) {
        add(filler(rest, height, 1).onlyNotes(), height, hasFacingNotes);
      } else if (!rest.floats().isEmpty()) {
        addPair();
      } else {
        if (opens) {
          addBlanksBefore(requireNonNull(first));
        }
        if (isFacing || hasFacingNotes) {
          addSpread();
        } else {
          addPair();
        }
      }
    } while (nextLine(rest) != null
        || !rest.notes().isEmpty()
        || !rest.floats().isEmpty()
        || margin.hasMore());
    return pages;
  }

  private @Nullable GalleyLine nextLine(Rest from) {
    return from.next() < text.lines().size() ? text.lines().get(from.next()) : null;
  }

  private boolean isNextARecto() {
    return pages.size() % 2 == 0;
  }

  private void addBlanksBefore(GalleyLine first) {
    boolean endsFront = inFront && first.matter() == Matter.MAIN;
    if ((endsFront || first.opensOn() == GalleyLine.Opening.RECTO) && !isNextARecto()) {
      addBlank();
    }
    inFront &= !endsFront;
    if (first.opensOn() == GalleyLine.Opening.VERSO && isNextARecto()) {
      addBlank();
    }
  }

  private void addBlank() {
    Page.Placed none = new Page.Placed(text.slice(0, 0), 0, 0);
    addPage(
        new Page(
            pages.size() + 1,
            folio(1),
            Page.Kind.BARE,
            rest.next(),
            none,
            List.of(),
            List.of(),
            List.of(),
            List.of()));
  }

  private void addPage(Page page) {
    pages.add(page);
    frontPages += inFront ? 1 : 0;
  }

  /** The number of the page that is so many after the last one. */
  private Folio folio(int ahead) {
    int number = pages.size() + ahead;
    return inFront
        ? new Folio(Numerals.LOWER_ROMAN, number)
        : new Folio(numerals.apply(number), number - frontPages);
  }

  private PageFiller filler(Rest from, double depth, int ahead) {
    return new PageFiller(text, noteGalleys, margin, from, depth, folio(ahead + 1));
  }

  /** Adds a page, and with a verso the recto that faces it, unless that begins something new. */
  private void addPair() {
    Ending verso = filler(rest, height, 1).fill();
    if (isNextARecto() || !goesOn(verso) || margin.isInUse()) {
      add(verso, height, false);
      return;
    }
    Ending recto = filler(verso.rest(), height, 2).fill();
    double depth = height;
    List<Ending> tried = List.of(verso, recto);
    while (goesOn(tried.get(0)) && goesOn(tried.get(1)) && !areLevel(tried, depth)) {
      depth = Math.min(bottom(tried.get(0), depth), bottom(tried.get(1), depth)) + 0.02;
      if (depth < height - MOST_SHORTENING) {
        break;
      }
      Ending shorter = filler(rest, depth, 1).fill();
      tried = List.of(shorter, goesOn(shorter) ? filler(shorter.rest(), depth, 2).fill() : shorter);
    }
    boolean isBetter =
        depth >= height - MOST_SHORTENING && goesOn(tried.get(0)) && goesOn(tried.get(1));
    for (Ending page : isBetter ? tried : List.of(verso, recto)) {
      add(page, isBetter ? depth : height, false);
    }
  }

  private static boolean areLevel(List<Ending> pair, double depth) {
    return Math.abs(bottom(pair.get(0), depth) - bottom(pair.get(1), depth)) < LEVEL;
  }

  /** Notes stand on the bottom of the page. */
  private static double bottom(Ending page, double depth) {
    return page.feet().height() > 0 ? depth : Math.min(depth, page.text().height());
  }

  private boolean goesOn(Ending page) {
    GalleyLine next = nextLine(page.rest());
    return next != null && next.breakAbove() != PageBreak.FORCED;
  }

  /** Adds two pages with parallel texts, which are filled as one. */
  private void addSpread() {
    if (isNextARecto()) {
      addBlank();
    }
    add(filler(rest, height, 2).fill(), height, true);
  }

  private void add(Ending ending, double depth, boolean isSpread) {
    if (isSpread && isNextARecto()) {
      addBlank();
    }
    for (int index = 0; index < (isSpread ? 2 : 1); index++) {
      int shown = index;
      addPage(
          page(ending, depth, isSpread, side -> !isSpread || Math.max(0, side.index()) == shown));
    }
    rest = ending.rest();
  }

  private Page page(Ending ending, double depth, boolean isSpread, Predicate<Side> isShown) {
    List<Page.Placed> placed = new ArrayList<>();
    for (Page.Placed both : ending.text().placed()) {
      Galley.Slice own = isSpread ? both.slice().only(isShown) : both.slice();
      if (own.size() > 0) {
        placed.add(new Page.Placed(own, both.x(), both.y() + own.top() - both.slice().top()));
      }
    }
    List<Page.Placed> foot = new ArrayList<>();
    List<Page.FootRule> rules = new ArrayList<>();
    ending
        .feet()
        .place(
            isShown,
            ending.text().placed().isEmpty() ? ending.feet().height() : depth,
            foot,
            rules);
    Galley.Slice head = isSpread ? ending.tableHead().only(isShown) : ending.tableHead();
    return new Page(
        pages.size() + 1,
        folio(1),
        kind(ending),
        rest.next(),
        new Page.Placed(head, 0, 0),
        placed,
        foot,
        rules,
        margin.beside(placed));
  }

  private Page.Kind kind(Ending ending) {
    GalleyLine first = nextLine(rest);
    if (first == null || ending.rest().next() == rest.next()) {
      return Page.Kind.ORDINARY;
    }
    if (first.matter() == Matter.TITLE) {
      return Page.Kind.BARE;
    }
    return rest.next() == 0 || first.breakAbove() == PageBreak.FORCED
        ? Page.Kind.OPENING
        : Page.Kind.ORDINARY;
  }
}
