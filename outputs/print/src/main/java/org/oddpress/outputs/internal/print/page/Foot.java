package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.Side;

/**
 * What stands at the foot of one page, and what is left over for the next.
 *
 * @param shown layer by layer, and each in reading order
 */
record Foot(List<Part> shown, List<Part> leftOver) {
  /** The space above each layer, in which a rule is drawn. */
  static final float ABOVE_LAYER = 12;

  static final float BETWEEN_NOTES = 1.5f;
  private static final int FEWEST_LINES = 2;

  /** From top to bottom. The rest of a note from the page before heads its layer. */
  private static final Comparator<Part> ORDER =
      Comparator.comparingInt(Part::layer)
          .thenComparing(part -> part.slice().from() == 0)
          .thenComparingInt(Part::rank);

  /** Which notes have to start on the page. The others start there if there is room. */
  enum Start {
    ALL,
    FIRST_OF_EACH_LAYER,
    NONE
  }

  /**
   * A note, or the rest of one.
   *
   * @param layer the place of its series among the others
   * @param rank its place in reading order
   * @param isWhole whether it holds several notes, which must all stand on the page that calls them
   */
  record Part(Galley.Slice slice, Side side, int layer, int rank, boolean isWhole) {
    Part with(Galley.Slice lines) {
      return new Part(lines, side, layer, rank, isWhole);
    }
  }

  /**
   * Shares out the room. The notes that have to start get their first lines, and then each gets as
   * many more as fit, in order. Only the last one shown of a layer may be parted. A note that is
   * called from a note is added too.
   *
   * @return nothing if there is no room for those that have to start
   */
  static Optional<Foot> fit(List<Part> wanted, double room, NoteGalleys noteGalleys, Start start) {
    Shares shares = new Shares(noteGalleys, start);
    wanted.stream().sorted(ORDER).forEach(shares::add);
    if (shares.height > room && start != Start.NONE) {
      return Optional.empty();
    }
    for (int i = 0; i < shares.parts.size(); i++) {
      shares.grow(i, room);
    }
    List<Part> shown = new ArrayList<>();
    List<Part> leftOver = new ArrayList<>();
    for (int i = 0; i < shares.parts.size(); i++) {
      Part part = shares.parts.get(i);
      int count = shares.counts.get(i);
      if (count > 0) {
        shown.add(part.with(part.slice().first(count)));
      }
      if (count < part.slice().size()) {
        leftOver.add(part.with(part.slice().after(count)));
      }
    }
    shown.sort(ORDER);
    leftOver.sort(ORDER);
    return Optional.of(new Foot(shown, leftOver));
  }

  double height() {
    return shown.stream().mapToDouble(part -> part.slice().height() + BETWEEN_NOTES).sum()
        + ABOVE_LAYER * shown.stream().map(Part::layer).distinct().count();
  }

  /** How many lines each note has been given so far. */
  private static final class Shares {
    final List<Part> parts = new ArrayList<>();
    final List<Integer> counts = new ArrayList<>();
    private final NoteGalleys noteGalleys;
    private final Start start;
    private double height;

    Shares(NoteGalleys noteGalleys, Start start) {
      this.noteGalleys = noteGalleys;
      this.start = start;
    }

    void add(Part part) {
      int size = part.slice().size();
      int index = parts.size();
      boolean opensLayer = parts.stream().noneMatch(other -> other.layer() == part.layer());
      height += opensLayer ? ABOVE_LAYER : 0;
      parts.add(part);
      counts.add(0);
      if (start == Start.ALL || (start == Start.FIRST_OF_EACH_LAYER && opensLayer)) {
        // Three lines cannot be parted without leaving one alone.
        boolean isWhole = part.isWhole() || size <= FEWEST_LINES + 1 || hasNoteUnder(index);
        give(index, isWhole ? size : FEWEST_LINES);
        for (int i = 0; i < index; i++) {
          if (isUnfinished(i) && isAbove(i, index)) {
            give(i, parts.get(i).slice().size());
          }
        }
      }
    }

    private boolean isUnfinished(int index) {
      return counts.get(index) < parts.get(index).slice().size();
    }

    private boolean isAbove(int one, int other) {
      return parts.get(one).layer() == parts.get(other).layer()
          && ORDER.compare(parts.get(one), parts.get(other)) < 0;
    }

    private boolean hasNoteUnder(int index) {
      return IntStream.range(0, parts.size()).anyMatch(i -> isAbove(index, i));
    }

    private boolean hasUnfinishedAbove(int index) {
      return IntStream.range(0, parts.size()).anyMatch(i -> isUnfinished(i) && isAbove(i, index));
    }

    private void give(int index, int count) {
      Galley.Slice lines = parts.get(index).slice();
      int had = counts.set(index, count);
      height +=
          lines.first(count).height()
              - lines.first(had).height()
              + (had == 0 && count > 0 ? BETWEEN_NOTES : 0);
      int layer = parts.get(index).layer();
      noteGalleys.footnotes(lines.first(count).after(had).marks()).stream()
          .filter(called -> called.layer() != layer)
          .forEach(this::add);
      // Those that it calls in its own layer follow its end, even if it began on an earlier page.
      if (count == lines.size() && had < count) {
        noteGalleys.footnotes(lines.galley().whole().marks()).stream()
            .filter(called -> called.layer() == layer)
            .forEach(this::add);
      }
    }

    void grow(int index, double room) {
      int size = parts.get(index).slice().size();
      while (isUnfinished(index) && !hasUnfinishedAbove(index)) {
        List<Integer> countsBefore = List.copyOf(counts);
        double heightBefore = height;
        int had = counts.get(index);
        give(index, size - had == 2 && had > 0 ? size : had + 1);
        if (height > room) {
          parts.subList(countsBefore.size(), parts.size()).clear();
          counts.clear();
          counts.addAll(countsBefore);
          height = heightBefore;
          return;
        }
      }
    }
  }
}
