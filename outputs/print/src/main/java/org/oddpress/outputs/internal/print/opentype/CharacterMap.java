package org.oddpress.outputs.internal.print.opentype;

/** The glyph that a font has for each character. */
public final class CharacterMap {
  private final FontTable table;

  /** The Unicode map: one of format 12 if there is any, else one of format 4; else 0. */
  private final int map;

  public CharacterMap(FontTable table) {
    this.table = table;
    int best = 0;
    for (int i = 0, at = 4; i < table.u16(2); i++, at += 8) {
      int format = table.u16(table.s32(at + 4));
      boolean unicode = table.u16(at) == 0 || (table.u16(at) == 3 && table.u16(at + 2) != 0);
      if (unicode && (format == 12 || (format == 4 && best == 0))) {
        best = table.s32(at + 4);
      }
    }
    map = best;
  }

  public boolean isEmpty() {
    return map == 0;
  }

  /** The glyph, or 0 if the font has none. */
  public int glyph(int character) {
    try {
      if (isEmpty()) {
        return 0;
      }
      return table.u16(map) == 12 ? inGroups(character) : inSegments(character);
    } catch (IndexOutOfBoundsException damaged) {
      return 0;
    }
  }

  private int inGroups(int character) {
    int low = 0;
    int high = table.s32(map + 12) - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int group = map + 16 + 12 * middle;
      if (character < table.s32(group)) {
        high = middle - 1;
      } else if (character > table.s32(group + 4)) {
        low = middle + 1;
      } else {
        return table.s32(group + 8) + character - table.s32(group);
      }
    }
    return 0;
  }

  private int inSegments(int character) {
    // Four arrays of this size follow each other: ends, starts, differences and offsets.
    int size = table.u16(map + 6);
    int starts = map + 16 + size;
    int segment = 2 * table.floor(starts, size / 2, 2, character);
    if (segment < 0 || character > table.u16(map + 14 + segment)) {
      return 0;
    }
    int difference = table.u16(starts + size + segment);
    int offset = starts + 2 * size + segment;
    if (table.u16(offset) == 0) {
      return (character + difference) & 0xFFFF;
    }
    int glyph =
        table.u16(offset + table.u16(offset) + 2 * (character - table.u16(starts + segment)));
    return glyph == 0 ? 0 : (glyph + difference) & 0xFFFF;
  }
}
