package org.oddpress.outputs.internal.print.layout;

import org.jspecify.annotations.Nullable;

/** A glyph of a run that is being shaped. Measures are in the font's units, and y goes up. */
public final class Slot {
  public int glyph;

  /** The offset of the first character that it stands for. */
  public int cluster;

  public int advance;
  public int x;
  public int y;

  /** Whether it was made of a combining mark. */
  public final boolean isMark;

  /** The glyph that it hangs on as a mark. Its place is then measured from that one's. */
  public @Nullable Slot base;

  /** For a mark within a ligature, the index of the letter that it belongs to; else -1. */
  int component = -1;

  public Slot(int glyph, int cluster, boolean isMark) {
    this.glyph = glyph;
    this.cluster = cluster;
    this.isMark = isMark;
  }
}
