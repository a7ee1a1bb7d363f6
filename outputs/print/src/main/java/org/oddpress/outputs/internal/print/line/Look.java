package org.oddpress.outputs.internal.print.line;

import java.awt.Color;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.font.FontStack;

/**
 * How a stretch of text looks.
 *
 * @param rise how far its baseline is above the line's
 * @param link where it leads, if anywhere
 * @param hangs whether its punctuation may reach into the margin
 */
public record Look(
    FontStack fonts,
    float size,
    float lineHeight,
    float rise,
    Color color,
    @Nullable Color background,
    float letterSpacing,
    float wordSpacing,
    Set<Stroke> strokes,
    String link,
    String language,
    Wrapping wrapping,
    boolean hangs) {

  /** Where a line may end in it. */
  public enum Wrapping {
    NEVER,
    BETWEEN_WORDS,
    HYPHENATED
  }

  /** A line drawn along the text, at a height given as a share of its size. */
  public record Stroke(float height, Style style) {
    public static final float UNDER = -0.13f;
    public static final float BELOW_DESCENDERS = -0.28f;
    public static final float THROUGH = 0.24f;
    public static final float OVER = 0.78f;

    /** The styles of CSS. */
    public enum Style {
      SOLID,
      DOUBLE,
      DOTTED,
      DASHED,
      WAVY;

      /** Solid for any other name. */
      public static Style named(String name) {
        return Arrays.stream(values())
            .filter(style -> style.name().equalsIgnoreCase(name))
            .findFirst()
            .orElse(SOLID);
      }
    }
  }

  /** The share of the size by which the middle of a line lies above its baseline. */
  private static final float MIDDLE = 0.28f;

  public float ascent() {
    return lineHeight == 0 ? 0 : lineHeight / 2 + size * MIDDLE + rise;
  }

  public float descent() {
    return lineHeight == 0 ? 0 : lineHeight / 2 - size * MIDDLE - rise;
  }

  boolean isRaised() {
    return rise > 0 || fonts.features().has("sups");
  }

  /**
   * The same text in other fonts, at another size and height, and without effect on the leading.
   */
  public Look asScript(FontStack other, float newSize, float newRise) {
    return new Look(
        other,
        newSize,
        0,
        newRise,
        color,
        background,
        letterSpacing,
        wordSpacing,
        strokes,
        link,
        language,
        wrapping,
        hangs);
  }
}
