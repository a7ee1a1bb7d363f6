package org.oddpress.outputs.internal.print.line;

import java.util.ArrayList;
import java.util.List;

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
    if (ending != Ending.SPACE || pieces.isEmpty()) {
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
}
