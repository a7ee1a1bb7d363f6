package org.oddpress.outputs.internal.print.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.oddpress.outputs.internal.print.opentype.FontTable;

/** One step of a feature: a list of subtables, of which the first that fits is applied. */
final class Lookup {
  final int flags;
  final int markSet;
  final List<Subtable> subtables = new ArrayList<>();

  /** The glyphs at which any subtable can apply. */
  final BitSet firstGlyphs = new BitSet();

  /**
   * A subtable's type and place.
   *
   * @param coverage the place of the glyphs at which it can apply
   */
  record Subtable(int type, int at, int coverage) {}

  /**
   * Reads a lookup.
   *
   * @param contextType the table's number for contextual lookups. The chained ones have the next,
   *     and then come the extensions, which only lead to another subtable.
   */
  Lookup(FontTable table, int at, int contextType) {
    flags = table.u16(at + 2);
    int count = table.u16(at + 4);
    markSet = (flags & GlyphKinds.HAS_MARK_SET) == 0 ? 0 : table.u16(at + 6 + 2 * count);
    for (int i = 0; i < count; i++) {
      int type = table.u16(at);
      int subtable = table.follow(at, 6 + 2 * i);
      if (type == contextType + 2) {
        type = table.u16(subtable + 2);
        subtable += table.s32(subtable + 4);
      }
      int field = 2;
      if (table.u16(subtable) == 3) {
        field = type == contextType ? 6 : 6 + 2 * table.u16(subtable + 2);
      }
      int coverage = table.follow(subtable, field);
      subtables.add(new Subtable(type, subtable, coverage));
      GlyphSets.addCovered(table, coverage, firstGlyphs);
    }
  }
}
