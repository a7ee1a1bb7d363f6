package org.oddpress.outputs.internal.print.font;

import java.util.List;

/** A run of text in one face, from left to right. Measures are in thousandths of its size. */
public sealed interface Glyphs {
  Face face();

  float width();

  /** Text with one glyph for each character, kerned. */
  record Plain(Face face, float width, String characters) implements Glyphs {}

  /**
   * Text whose glyphs and their places a shaping engine chose; the characters are in visual order.
   */
  record Shaped(Face face, float width, String characters, List<Glyph> glyphs) implements Glyphs {}

  /** A glyph of the face, and its offset from the start of the run; y goes down. */
  record Glyph(int code, float x, float y, boolean isMark) {}
}
