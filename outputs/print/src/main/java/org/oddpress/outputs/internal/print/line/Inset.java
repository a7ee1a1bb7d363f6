package org.oddpress.outputs.internal.print.line;

/** Something that stands in a line as a whole: a picture, or a block within the line. */
public interface Inset {
  /** How large it is in a line of a given width. */
  Size size(float lineWidth);

  /** Its width, and its extent above and below the baseline. */
  record Size(float width, float ascent, float descent) {}
}
