package org.oddpress.outputs.internal.print.line;

import java.util.List;

/**
 * A line of type.
 *
 * @param pieces its pieces from left to right
 */
public record Line(
    List<Placed> pieces, List<Mark> marks, float ascent, float descent, boolean rightToLeft) {
  /** A piece in its place; a space may have been stretched. */
  public record Placed(Piece piece, float x, float width) {}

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
}
