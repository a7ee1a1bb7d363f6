package org.oddpress.outputs.internal.print.galley;

import org.oddpress.outputs.internal.print.line.Inset;

/** The border at the left or the right of some words. */
public record InlineBorder(float thickness) implements Inset {
  @Override
  public Size size(float lineWidth) {
    return new Size(thickness, 0, 0);
  }
}
