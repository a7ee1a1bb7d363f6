package org.oddpress.outputs.internal.print.pdf;

import java.awt.Color;
import org.oddpress.outputs.internal.print.page.Paper;
import org.oddpress.outputs.internal.print.page.Sheet;

/** Draws the marks outside the bleed by which a printer cuts the sheet and aligns the plates. */
final class PrinterMarks {
  private static final float THICKNESS = 0.25f;
  private static final float GAP = 3;
  private static final float RADIUS = 4;

  /** How far along a tangent the control points of a quarter circle lie. */
  private static final float CURVE = 0.5523f * RADIUS;

  private PrinterMarks() {}

  /** The origin is at the lower left corner of the trimmed page. */
  static void draw(Canvas canvas, Sheet sheet, Paper paper) {
    canvas.use(Color.BLACK);
    canvas.op("w", THICKNESS);
    float near = sheet.bleed() + GAP;
    float far = sheet.border() - GAP;
    for (int side = 0; side < 2; side++) {
      int outwards = side == 0 ? -1 : 1;
      float x = side * paper.width();
      float y = side * paper.height();
      for (int end = 0; sheet.cropMarks() && end < 2; end++) {
        line(
            canvas,
            x + outwards * near,
            end * paper.height(),
            x + outwards * far,
            end * paper.height());
        line(
            canvas,
            end * paper.width(),
            y + outwards * near,
            end * paper.width(),
            y + outwards * far);
      }
      if (sheet.crossMarks()) {
        cross(canvas, x + outwards * (near + far) / 2, paper.height() / 2);
        cross(canvas, paper.width() / 2, y + outwards * (near + far) / 2);
      }
    }
  }

  private static void line(Canvas canvas, float fromX, float fromY, float toX, float toY) {
    canvas.op("m", fromX, fromY).op("l S", toX, toY);
  }

  private static void cross(Canvas canvas, float x, float y) {
    line(canvas, x - 2 * RADIUS, y, x + 2 * RADIUS, y);
    line(canvas, x, y - 2 * RADIUS, x, y + 2 * RADIUS);
    canvas.op("m", x + RADIUS, y);
    canvas.op("c", x + RADIUS, y + CURVE, x + CURVE, y + RADIUS, x, y + RADIUS);
    canvas.op("c", x - CURVE, y + RADIUS, x - RADIUS, y + CURVE, x - RADIUS, y);
    canvas.op("c", x - RADIUS, y - CURVE, x - CURVE, y - RADIUS, x, y - RADIUS);
    canvas.op("c S", x + CURVE, y - RADIUS, x + RADIUS, y - CURVE, x + RADIUS, y);
  }
}
