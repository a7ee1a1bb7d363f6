package org.oddpress.outputs.internal.docx;

import org.jspecify.annotations.Nullable;

/**
 * Where paragraphs stand: in the text, a note, a cell or a list.
 *
 * @param prefix what the names of its other styles begin with
 * @param prose the id of its style for a paragraph of prose
 * @param block the same for any other paragraph
 * @param indent that of these styles, in twentieths of a point, as is the width
 * @param lists how many lists lie around it
 * @param isBoxed whether it lies in a note or a cell, where there are no frames and no tab stops
 * @param isBold whether its styles are
 * @param outsideLists where the outermost list stands; none if this is no list
 */
record Place(
    String prefix,
    String prose,
    String block,
    int indent,
    int width,
    int lists,
    boolean isBoxed,
    boolean isBold,
    @Nullable Place outsideLists) {
  /** A note or a cell that has one style. */
  static Place boxed(String prefix, String style, int width, boolean isBold) {
    return new Place(prefix, style, style, 0, width, 0, true, isBold, null);
  }

  /** The same styles in a cell of some width. */
  Place narrowed(int width) {
    return new Place(prefix, prose, block, indent, width, lists, true, isBold, null);
  }

  /** A name for a style of this place. */
  String name(String own) {
    return (prefix + " " + own).strip();
  }

  /** The text, the note or the cell that it lies in. */
  Place home() {
    return outsideLists == null ? this : outsideLists;
  }
}
