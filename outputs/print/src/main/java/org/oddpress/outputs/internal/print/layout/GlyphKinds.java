package org.oddpress.outputs.internal.print.layout;

import org.oddpress.outputs.internal.print.opentype.FontTable;

/** What the table GDEF says of each glyph, and so which glyphs a lookup passes over. */
record GlyphKinds(FontTable table) {
  private static final int BASE = 1;
  private static final int LIGATURE = 2;
  private static final int MARK = 3;

  // The flags of a lookup.
  static final int IGNORED_KINDS = 0x0E;
  static final int HAS_MARK_SET = 0x10;

  boolean isMark(Slot slot) {
    return kind(slot) == MARK;
  }

  private int kind(Slot slot) {
    if (table.length() == 0 || table.u16(4) == 0) {
      return slot.isMark ? MARK : BASE;
    }
    return GlyphSets.classOf(table, table.u16(4), slot.glyph);
  }

  boolean isPassedOver(Slot slot, int flags, int markSet) {
    int kind = flags <= 1 ? 0 : kind(slot);
    if (kind == BASE || kind == LIGATURE || kind == MARK) {
      if ((flags & (1 << kind)) != 0) {
        return true;
      }
    }
    if (kind != MARK || table.length() == 0) {
      return false;
    }
    if ((flags & HAS_MARK_SET) != 0) {
      int sets = table.u16(12);
      return GlyphSets.index(table, sets + table.s32(sets + 4 + 4 * markSet), slot.glyph) < 0;
    }
    int wanted = flags >> 8;
    return wanted != 0 && GlyphSets.classOf(table, table.u16(10), slot.glyph) != wanted;
  }
}
