package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
   * Shares out the room. Every note gets its first lines, so that it starts on the page that calls
   * it, and then as many more as fit, in order. A note that is called from a note is added too.
   *
   * @param squeeze whether to give a result even if not every note can start
   */
  static Optional<Foot> fit(
      List<Part> wanted, double room, NoteGalleys noteGalleys, boolean squeeze) {
    Shares shares = new Shares(noteGalleys, squeeze);
    wanted.forEach(shares::add);
    if (shares.height > room && !squeeze) {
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
    shown.sort(Comparator.comparingInt(Part::layer).thenComparingInt(Part::rank));
    leftOver.sort(Comparator.comparingInt(Part::layer).thenComparingInt(Part::rank));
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
    private final boolean squeeze;
    private double height;

    Shares(NoteGalleys noteGalleys, boolean squeeze) {
      this.noteGalleys = noteGalleys;
      this.squeeze = squeeze;
    }

    void add(Part part) {
      int size = part.slice().size();
      int index = parts.size();
      if (parts.stream().noneMatch(other -> other.layer() == part.layer())) {
        height += ABOVE_LAYER;
      }
      parts.add(part);
      counts.add(0);
      // Three lines cannot be parted without leaving one alone.
      int fewest = part.isWhole() || size <= FEWEST_LINES + 1 ? size : FEWEST_LINES;
      give(index, squeeze ? 0 : fewest);
    }

    private void give(int index, int count) {
      Galley.Slice lines = parts.get(index).slice();
      int had = counts.set(index, count);
      height +=
          lines.first(count).height()
              - lines.first(had).height()
              + (had == 0 && count > 0 ? BETWEEN_NOTES : 0);
      noteGalleys.footnotes(lines.first(count).after(had).marks()).forEach(this::add);
    }

    void grow(int index, double room) {
      int size = parts.get(index).slice().size();
      while (counts.get(index) < size) {
        int had = counts.get(index);
        int known = parts.size();
        double before = height;
        give(index, size - had == 2 && had > 0 ? size : had + 1);
        if (height > room) {
          counts.set(index, had);
          parts.subList(known, parts.size()).clear();
          counts.subList(known, counts.size()).clear();
          height = before;
          return;
        }
      }
    }
  }
}
