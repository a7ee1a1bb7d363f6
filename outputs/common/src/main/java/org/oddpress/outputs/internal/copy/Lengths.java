package org.oddpress.outputs.internal.copy;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lengths of CSS. */
final class Lengths {
  /** A browser's usual size of type, in points. */
  static final double EM = 12;

  /** The width of a usual text, in points. */
  private static final double MEASURE = 30 * EM;

  private static final Pattern LENGTH = Pattern.compile("([-+]?\\d*\\.?\\d+)([a-z%]*)");

  private static final Map<String, Double> POINTS =
      Map.ofEntries(
          Map.entry("pt", 1.0),
          Map.entry("px", 0.75),
          Map.entry("pc", 12.0),
          Map.entry("in", 72.0),
          Map.entry("cm", 72 / 2.54),
          Map.entry("mm", 72 / 25.4),
          Map.entry("em", EM),
          Map.entry("rem", EM),
          Map.entry("ex", EM / 2),
          Map.entry("ch", EM / 2),
          Map.entry("", 0.0));

  private Lengths() {}

  /** A length in points; nothing if it is none. A percentage is of the whole that is given. */
  static OptionalDouble points(String css, double whole) {
    Matcher parts = LENGTH.matcher(css);
    if (!parts.matches()) {
      return OptionalDouble.empty();
    }
    Double unit =
        parts.group(2).equals("%") ? Double.valueOf(whole / 100) : POINTS.get(parts.group(2));
    return unit == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Double.parseDouble(parts.group(1)) * unit);
  }

  /** An indent or a margin in tenths of an em; 0 if it is no length. */
  static int tenths(String css) {
    double points = points(css, MEASURE).orElse(0);
    return (int) Math.round(Math.max(-MEASURE, Math.min(MEASURE, points)) * 10 / EM);
  }
}
