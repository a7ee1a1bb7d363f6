package org.oddpress.outputs.internal.print.pdf;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.font.Font;

/** The operators that draw a page or a figure, and the resources that they name. y goes up. */
final class Canvas {
  /** How far an imitated italic leans, and how thick an imitated bold's outline is for its size. */
  private static final float SLANT = 0.2f;

  private static final float THICKENING = 0.03f;

  private final StringBuilder operators = new StringBuilder(1 << 14);
  private final Set<String> fonts = new TreeSet<>();
  private final Set<Integer> pictures = new TreeSet<>();
  private final Set<Integer> opacities = new TreeSet<>();
  private @Nullable Color ink;

  /** Appends an operator after its operands. */
  Canvas op(String operator, double... operands) {
    for (double operand : operands) {
      Syntax.append(operators, operand);
    }
    operators.append(operator).append('\n');
    return this;
  }

  void restore() {
    op("Q");
    ink = null;
  }

  /** Sets the colour of fills and strokes. */
  void use(Color color) {
    if (color.equals(ink)) {
      return;
    }
    ink = color;
    // Grey is printed with black ink alone, where RGB would be mixed from all four.
    if (color.getRed() == color.getGreen() && color.getRed() == color.getBlue()) {
      op("g", color.getRed() / 255f).op("G", color.getRed() / 255f);
    } else {
      double[] parts = {color.getRed() / 255f, color.getGreen() / 255f, color.getBlue() / 255f};
      op("rg", parts).op("RG", parts);
    }
  }

  void useOpacity(float opacity) {
    int percent = Math.round(opacity * 100);
    if (percent < 100) {
      opacities.add(percent);
      op("/A" + percent + " gs");
    }
  }

  void transform(AffineTransform transform) {
    double[] matrix = new double[6];
    transform.getMatrix(matrix);
    op("cm", matrix);
  }

  void fill(Shape shape) {
    op(path(shape) ? "f*" : "f");
  }

  void clip(@Nullable Shape shape) {
    if (shape != null) {
      op(path(shape) ? "W* n" : "W n");
    }
  }

  /** Returns whether the path's inside is decided by the even-odd rule. */
  private boolean path(Shape shape) {
    PathIterator path = shape.getPathIterator(null);
    if (path.isDone()) {
      op("re", 0, 0, 0, 0);
    }
    double[] at = new double[6];
    double x = 0;
    double y = 0;
    for (; !path.isDone(); path.next()) {
      int points =
          switch (path.currentSegment(at)) {
            case PathIterator.SEG_MOVETO -> segment("m", at, 1);
            case PathIterator.SEG_LINETO -> segment("l", at, 1);
            case PathIterator.SEG_CUBICTO -> segment("c", at, 3);
            case PathIterator.SEG_QUADTO -> {
              op(
                  "c",
                  (x + 2 * at[0]) / 3,
                  (y + 2 * at[1]) / 3,
                  (2 * at[0] + at[2]) / 3,
                  (2 * at[1] + at[3]) / 3,
                  at[2],
                  at[3]);
              yield 2;
            }
            default -> segment("h", at, 0);
          };
      if (points > 0) {
        x = at[2 * points - 2];
        y = at[2 * points - 1];
      }
    }
    return path.getWindingRule() == PathIterator.WIND_EVEN_ODD;
  }

  private int segment(String operator, double[] coordinates, int points) {
    op(operator, Arrays.copyOf(coordinates, 2 * points));
    return points;
  }

  /** Shows an image or a figure that has been written as an object. */
  void show(int picture) {
    pictures.add(picture);
    op("/X" + picture + " Do");
  }

  /** Begins a run of text, whose spellings and gaps follow. */
  void beginText(FontSubset subset, Font font, float size, float x, float y) {
    fonts.add(subset.resourceName);
    operators.append("BT").append(subset.resourceName).append(' ');
    op("Tf", size).op("Tm", 1, 0, font.slanted() ? SLANT : 0, 1, x, y);
    if (font.thickened()) {
      op("w 2 Tr", size * THICKENING);
    }
    operators.append('[');
  }

  void text(PdfFonts.Spelling spelling) {
    operators.append(spelling.text());
  }

  /** Moves the pen on, by thousandths of the size. */
  void gap(int width) {
    if (width != 0) {
      operators.append(-width);
    }
  }

  void endText(Font font) {
    operators.append(font.thickened() ? "]TJ 0 Tr ET\n" : "]TJ ET\n");
  }

  byte[] toBytes() {
    return Syntax.bytes(operators);
  }

  /** The entries of the dictionary of resources, but for the fonts. */
  String resources() {
    StringBuilder entries = new StringBuilder();
    if (!pictures.isEmpty()) {
      entries.append(
          pictures.stream()
              .map(picture -> "/X" + picture + " " + Syntax.ref(picture))
              .collect(joining("", "/XObject<<", ">>")));
    }
    if (!opacities.isEmpty()) {
      entries.append(
          opacities.stream()
              .map(percent -> "/A" + percent + "<</ca " + Syntax.numbers(percent / 100.0) + ">>")
              .collect(joining("", "/ExtGState<<", ">>")));
    }
    return entries.toString();
  }

  /** The names of the fonts that it uses. */
  Set<String> fonts() {
    return fonts;
  }
}
