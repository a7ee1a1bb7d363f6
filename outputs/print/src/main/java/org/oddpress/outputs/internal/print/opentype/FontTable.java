package org.oddpress.outputs.internal.print.opentype;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** The bytes of one table of a font. Reading past its end throws, so a damaged font is noticed. */
public final class FontTable {
  static final FontTable EMPTY = new FontTable(new byte[0]);

  private final byte[] bytes;

  FontTable(byte[] bytes) {
    this.bytes = bytes;
  }

  public int length() {
    return bytes.length;
  }

  public int u8(int at) {
    return bytes[at] & 0xFF;
  }

  public int u16(int at) {
    return ((bytes[at] & 0xFF) << 8) | (bytes[at + 1] & 0xFF);
  }

  public int s16(int at) {
    return (short) u16(at);
  }

  public int s32(int at) {
    return (u16(at) << 16) | u16(at + 2);
  }

  /** The place that the offset at {@code base + field} leads to. */
  public int follow(int base, int field) {
    return base + u16(base + field);
  }

  /** A name of four letters. */
  public String tag(int at) {
    return new String(bytes, at, 4, StandardCharsets.ISO_8859_1);
  }

  byte[] copy(int at, int length) {
    Objects.checkFromIndexSize(at, length, bytes.length);
    return Arrays.copyOfRange(bytes, at, at + length);
  }

  byte[] copy() {
    return bytes.clone();
  }

  /**
   * Searches sorted records that each begin with a glyph.
   *
   * @return the index of the last that begins at or below this glyph, or -1
   */
  public int floor(int records, int count, int size, int glyph) {
    int low = 0;
    int high = count - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      if (u16(records + middle * size) <= glyph) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return high;
  }
}
