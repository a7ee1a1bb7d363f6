package org.oddpress.outputs.internal.print.galley;

import org.oddpress.outputs.internal.print.line.Inset;

/**
 * A block that stands in a line, such as a fraction, already set.
 *
 * @param x where its left edge is, from that of the room that it takes
 * @param baseline the height in its galley that lies on the line's baseline
 */
public record InlineBlock(Galley galley, Inset.Size fixed, float x, float baseline, boolean isRuby)
    implements Inset {
  @Override
  public Size size(float lineWidth) {
    return fixed;
  }
}
