package org.oddpress.outputs.internal.print.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.oddpress.outputs.internal.print.font.Glyphs;

/**
 * A line of type.
 *
 * @param pieces its pieces from left to right
 */
public record Line(
    List<Placed> pieces,
    List<Mark> marks,
    float ascent,
    float descent,
    boolean rightToLeft,
    Ending ending) {
  /** A piece in its place; a space may have been stretched. */
  public record Placed(Piece piece, float x, float width) {}

  /** What parts a line's last word from the next line's first. */
  public enum Ending {
    /** The text ends the line, and not the lack of room. */
    FORCED,
    SPACE,
    HYPHEN,
    NOTHING
  }

  public float height() {
    return ascent + descent;
  }

  public float left() {
    return pieces.isEmpty() ? 0 : pieces.get(0).x();
  }

  public float right() {
    return pieces.isEmpty()
        ? 0
        : pieces.get(pieces.size() - 1).x() + pieces.get(pieces.size() - 1).width();
  }

  /**
   * With a space that takes no room after its last word, so that a reader does not join it to the
   * next.
   */
  public Line withClosingSpace() {
    if ((ending != Ending.SPACE && ending != Ending.FORCED) || pieces.isEmpty()) {
      return this;
    }
    Piece space =
        Pieces.sign(" ", Piece.Kind.SPACE, pieces.get(rightToLeft ? 0 : pieces.size() - 1).piece());
    List<Placed> all = new ArrayList<>(pieces);
    all.add(
        rightToLeft ? 0 : all.size(),
        new Placed(space, rightToLeft ? left() - space.width() : right(), 0));
    return new Line(all, marks, ascent, descent, rightToLeft, ending);
  }

  /** Its words as they were written, without raised signs such as calls. */
  public String words() {
    return wordsBefore(Integer.MAX_VALUE);
  }

  /** Those of them that begin before an offset in the paragraph. */
  String wordsBefore(int offset) {
    StringBuilder words = new StringBuilder();
    List<Piece> written =
        pieces.stream()
            .map(Placed::piece)
            .filter(piece -> piece.kind() != Piece.Kind.HYPHEN)
            .sorted(Comparator.comparingInt(Piece::start))
            .toList();
    for (Piece piece : written) {
      Glyphs glyphs = piece.glyphs();
      List<Glyphs.Cluster> clusters =
          glyphs == null || piece.look().isRaised() ? List.of() : glyphs.clusters();
      for (int i = 0; i < clusters.size(); i++) {
        Glyphs.Cluster cluster = clusters.get(piece.level() % 2 == 0 ? i : clusters.size() - 1 - i);
        words.append(piece.start() + cluster.offset() < offset ? cluster.characters() : "");
      }
    }
    return words.toString();
  }

  /** With a word in place of a piece. In a justified line, the spaces make up the difference. */
  public Line withWords(int index, String text) {
    Piece word = Pieces.sign(text, Piece.Kind.OTHER, pieces.get(index).piece());
    float growth = word.width() - pieces.get(index).width();
    long stretched = pieces.stream().filter(Line::isStretched).count();
    List<Placed> all = new ArrayList<>();
    float x = left() - (rightToLeft && stretched == 0 ? growth : 0);
    for (int i = 0; i < pieces.size(); i++) {
      Placed old = pieces.get(i);
      float width =
          isStretched(old)
              ? Math.max(old.piece().width() / 2, old.width() - growth / stretched)
              : old.width();
      all.add(i == index ? new Placed(word, x, word.width()) : new Placed(old.piece(), x, width));
      x += all.get(i).width();
    }
    return new Line(all, marks, ascent, descent, rightToLeft, ending);
  }

  private static boolean isStretched(Placed placed) {
    return placed.piece().isSpace() && placed.width() != placed.piece().width();
  }
}
