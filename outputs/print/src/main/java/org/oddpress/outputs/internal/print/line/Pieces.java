package org.oddpress.outputs.internal.print.line;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.oddpress.outputs.internal.print.font.Face;
import org.oddpress.outputs.internal.print.font.Glyphs;
import org.oddpress.outputs.internal.print.font.Shaper;

/** Cuts a text into pieces wherever a line may end, or the look, face or direction changes. */
final class Pieces {

  private Pieces() {}

  static List<Piece> cut(StyledText content, Piece.Break[] breaks, boolean rightToLeft) {
    String text = content.text.toString();
    int direction = rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT;
    boolean mixed = rightToLeft || Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    Bidi bidi = mixed ? new Bidi(text.replace('\n', '\u2028'), direction) : null;
    List<Piece> pieces = new ArrayList<>();
    int start = 0;
    for (StyledText.Run run : content.runs) {
      while (start < run.end()) {
        byte level = bidi == null ? 0 : (byte) bidi.getLevelAt(start);
        Look look = run.look();
        int end = clusterEnd(text, start, run.end(), look);
        if (run.inset() != null || run.spacing() > 0) {
          pieces.add(
              new Piece(
                  start,
                  end,
                  look,
                  null,
                  run.inset(),
                  "",
                  run.spacing(),
                  level,
                  false,
                  breaks[end]));
        } else {
          Face face = look.fonts().faceFor(text, start, end);
          while (end < run.end()
              && breaks[end] == Piece.Break.NONE
              && !isGap(text.charAt(start))
              && !isGap(text.charAt(end))
              && (bidi == null || bidi.getLevelAt(end) == level)
              && isSmall(text, end, look) == isSmall(text, start, look)
              && look.fonts().faceFor(text, end, clusterEnd(text, end, run.end(), look)) == face) {
            end = clusterEnd(text, end, run.end(), look);
          }
          pieces.add(piece(text, start, end, look, face, level, breaks[end]));
        }
        start = end;
      }
    }
    return pieces;
  }

  static Piece piece(
      String text, int start, int end, Look look, Face face, byte level, Piece.Break after) {
    boolean small = isSmall(text, start, look);
    String source = small ? text.substring(start, end) : "";
    String capitals = capitals(source);
    Glyphs glyphs =
        small
            ? look.fonts().shape(face, capitals, 0, capitals.length(), false)
            : look.fonts().shape(face, text, start, end, level % 2 == 1);
    float width = glyphs.width() * Piece.size(look, source) / 1000;
    if (glyphs instanceof Glyphs.Plain plain) {
      width += look.letterSpacing() * plain.characters().length();
    }
    boolean isSpace = isGap(text.charAt(start));
    return new Piece(start, end, look, glyphs, null, source, width, level, isSpace, after);
  }

  /** Greek in capitals has no accents or breathings. */
  private static String capitals(String text) {
    if (text.isEmpty()
        || Character.UnicodeScript.of(text.charAt(0)) != Character.UnicodeScript.GREEK) {
      return text.toUpperCase(Locale.ROOT);
    }
    String bare =
        Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("[\\p{M}&&[^\u0308\u0345]]", "");
    return Normalizer.normalize(bare, Normalizer.Form.NFC).toUpperCase(Locale.ROOT);
  }

  static boolean isGap(char c) {
    return c == ' ' || c == '\n';
  }

  private static boolean isSmall(String text, int at, Look look) {
    return look.smallCaps() && Character.isLowerCase(text.charAt(at));
  }

  /** The end of a letter with its marks; of the letter alone, if no face has them all. */
  static int clusterEnd(String text, int start, int limit, Look look) {
    int letter = Math.min(limit, start + Character.charCount(text.codePointAt(start)));
    int end = letter;
    while (end < limit
        && (Shaper.isMark(text.codePointAt(end))
            || text.charAt(end) == '\u200C'
            || text.charAt(end) == '\u200D')) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end == letter
            || (!isGap(text.charAt(start)) && look.fonts().hasWhole(text.substring(start, end)))
        ? end
        : letter;
  }
}
