package org.oddpress.outputs.internal.print.galley;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.outputs.internal.print.galley.GalleyLine.PageBreak;

/** Puts lines that stand side by side into one order, in which a page can end between them. */
final class ParallelRows {
  private ParallelRows() {}

  /** The cells of a table. A page should not end inside a row, and never ends inside a line. */
  static void interleaveCells(List<GalleyLine> lines, boolean isRow) {
    PageBreak above = lines.get(0).breakAbove;
    if (isRow) {
      lines.stream()
          .filter(line -> line.breakAbove != PageBreak.NEVER)
          .forEach(line -> line.breakAbove = PageBreak.POOR);
    }
    lines.sort(Comparator.comparingLong(line -> Math.round(line.bottom)));
    for (int i = 1; i < lines.size(); i++) {
      if (lines.get(i).top < lines.get(i - 1).bottom - 1) {
        lines.get(i).breakAbove = PageBreak.NEVER;
      }
    }
    lines.get(0).breakAbove = above;
  }

  /**
   * Parallel texts. A page can end wherever each of them allows it, and lines that are level stay
   * together.
   */
  static void interleaveTexts(List<GalleyLine> lines, PageBreak above) {
    lines.sort(Comparator.comparingLong(line -> Math.round(line.bottom)));
    Map<Integer, PageBreak> nextOfSide = new HashMap<>();
    for (int i = lines.size() - 1; i > 0; i--) {
      GalleyLine line = lines.get(i);
      nextOfSide.put(
          line.side.index(),
          line.breakAbove == PageBreak.FORCED ? PageBreak.FREE : line.breakAbove);
      boolean isLevel = line.bottom - lines.get(i - 1).bottom < line.content().height() / 3;
      // The texts begin on one page, even if one of them begins lower down.
      boolean isTooEarly =
          lines.subList(0, i).stream().noneMatch(earlier -> earlier.side.equals(line.side));
      line.breakAbove =
          isLevel || isTooEarly ? PageBreak.NEVER : Collections.max(nextOfSide.values());
    }
    lines.get(0).breakAbove = above;
  }
}
