package org.oddpress.outputs.internal.print.galley;

import org.oddpress.outputs.internal.print.line.Inset;

/**
 * The number of the page on which an anchor will stand. It keeps some room until that is known.
 *
 * @param withLine whether the number of the line follows that of the page
 */
public record PageReference(String id, boolean withLine, float width) implements Inset {
  @Override
  public Size size(float lineWidth) {
    return new Size(width, 0, 0);
  }
}
