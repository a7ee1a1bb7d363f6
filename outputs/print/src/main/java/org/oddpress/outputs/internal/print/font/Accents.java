package org.oddpress.outputs.internal.print.font;

import java.awt.font.GlyphVector;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Centres accents that their font has left out of place. Fonts have anchors for the common ones on
 * Latin letters, but often none for a superscript e, or for a dot on a Hebrew letter.
 */
final class Accents {
  private static final Pattern ABOVE =
      Pattern.compile(
          "[\\u0300-\\u0314\\u033D-\\u0344\\u0346\\u034A-\\u034C\\u0350-\\u0352\\u0357\\u035B\\u0363-\\u036F\\u1DC0\\u1DC1\\u1DC3-\\u1DC9\\u1DD1-\\u1DF5]");
  private static final Pattern BELOW =
      Pattern.compile(
          "[\\u0316-\\u0319\\u031C-\\u0320\\u0323-\\u0326\\u0329-\\u0333\\u0339-\\u033C\\u0347-\\u0349\\u0353-\\u0356]");
  private static final float GAP = Face.EM / 20;

  private Accents() {}

  static void place(GlyphVector vector, String text) {
    TreeMap<Integer, Integer> glyphs = new TreeMap<>();
    for (int i = 0; i < vector.getNumGlyphs(); i++) {
      if (vector.getGlyphCode(i) < Shaper.NO_GLYPH) {
        glyphs.putIfAbsent(vector.getGlyphCharIndex(i), i);
      }
    }
    Rectangle2D letter = null;
    for (Map.Entry<Integer, Integer> glyph : glyphs.entrySet()) {
      String character = text.substring(glyph.getKey(), glyph.getKey() + 1);
      boolean above = ABOVE.matcher(character).matches();
      Rectangle2D ink = vector.getGlyphVisualBounds(glyph.getValue()).getBounds2D();
      if (!Shaper.isMark(character.charAt(0))) {
        letter = ink;
      } else if (letter != null
          && !letter.isEmpty()
          && (above || BELOW.matcher(character).matches())) {
        double across = letter.getCenterX() - ink.getCenterX();
        double down =
            above
                ? Math.min(0, letter.getMinY() - GAP - ink.getMaxY())
                : Math.max(0, letter.getMaxY() + GAP - ink.getMinY());
        if (Math.abs(across) > letter.getWidth() / 3 || Math.abs(down) > GAP) {
          Point2D place = vector.getGlyphPosition(glyph.getValue());
          vector.setGlyphPosition(
              glyph.getValue(), new Point2D.Double(place.getX() + across, place.getY() + down));
          letter.add(letter.getCenterX(), (above ? ink.getMinY() : ink.getMaxY()) + down);
        }
      }
    }
  }
}
