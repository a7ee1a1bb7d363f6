package org.oddpress.outputs.internal.print.font;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.oddpress.outputs.internal.print.layout.Layout;
import org.oddpress.outputs.internal.print.layout.Slot;
import org.oddpress.outputs.internal.print.opentype.Outlines;

/**
 * Turns one run of characters into glyphs, for the scripts whose letters neither join nor change
 * places.
 */
final class Shaper {
  private static final String MISSING = "\u25A1?";
  private static final char NON_JOINER = '\u200C';

  private final Font font;
  private final Face face;
  private final String text;
  private final boolean rightToLeft;
  private final List<Slot> run = new ArrayList<>();

  /** The character that each mark's slot began as. */
  private final IdentityHashMap<Slot, Integer> marks = new IdentityHashMap<>(1);

  Shaper(Font font, String text, boolean rightToLeft) {
    this.font = font;
    this.face = font.face();
    this.text = text;
    this.rightToLeft = rightToLeft;
  }

  /**
   * Shapes the run.
   *
   * @param shown gives the characters that are shown for a letter with its marks
   */
  Glyphs shape(Layout.Plan plan, UnaryOperator<String> shown) {
    for (int start = 0, end; start < text.length(); start = end) {
      end = Letters.clusterEnd(text, start, text.length());
      String letter = shown.apply(text.substring(start, end));
      for (int at = 0; at < letter.length(); at += Character.charCount(letter.codePointAt(at))) {
        add(letter.codePointAt(at), start);
      }
    }
    plan.apply(run);
    run.removeIf(slot -> slot.glyph == 0);
    List<Glyphs.Cluster> clusters = new ArrayList<>(run.size());
    for (int first = 0, next = 1; first < run.size(); next++) {
      if (next == run.size() || run.get(next).cluster > run.get(first).cluster) {
        int end = next == run.size() ? text.length() : run.get(next).cluster;
        clusters.add(cluster(run.subList(first, next), end));
        first = next;
      }
    }
    if (rightToLeft) {
      Collections.reverse(clusters);
    }
    return Glyphs.of(font, clusters, rightToLeft);
  }

  private void add(int written, int cluster) {
    if (written == NON_JOINER) {
      // No ligature has glyph 0 in it.
      run.add(new Slot(0, cluster, false));
    } else if (!Letters.isInvisible(written)) {
      int character =
          rightToLeft && face.has(Letters.mirrored(written)) ? Letters.mirrored(written) : written;
      if (face.glyph(character) != 0) {
        addGlyph(character, cluster);
      } else if (face.has(character)) {
        Substitutes.of(character).codePoints().forEach(part -> addGlyph(part, cluster));
      } else {
        addGlyph(MISSING.charAt(face.has(MISSING.charAt(0)) ? 0 : 1), cluster);
      }
    }
  }

  private void addGlyph(int character, int cluster) {
    boolean isMark =
        Letters.isMark(character)
            && Character.getType(character) != Character.COMBINING_SPACING_MARK;
    Slot slot = new Slot(face.glyph(character), cluster, isMark);
    run.add(slot);
    if (isMark) {
      marks.put(slot, character);
    }
  }

  private Glyphs.Cluster cluster(List<Slot> slots, int end) {
    Slot first = slots.get(0);
    String characters = Letters.copied(text.substring(first.cluster, end));
    int width = 0;
    int unkerned = 0;
    for (Slot slot : slots) {
      width += slot.advance;
      unkerned += slot.advance == 0 ? 0 : face.metrics().advance(slot.glyph);
    }
    char letter = text.charAt(first.cluster);
    if (Substitutes.widthOfSpace(letter) > 0 && face.glyph(letter) == 0) {
      width = Math.round(Substitutes.widthOfSpace(letter) * face.metrics().unitsPerEm());
      unkerned = width;
    }
    List<Outlines.Part> parts =
        slots.size() == 1
            ? List.of(new Outlines.Part(first.glyph, first.x, first.y))
            : parts(slots, width);
    return new Glyphs.Cluster(
        first.cluster, characters, new Outlines.Compound(parts, unkerned), face.thousandths(width));
  }

  /** Places the glyphs of a cluster, from its left edge. */
  private List<Outlines.Part> parts(List<Slot> slots, int width) {
    List<Outlines.Part> parts = new ArrayList<>();
    Accents accents = new Accents(face);
    int pen = 0;
    for (Slot slot : slots) {
      int left = rightToLeft ? width - pen - slot.advance : pen;
      int base = slot.base == null ? -1 : slots.indexOf(slot.base);
      Outlines.Part origin = base < 0 ? new Outlines.Part(0, left, 0) : parts.get(base);
      Outlines.Part part = new Outlines.Part(slot.glyph, origin.x() + slot.x, origin.y() + slot.y);
      Integer mark = marks.get(slot);
      if (mark == null) {
        accents.beginLetter(part);
      } else if (base >= 0 && slots.get(base).isMark) {
        accents.keep(part);
      } else {
        part = accents.place(part, mark, base >= 0);
      }
      parts.add(part);
      pen += slot.advance;
    }
    return List.copyOf(parts);
  }
}
