package org.oddpress.outputs.internal.print.font;

import java.util.List;

/** A run of text in one face, from left to right. Measures are in thousandths of its size. */
public sealed interface Glyphs {
  Face face();

  float width();

  /** Text with one glyph for each character, kerned. */
  record Plain(Face face, float width, String characters) implements Glyphs {}

  /** Text whose glyphs and their places a shaping engine chose. */
  record Shaped(Face face, float width, List<Cluster> clusters) implements Glyphs {}

  /** A stretch of a run, the characters that it stands for, and the glyphs that show them. */
  record Cluster(String characters, float x, float width, List<Glyph> glyphs) {}

  /** A glyph of the face, and its offset from the start of the run; y goes down. */
  record Glyph(int code, float x, float y) {}
}
