package org.oddpress.outputs.internal.print.layout;

import java.util.BitSet;
import org.oddpress.outputs.internal.print.opentype.FontTable;

/** Reads the two ways in which layout tables speak of many glyphs: coverages and classes. */
final class GlyphSets {
  private static final int RANGE = 6;

  private GlyphSets() {}

  /** A glyph's index in a coverage, or -1. */
  static int index(FontTable table, int coverage, int glyph) {
    int records = coverage + 4;
    if (table.u16(coverage) == 1) {
      int found = table.floor(records, table.u16(coverage + 2), 2, glyph);
      return found >= 0 && table.u16(records + 2 * found) == glyph ? found : -1;
    }
    int range = range(table, coverage, glyph);
    return range < 0 ? -1 : table.u16(range + 4) + glyph - table.u16(range);
  }

  static int classOf(FontTable table, int classes, int glyph) {
    if (table.u16(classes) == 1) {
      int index = glyph - table.u16(classes + 2);
      return index >= 0 && index < table.u16(classes + 4) ? table.u16(classes + 6 + 2 * index) : 0;
    }
    int range = range(table, classes, glyph);
    return range < 0 ? 0 : table.u16(range + 4);
  }

  /** The place of the range that holds a glyph, or -1. */
  private static int range(FontTable table, int set, int glyph) {
    int found = table.floor(set + 4, table.u16(set + 2), RANGE, glyph);
    int range = set + 4 + RANGE * found;
    return found >= 0 && glyph <= table.u16(range + 2) ? range : -1;
  }

  static void addCovered(FontTable table, int coverage, BitSet glyphs) {
    for (int i = 0; i < table.u16(coverage + 2); i++) {
      if (table.u16(coverage) == 1) {
        glyphs.set(table.u16(coverage + 4 + 2 * i));
      } else {
        int range = coverage + 4 + RANGE * i;
        glyphs.set(table.u16(range), table.u16(range + 2) + 1);
      }
    }
  }
}
