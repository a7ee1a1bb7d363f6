package org.oddpress.outputs.internal.print.pdf;

import org.oddpress.outputs.internal.print.line.Look;

/**
 * Draws straight lines in the styles of CSS: borders, and lines under or through words. y goes up.
 */
final class Strokes {
  private Strokes() {}

  /** Fills a rectangle, or draws a line of that style along its longer side. */
  static void draw(
      Canvas canvas, Look.Stroke.Style style, float x, float y, float width, float height) {
    boolean isLevel = width >= height;
    float length = isLevel ? width : height;
    float thickness = isLevel ? height : width;
    if (style == Look.Stroke.Style.SOLID) {
      canvas.op("re f", x, y, width, height);
      return;
    }
    canvas.op("q");
    if (isLevel) {
      canvas.op("cm", 1, 0, 0, 1, x, y + height / 2);
    } else {
      canvas.op("cm", 0, 1, -1, 0, x + width / 2, y);
    }
    if (style == Look.Stroke.Style.DOUBLE) {
      canvas
          .op("re", 0, -thickness / 2, length, thickness / 3)
          .op("re f", 0, thickness / 6, length, thickness / 3);
    } else if (style == Look.Stroke.Style.WAVY) {
      wave(canvas, length, thickness);
    } else {
      boolean isDotted = style == Look.Stroke.Style.DOTTED;
      String dashes =
          isDotted
              ? Syntax.numbers(0, 3 * thickness)
              : Syntax.numbers(5 * thickness, 3 * thickness);
      canvas
          .op("w", isDotted ? 1.4 * thickness : thickness)
          .op("J", isDotted ? 1 : 0)
          .op("[" + dashes + "]0 d");
      canvas.op("m", 0, 0).op("l S", length, 0);
    }
    canvas.restore();
  }

  private static void wave(Canvas canvas, float length, float thickness) {
    int waves = Math.max(1, Math.round(length / (8 * thickness)));
    float step = length / waves;
    canvas.op("w", thickness).op("m", 0, 0);
    for (int i = 0; i < waves; i++) {
      canvas.op(
          "c",
          (i + 0.4) * step,
          4 * thickness,
          (i + 0.6) * step,
          -4 * thickness,
          (i + 1) * step,
          0);
    }
    canvas.op("S");
  }
}
