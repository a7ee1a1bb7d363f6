package org.oddpress.outputs.internal.print.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.outputs.internal.print.font.Face;
import org.oddpress.outputs.internal.print.font.Glyphs;
import org.oddpress.outputs.internal.print.opentype.Outlines;

/**
 * The fonts of one PDF. It remembers how each run of glyphs is spelled, since a book repeats its
 * words.
 */
final class PdfFonts {
  /**
   * The room after a run is rounded to this, so that a glyph does not get a copy for every width.
   */
  private static final float STEP = 50;

  private final List<FontSubset> subsets = new ArrayList<>();
  private final Map<Face, FontSubset> open = new HashMap<>();
  private final IdentityHashMap<Glyphs, Spelling> spellings = new IdentityHashMap<>();

  /**
   * A run as a part of the array of a TJ operator.
   *
   * @param spacing the room after each cluster, in thousandths of the size
   * @param width how far it moves the pen, in the same unit
   */
  record Spelling(FontSubset font, String text, float spacing, int width) {}

  /**
   * Spells a run. Room between letters is made a part of their glyphs, or a reader would copy it as
   * spaces.
   *
   * @param after further room after its last letter, in thousandths of the size
   */
  Spelling spell(Glyphs glyphs, float spacing, float after) {
    if (after >= STEP) {
      return spellAnew(glyphs, spacing, Math.round(after / STEP) * STEP);
    }
    Spelling known = spellings.get(glyphs);
    if (known == null || known.spacing() != spacing) {
      known = spellAnew(glyphs, spacing, 0);
      spellings.put(glyphs, known);
    }
    return known;
  }

  private Spelling spellAnew(Glyphs glyphs, float spacing, float after) {
    FontSubset font = subset(glyphs.font().face());
    StringBuilder text = new StringBuilder("<");
    float wanted = 0;
    int pen = 0;
    for (int i = 0; i < glyphs.clusters().size(); i++) {
      Glyphs.Cluster cluster = glyphs.clusters().get(i);
      float room = Math.max(0, spacing) + (i + 1 == glyphs.clusters().size() ? after : 0);
      Outlines.Compound shape = widened(cluster.shape(), room, glyphs.font().face());
      int kerning = Math.round(wanted) - pen;
      if (kerning != 0) {
        text.append('>').append(-kerning).append('<');
      }
      String code = Syntax.code(font.code(shape, cluster.characters()));
      if (isPrivate(cluster.characters())) {
        // An archival PDF must say in so many words that such a character is meant.
        text.append(">]TJ/Span<</ActualText")
            .append(Syntax.text(cluster.characters()))
            .append(">>BDC[<")
            .append(code)
            .append(">]TJ EMC[<");
      } else {
        text.append(code);
      }
      pen += kerning + font.width(shape);
      wanted += cluster.width() + spacing;
    }
    return new Spelling(font, text.append('>').toString(), spacing, pen);
  }

  private static Outlines.Compound widened(Outlines.Compound shape, float room, Face face) {
    int units = Math.round(Math.min(room, 2000) / face.thousandths(1));
    return units == 0 ? shape : new Outlines.Compound(shape.parts(), shape.advance() + units);
  }

  private static boolean isPrivate(String characters) {
    for (int at = 0; at < characters.length(); at++) {
      if (Character.getType(characters.codePointAt(at)) == Character.PRIVATE_USE) {
        return true;
      }
    }
    return false;
  }

  private FontSubset subset(Face face) {
    FontSubset subset = open.get(face);
    if (subset == null || subset.isFull()) {
      subset = new FontSubset(face, "/F" + subsets.size());
      subsets.add(subset);
      open.put(face, subset);
    }
    return subset;
  }

  /** Writes the fonts, and returns their objects by the names that pages use. */
  Map<String, Integer> write(PdfObjects pdf) throws IOException {
    Map<String, Integer> objects = new HashMap<>();
    for (FontSubset subset : subsets) {
      objects.put(subset.resourceName, subset.write(pdf));
    }
    return objects;
  }
}
