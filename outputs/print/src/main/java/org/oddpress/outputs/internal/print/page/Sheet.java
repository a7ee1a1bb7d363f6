package org.oddpress.outputs.internal.print.page;

/**
 * What a printer needs around the page that is left after trimming. Measures are in points.
 *
 * @param bleed how far what is printed may reach past the trimmed edge
 * @param cropMarks whether lines at the corners show where to cut
 * @param crossMarks whether there are crosses by which the plates are aligned
 */
public record Sheet(float bleed, boolean cropMarks, boolean crossMarks) {
  /** The room outside the bleed in which the marks stand. */
  public static final float FOR_MARKS = 24;

  /** CSS's bleed for a page that has crop marks and gives none. */
  private static final float USUAL_BLEED = 6;

  private static final float WIDEST_BLEED = 144;

  static Sheet of(String bleed, String marks) {
    boolean crop = marks.contains("crop");
    return new Sheet(
        Math.min(WIDEST_BLEED, Paper.length(bleed).orElse(crop ? USUAL_BLEED : 0)),
        crop,
        marks.contains("cross"));
  }

  /** The distance from the edge of the sheet to that of the trimmed page. */
  public float border() {
    return cropMarks || crossMarks ? bleed + FOR_MARKS : bleed;
  }
}
