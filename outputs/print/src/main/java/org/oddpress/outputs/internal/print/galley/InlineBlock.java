package org.oddpress.outputs.internal.print.galley;

import org.oddpress.outputs.internal.print.line.Inset;

/** A block that stands in a line, such as a fraction, already set. */
public record InlineBlock(Galley galley, Inset.Size fixed) implements Inset {
  @Override
  public Size size(float lineWidth) {
    return fixed;
  }
}
