package org.oddpress.outputs.internal.print.opentype;

import java.io.IOException;
import java.util.List;

/** The shapes of a font's glyphs. Threads may share them. */
public interface Outlines {
  /** A glyph of the font, moved by some of the font's units; y goes up. */
  record Part(int glyph, int x, int y) {}

  /** A glyph of a subset, put together from any number of the font's own. */
  record Compound(List<Part> parts, int advance) {}

  static Outlines of(FontTables font, Metrics metrics) throws IOException {
    return font.has("glyf") ? new TrueTypeOutlines(font, metrics) : new CffOutlines(font, metrics);
  }

  Ink ink(int glyph);

  /** Whether its subsets are TrueType files; else they are CFF fonts keyed by number. */
  boolean isTrueType();

  /** A font whose glyphs are these, in this order. */
  byte[] subset(String name, List<Compound> glyphs) throws IOException;
}
