package org.oddpress.outputs.internal.print.page;

import java.util.List;
import java.util.stream.Stream;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.galley.Side;

/**
 * What stands on one page. Each x and y is measured from the upper left corner of its text.
 *
 * @param number its place in the book, from 1
 * @param firstLine the index in the galley of the first line that it could hold
 * @param tableHead the repeated head of a table that began on an earlier page, or no lines
 * @param footRules the rule above each layer of notes
 */
public record Page(
    int number,
    Folio folio,
    Kind kind,
    int firstLine,
    Placed tableHead,
    List<Placed> text,
    List<Placed> foot,
    List<FootRule> footRules,
    List<Placed> margin) {
  /** What stands in a page's margins. */
  public enum Kind {
    /** A running head and its number. */
    ORDINARY,
    /** Only its number, since a main division or the book begins on it. */
    OPENING,
    /** Nothing: it is blank, or one of the title leaves. */
    BARE
  }

  /** Lines in their place. */
  public record Placed(Galley.Slice slice, float x, double y) {
    public double baseline(GalleyLine line) {
      return y + line.baseline() - slice.top();
    }

    Placed at(double newY) {
      return new Placed(slice, x, newY);
    }
  }

  /** A rule at the beginning of the column of a side. */
  public record FootRule(Side side, double y, boolean rightToLeft) {}

  /** All but the repeated table head, in the order in which it is read. */
  public List<Placed> all() {
    return Stream.of(text, foot, margin).flatMap(List::stream).toList();
  }
}
