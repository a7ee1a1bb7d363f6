package org.oddpress.outputs.internal.print.font;

/**
 * A face, and what is done to it where it is not quite the one that was asked for.
 *
 * @param scale the factor on its size
 * @param slanted whether it stands in for an italic
 * @param thickened whether it stands in for a bold
 * @param asCapitals whether its capitals stand in for small capitals
 */
public record Font(Face face, float scale, boolean slanted, boolean thickened, boolean asCapitals) {
  private static final float SMALL_CAPITALS = 0.78f;

  Font(Face face) {
    this(face, 1, false, false, false);
  }

  Font forSmallCapitals() {
    return new Font(face, scale * SMALL_CAPITALS, slanted, thickened, true);
  }

  /** Made smaller or larger, so that its letters look as tall as another's. */
  Font matching(Face other) {
    float small = other.height('x') / face.height('x');
    float capital = other.height('H') / face.height('H');
    double ratio = Math.sqrt(small * capital);
    boolean isKnown = Double.isFinite(ratio) && ratio > 0.7 && ratio < 1.2;
    return isKnown
        ? new Font(face, Math.round(ratio * 100) / 100f, slanted, thickened, asCapitals)
        : this;
  }
}
