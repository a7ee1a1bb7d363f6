package org.oddpress.outputs.internal.print.font;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.awt.geom.Point2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.opentype.Outlines;

/** Shapes Arabic, the scripts of India and their like, by the HarfBuzz that is a part of Java. */
final class PlatformShaper {
  /** From this code on, Java's glyphs stand for nothing. */
  private static final int NO_GLYPH = 0xFFFE;

  /** Measures glyphs without rounding to pixels. */
  private static final class Exact {
    static final FontRenderContext MEASURES = new FontRenderContext(null, false, true);

    private Exact() {}
  }

  private final Face face;
  private final Map<List<Boolean>, java.awt.Font> byFeatures = new HashMap<>();
  private boolean opened;
  private java.awt.@Nullable Font plain;

  PlatformShaper(Face face) {
    this.face = face;
  }

  /** Shapes a part of a text. Nothing on a Java without font support. */
  Optional<Glyphs> shape(
      Font font, Features features, String context, int start, int end, boolean rightToLeft) {
    int direction =
        rightToLeft ? java.awt.Font.LAYOUT_RIGHT_TO_LEFT : java.awt.Font.LAYOUT_LEFT_TO_RIGHT;
    return open(features.has("kern"), features.has("liga"))
        .map(
            own ->
                own.layoutGlyphVector(Exact.MEASURES, context.toCharArray(), start, end, direction))
        .map(
            vector ->
                Glyphs.of(
                    font,
                    clusters(vector, context.substring(start, end), rightToLeft),
                    rightToLeft));
  }

  /** The font at a size at which it is measured in its own units. */
  private synchronized Optional<java.awt.Font> open(boolean kerning, boolean ligatures) {
    if (!opened) {
      opened = true;
      try {
        plain =
            java.awt.Font.createFont(
                java.awt.Font.TRUETYPE_FONT, new ByteArrayInputStream(face.file.tables.asFile()));
      } catch (IOException
          | FontFormatException
          | RuntimeException
          | LinkageError
          | InternalError e) {
        plain = null;
      }
    }
    return Optional.ofNullable(plain)
        .map(
            font ->
                byFeatures.computeIfAbsent(
                    List.of(kerning, ligatures),
                    unused ->
                        font.deriveFont(
                            Map.of(
                                TextAttribute.SIZE,
                                (float) face.metrics().unitsPerEm(),
                                TextAttribute.KERNING,
                                kerning ? 1 : 0,
                                TextAttribute.LIGATURES,
                                ligatures ? 1 : 0))));
  }

  private List<Glyphs.Cluster> clusters(GlyphVector vector, String text, boolean rightToLeft) {
    // Both are keyed by the offset of the letter that the glyphs belong to.
    TreeMap<Integer, List<Outlines.Part>> groups = new TreeMap<>();
    Map<Integer, Integer> leftEdges = new HashMap<>();
    for (int i = 0; i < vector.getNumGlyphs(); i++) {
      int glyph = vector.getGlyphCode(i);
      if (glyph > 0 && glyph < NO_GLYPH) {
        int letter = letterAt(text, vector.getGlyphCharIndex(i));
        Point2D place = vector.getGlyphPosition(i);
        Outlines.Part part =
            new Outlines.Part(
                glyph, (int) Math.round(place.getX()), (int) -Math.round(place.getY()));
        groups.computeIfAbsent(letter, unused -> new ArrayList<>()).add(part);
        if (face.metrics().advance(glyph) > 0) {
          leftEdges.merge(letter, part.x(), Math::min);
        }
      }
    }
    int width = (int) Math.round(vector.getGlyphPosition(vector.getNumGlyphs()).getX());
    List<Glyphs.Cluster> clusters = new ArrayList<>();
    List<Integer> letters = List.copyOf(rightToLeft ? groups.descendingKeySet() : groups.keySet());
    int left = 0;
    for (int i = 0; i < letters.size(); i++) {
      int letter = letters.get(i);
      int right =
          Math.max(
              left,
              i + 1 < letters.size() ? leftEdges.getOrDefault(letters.get(i + 1), left) : width);
      List<Outlines.Part> parts = new ArrayList<>();
      for (Outlines.Part part : requireNonNull(groups.get(letter))) {
        parts.add(new Outlines.Part(part.glyph(), part.x() - left, part.y()));
      }
      String characters =
          Letters.copied(
              text.substring(letter, requireNonNullElse(groups.higherKey(letter), text.length())));
      clusters.add(
          new Glyphs.Cluster(
              letter,
              characters,
              new Outlines.Compound(parts, right - left),
              face.thousandths(right - left)));
      left = right;
    }
    return clusters;
  }

  private static int letterAt(String text, int offset) {
    int letter = offset;
    while (letter > 0
        && (Letters.isMark(text.codePointAt(letter))
            || Letters.isSelector(text.codePointAt(letter)))) {
      letter = text.offsetByCodePoints(letter, -1);
    }
    return letter;
  }
}
