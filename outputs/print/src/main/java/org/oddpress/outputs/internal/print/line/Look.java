package org.oddpress.outputs.internal.print.line;

import java.awt.Color;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.font.FontStack;

/**
 * How a stretch of text looks.
 *
 * @param rise how far its baseline is above the line's
 * @param link where it leads, if anywhere
 * @param wraps whether a line may end in it
 */
public record Look(
    FontStack fonts,
    float size,
    float lineHeight,
    float rise,
    Color color,
    @Nullable Color background,
    float letterSpacing,
    boolean smallCaps,
    Set<Stroke> strokes,
    String link,
    String language,
    boolean wraps) {
  /** A line drawn along the text, at a height given as a share of its size. */
  public enum Stroke {
    UNDER(-0.13f),
    THROUGH(0.26f),
    OVER(0.78f);

    public final float height;

    Stroke(float height) {
      this.height = height;
    }
  }

  /** The share of the size by which the middle of a line lies above its baseline. */
  private static final float MIDDLE = 0.28f;

  public float ascent() {
    return lineHeight / 2 + size * MIDDLE + (lineHeight == 0 ? 0 : rise);
  }

  public float descent() {
    return lineHeight / 2 - size * MIDDLE - (lineHeight == 0 ? 0 : rise);
  }

  public Look resized(float newSize) {
    return new Look(
        fonts,
        newSize,
        lineHeight * newSize / size,
        rise,
        color,
        background,
        letterSpacing,
        smallCaps,
        strokes,
        link,
        language,
        wraps);
  }
}
