package org.oddpress.outputs.internal.print.font;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.awt.Font;
import java.awt.font.GlyphVector;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Turns characters into glyphs: directly where that is right, else through the JDK's HarfBuzz. */
public final class Shaper {
  /** From this code on, the JDK's glyphs stand for nothing. */
  static final int NO_GLYPH = 0xFFFE;

  private static final String MIRRORED = "()[]{}<>«»‹›⟨⟩⟦⟧";
  private static final char MISSING = '\u25A1';

  private Shaper() {}

  public static boolean isMark(int c) {
    int type = c < 0x300 ? 0 : Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  static boolean isInvisible(int c) {
    return c < ' '
        || (c >= 0x7F
            && (Character.isISOControl(c)
                || Character.getType(c) == Character.FORMAT
                || (c >= 0xFE00 && c <= 0xFE0F)
                || (c >= 0xE0100 && c <= 0xE01EF)));
  }

  static String withoutInvisible(String text) {
    StringBuilder visible = new StringBuilder();
    text.codePoints().filter(c -> !isInvisible(c)).forEach(visible::appendCodePoint);
    return visible.toString();
  }

  /** Whether a letter's form depends on its neighbours, as in Arabic. */
  static boolean joins(char c) {
    return c >= 0x600 && c <= 0x8FF;
  }

  private static boolean isComplex(int c) {
    return isMark(c)
        || (c >= 0x600
            && c <= 0x1CFF
            && !(c >= 0x10A0 && c <= 0x10FF)
            && !(c >= 0x1200 && c <= 0x16FF))
        || (c >= 0xA800 && c <= 0xABFF)
        || (c >= 0x10A00 && c <= 0x11FFF);
  }

  static Glyphs shape(
      Face face, String context, int start, int end, boolean rightToLeft, FontGaps gaps) {
    String text = context.substring(start, end);
    OptionalInt complex = text.codePoints().filter(Shaper::isComplex).findFirst();
    if (complex.isPresent() && withoutInvisible(text).codePoints().allMatch(face::has)) {
      Optional<Font> font = face.shaping();
      if (font.isPresent()) {
        int direction = rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
        GlyphVector vector =
            font.get()
                .layoutGlyphVector(Face.exact(), context.toCharArray(), start, end, direction);
        return shaped(face, vector, text, rightToLeft);
      }
      gaps.unshaped(complex.getAsInt());
    }
    return plain(face, withoutInvisible(text), rightToLeft);
  }

  private static Glyphs plain(Face face, String text, boolean rightToLeft) {
    StringBuilder shown = new StringBuilder();
    float width = 0;
    int previous = 0;
    for (int written :
        (rightToLeft ? new StringBuilder(text).reverse() : text).codePoints().toArray()) {
      int mirror = rightToLeft ? MIRRORED.indexOf(written) : -1;
      int c = mirror >= 0 ? MIRRORED.charAt(mirror ^ 1) : written;
      if (!face.has(c)) {
        c = face.has(MISSING) ? MISSING : '?';
      }
      width += face.pdf().getWidth(Character.toString(c)) + face.pdf().getKerning(previous, c);
      shown.appendCodePoint(c);
      previous = c;
    }
    return new Glyphs.Plain(face, width, shown.toString());
  }

  private static Glyphs shaped(Face face, GlyphVector vector, String text, boolean rightToLeft) {
    int count = vector.getNumGlyphs();
    float width = (float) vector.getGlyphPosition(count).getX();
    Accents.place(vector, text);
    // By the offset of the letter that they belong to.
    TreeMap<Integer, List<Glyphs.Glyph>> groups = new TreeMap<>();
    Map<Integer, Float> edges = new HashMap<>();
    for (int i = 0; i < count; i++) {
      if (vector.getGlyphCode(i) >= NO_GLYPH) {
        continue;
      }
      int letter = vector.getGlyphCharIndex(i);
      while (letter > 0 && isMark(text.codePointAt(letter))) {
        letter = text.offsetByCodePoints(letter, -1);
      }
      Point2D place = vector.getGlyphPosition(i);
      groups
          .computeIfAbsent(letter, unused -> new ArrayList<>())
          .add(
              new Glyphs.Glyph(vector.getGlyphCode(i), (float) place.getX(), (float) place.getY()));
      if (vector.getGlyphMetrics(i).getAdvanceX() > 0) {
        edges.merge(letter, (float) place.getX(), Math::min);
      }
    }
    List<Glyphs.Cluster> clusters = new ArrayList<>();
    List<Integer> letters = List.copyOf(rightToLeft ? groups.descendingKeySet() : groups.keySet());
    float left = 0;
    for (int i = 0; i < letters.size(); i++) {
      int letter = letters.get(i);
      float right =
          Math.max(
              left, i + 1 < letters.size() ? edges.getOrDefault(letters.get(i + 1), left) : width);
      String characters =
          withoutInvisible(
              text.substring(letter, requireNonNullElse(groups.higherKey(letter), text.length())));
      Glyphs.Cluster cluster =
          new Glyphs.Cluster(characters, left, right - left, requireNonNull(groups.get(letter)));
      clusters.addAll(rightToLeft ? byCharacter(cluster) : List.of(cluster));
      left = right;
    }
    return new Glyphs.Shaped(face, width, clusters);
  }

  /**
   * Gives each character of a right-to-left cluster its own, because PDF readers disagree on the
   * order within one.
   */
  private static List<Glyphs.Cluster> byCharacter(Glyphs.Cluster whole) {
    int[] characters = whole.characters().codePoints().toArray();
    if (characters.length < 2) {
      return List.of(whole);
    }
    float share = whole.width() / characters.length;
    List<Glyphs.Cluster> parts = new ArrayList<>();
    for (int i = characters.length - 1; i >= 0; i--) {
      parts.add(
          new Glyphs.Cluster(
              Character.toString(characters[i]),
              whole.x() + parts.size() * share,
              share,
              i == 0 ? whole.glyphs() : List.of()));
    }
    return parts;
  }
}
