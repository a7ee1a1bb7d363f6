package org.oddpress.outputs.internal.print;

import java.util.Arrays;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.Grid;
import org.oddpress.outputs.internal.print.page.PageDesign;

/**
 * How a table is made to fit the page, estimated from the longest word of each column.
 *
 * @param scale the factor on the size of its type
 * @param longestWord the width in points above which a word is broken
 * @param holdsWords whether ordinary words stay whole
 */
record TableFit(float scale, float longestWord, boolean holdsWords) {
  /** The average width of a letter in a table, in ems of the text around it. */
  private static final float LETTER = 0.44f;

  private static final float PADDING = 0.75f;

  /** A longer word, such as an address on the web, is broken in any case. */
  private static final int LONGEST_WORD = 20;

  /** Below this factor, type is hard to read. */
  static final float READABLE = 0.6f;

  private static final float SMALLEST = 0.55f;

  static TableFit of(Table table, PageDesign design) {
    Grid grid = Grid.of(table);
    int[] letters = new int[grid.columns()];
    for (Grid.Line line : grid.lines()) {
      for (Grid.Slot slot : line.slots()) {
        for (String word : Spaces.tokens(Nodes.text(slot.cell().content()))) {
          int share = Math.min(LONGEST_WORD, word.length() / slot.columns());
          letters[slot.column()] = Math.max(letters[slot.column()], share);
        }
      }
    }
    float needed =
        (Arrays.stream(letters).sum() * LETTER + letters.length * PADDING) * design.fontSize();
    float scale = Math.min(1, design.textWidth() / needed);
    float em = design.fontSize() * Math.max(SMALLEST, scale);
    float equalShare = design.textWidth() / letters.length - PADDING * em;
    return scale < SMALLEST
        ? new TableFit(SMALLEST, Math.max(em, equalShare), false)
        : new TableFit(scale, Math.max(LONGEST_WORD * LETTER * em, equalShare), true);
  }
}
