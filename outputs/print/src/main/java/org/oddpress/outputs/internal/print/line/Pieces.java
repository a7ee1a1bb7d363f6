package org.oddpress.outputs.internal.print.line;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Scripts;
import org.oddpress.outputs.internal.print.font.Font;
import org.oddpress.outputs.internal.print.font.Glyphs;
import org.oddpress.outputs.internal.print.font.Letters;
import org.oddpress.outputs.internal.print.tag.Tag;

/** Cuts a text into pieces wherever the look, the font or the direction changes, and at spaces. */
final class Pieces {
  private final String text;
  private final Break[] breaks;
  private final @Nullable Bidi bidi;
  private final List<Piece> pieces = new ArrayList<>();

  private Pieces(String text, Break[] breaks, boolean rightToLeft) {
    this.text = text;
    this.breaks = breaks;
    int direction = rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT;
    boolean mixed = rightToLeft || Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    bidi = mixed ? new Bidi(text.replace('\n', '\u2028'), direction) : null;
  }

  static List<Piece> cut(StyledText content, Break[] breaks, boolean rightToLeft) {
    Pieces cutting = new Pieces(content.text.toString(), breaks, rightToLeft);
    int start = 0;
    for (StyledText.Run run : content.runs) {
      while (start < run.end()) {
        Piece piece = cutting.next(start, run);
        cutting.add(piece);
        start = piece.end();
      }
    }
    return cutting.pieces;
  }

  private Piece next(int start, StyledText.Run run) {
    Look look = run.look();
    byte level = level(start);
    if (run.inset() != null || run.spacing() > 0) {
      return new Piece(
          start,
          start + 1,
          look,
          null,
          run.inset(),
          run.spacing(),
          level,
          Piece.Kind.OTHER,
          run.tag());
    }
    int end = clusterEnd(start, run);
    Font font = look.fonts().fontFor(text, start, end);
    boolean isSpace = isGap(text.charAt(start));
    while (!isSpace
        && end < run.end()
        && !isGap(text.charAt(end))
        && !isStretchedAt(text, end, breaks[end])
        && level(end) == level) {
      int next = clusterEnd(end, run);
      Font own = look.fonts().fontFor(text, end, next);
      if (own != font && !own.equals(font)) {
        break;
      }
      end = next;
    }
    Piece piece =
        shaped(
            text,
            start,
            end,
            look,
            font,
            level,
            isSpace ? Piece.Kind.SPACE : Piece.Kind.OTHER,
            run.tag());
    return isSpace && text.charAt(start) == ' ' ? piece.widened(look.wordSpacing()) : piece;
  }

  private byte level(int at) {
    return bidi == null ? 0 : (byte) bidi.getLevelAt(at);
  }

  /** Keeps a leaning letter clear of an upright or raised one that follows it. */
  private void add(Piece piece) {
    Piece before = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
    Glyphs left = before == null ? null : before.glyphs();
    Glyphs right = piece.glyphs();
    if (before != null
        && left != null
        && right != null
        && !piece.isSpace()
        && !before.isSpace()
        && piece.level() == 0) {
      boolean changes = left.font().face() != right.font().face() || piece.look().isRaised();
      boolean isLow = ".,".indexOf(text.charAt(piece.start())) >= 0;
      if (changes && !isLow) {
        pieces.set(pieces.size() - 1, before.widened(left.overhang() * before.size() / 1000));
      }
    }
    pieces.add(piece);
  }

  /** Whether a line is justified by room at a place that has no space, as it is in Chinese. */
  static boolean isStretchedAt(String text, int at, Break there) {
    if (there != Break.FREE) {
      return false;
    }
    char before = text.charAt(at - 1);
    boolean isSouthEastAsian =
        (before >= 0xE00 && before < 0x10A0)
            || (before >= 0x1200 && before < 0x1380)
            || (before >= 0x1780 && before < 0x1800);
    return isSouthEastAsian
        || Scripts.hasNoWordSpaces(before)
        || (at < text.length() && Scripts.hasNoWordSpaces(text.charAt(at)));
  }

  private static Piece shaped(
      String text,
      int start,
      int end,
      Look look,
      Font font,
      byte level,
      Piece.Kind kind,
      @Nullable Tag tag) {
    Glyphs glyphs = look.fonts().shape(font, text, start, end, level % 2 == 1);
    float width = glyphs.width() * look.size() * font.scale() / 1000;
    if (look.letterSpacing() != 0 && !glyphs.isJoined()) {
      width += look.letterSpacing() * glyphs.clusters().size();
    }
    return new Piece(start, end, look, glyphs, null, width, level, kind, tag);
  }

  /** A part of a piece, shaped by itself. */
  static Piece part(String text, Piece whole, int start, int end) {
    Glyphs glyphs = whole.glyphs();
    if (glyphs == null || (start == whole.start() && end == whole.end())) {
      return whole;
    }
    return shaped(
        text, start, end, whole.look(), glyphs.font(), whole.level(), whole.kind(), whole.tag());
  }

  /** A hyphen, a space or a number that is added beside a piece. */
  static Piece sign(String sign, Piece.Kind kind, Piece before) {
    Font font = before.look().fonts().fontFor(sign, 0, 1);
    byte level = sign.length() > 1 ? 0 : before.level();
    return shaped(sign, 0, sign.length(), before.look(), font, level, kind, before.tag());
  }

  static boolean isGap(char c) {
    return c == ' ' || c == '\n';
  }

  /** The end of a letter with its marks; of the letter alone, if no face has them all. */
  private int clusterEnd(int start, StyledText.Run run) {
    int letter = Math.min(run.end(), start + Character.charCount(text.codePointAt(start)));
    if (letter == run.end() || text.charAt(letter) < 0x300 || isGap(text.charAt(start))) {
      return letter;
    }
    int end = Letters.clusterEnd(text, start, run.end());
    return end == letter || run.look().fonts().hasWhole(text.substring(start, end)) ? end : letter;
  }
}
