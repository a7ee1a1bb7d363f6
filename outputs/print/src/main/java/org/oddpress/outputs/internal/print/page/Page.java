package org.oddpress.outputs.internal.print.page;

import java.util.List;
import java.util.stream.Stream;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.GalleyLine;

/**
 * What stands on one page. Each y is measured down from the top of the text.
 *
 * @param opens whether a main division, or the book, begins on it
 * @param tableHead the repeated head of a table that began on an earlier page, or no lines
 * @param footRules the y of the rule above the apparatus, and of that above the footnotes
 */
public record Page(
    int number,
    boolean opens,
    Placed tableHead,
    Placed text,
    List<Placed> foot,
    List<Double> footRules,
    List<Placed> margin) {
  /** Lines in their place. */
  public record Placed(Galley.Slice slice, double y) {
    public double baseline(GalleyLine line) {
      return y + line.baseline() - slice.top();
    }
  }

  /** All but the repeated table head, in the order in which it is read. */
  public List<Placed> all() {
    return Stream.of(List.of(text), foot, margin).flatMap(List::stream).toList();
  }
}
