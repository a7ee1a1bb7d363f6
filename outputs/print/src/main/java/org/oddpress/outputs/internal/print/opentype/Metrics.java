package org.oddpress.outputs.internal.print.opentype;

import java.io.IOException;

/** The measures of a font, in its own units. */
public record Metrics(FontTable head, FontTable header, FontTable advances, int glyphs) {
  public static Metrics of(FontTables font) throws IOException {
    return new Metrics(
        font.table("head"), font.table("hhea"), font.table("hmtx"), font.table("maxp").u16(4));
  }

  public int unitsPerEm() {
    return head.u16(18);
  }

  public int ascent() {
    return header.s16(4);
  }

  /** A negative number. */
  public int descent() {
    return header.s16(6);
  }

  /** The box around all glyphs. */
  public Ink box() {
    return Ink.at(head, 36);
  }

  public int advance(int glyph) {
    return advances.u16(4 * Math.min(glyph, count() - 1));
  }

  int leftBearing(int glyph) {
    int at = glyph < count() ? 4 * glyph + 2 : 4 * count() + 2 * (glyph - count());
    return at < advances.length() ? advances.s16(at) : 0;
  }

  /** The glyphs after so many have the advance of the last. */
  private int count() {
    return header.u16(34);
  }
}
