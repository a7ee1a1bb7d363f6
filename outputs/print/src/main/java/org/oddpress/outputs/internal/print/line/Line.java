package org.oddpress.outputs.internal.print.line;

import java.util.List;

/**
 * A line of type.
 *
 * @param sorts its pieces from left to right
 */
public record Line(
    List<Sort> sorts, List<Mark> marks, float ascent, float descent, boolean rightToLeft) {
  /** A piece in its place; a space may have been stretched. */
  public record Sort(Piece piece, float x, float width) {}

  public float height() {
    return ascent + descent;
  }

  public float left() {
    return sorts.isEmpty() ? 0 : sorts.get(0).x();
  }

  public float right() {
    return sorts.isEmpty()
        ? 0
        : sorts.get(sorts.size() - 1).x() + sorts.get(sorts.size() - 1).width();
  }
}
