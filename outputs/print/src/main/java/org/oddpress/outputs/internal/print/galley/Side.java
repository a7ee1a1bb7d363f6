package org.oddpress.outputs.internal.print.galley;

/**
 * Which of several parallel texts a line belongs to.
 *
 * @param index from 0; negative outside parallel texts
 * @param x where its column begins, from the left of the page's text
 * @param width that of its column; 0 if it has the whole page
 * @param isFacing whether each text has a page to itself
 */
public record Side(int index, float x, float width, boolean isFacing) {
  public static final Side NONE = new Side(-1, 0, 0, false);

  /** The room between two columns, which holds the line numbers of the second. */
  private static final float GAP = 24;

  public static Side of(int index, int count, boolean facing, float whole, boolean rightToLeft) {
    if (facing && count == 2) {
      return new Side(index, 0, 0, true);
    }
    float step = (whole + GAP) / count;
    return new Side(index, step * (rightToLeft ? count - 1 - index : index), step - GAP, false);
  }

  /** The style that gives a block the width of its column. */
  public String style() {
    return width == 0 ? "" : "width: " + width + "pt";
  }
}
