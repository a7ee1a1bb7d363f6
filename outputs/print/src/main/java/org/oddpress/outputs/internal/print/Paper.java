package org.oddpress.outputs.internal.print;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.text.Spaces;

/** The size of a page in points, the unit of all of print. */
public record Paper(float width, float height) {
  private static final double POINTS_PER_MM = 72 / 25.4;
  private static final Map<String, Double> POINTS =
      Map.of(
          "pt",
          1.0,
          "pc",
          12.0,
          "px",
          0.75,
          "in",
          72.0,
          "mm",
          POINTS_PER_MM,
          "cm",
          10 * POINTS_PER_MM,
          "em",
          10.0,
          "",
          0.0);
  private static final Map<String, Paper> NAMED =
      Map.of(
          "a3",
          ofMillimetres(297, 420),
          "a4",
          ofMillimetres(210, 297),
          "a5",
          ofMillimetres(148, 210),
          "a6",
          ofMillimetres(105, 148),
          "b5",
          ofMillimetres(176, 250),
          "letter",
          new Paper(612, 792),
          "legal",
          new Paper(612, 1008));

  public static final Paper DEFAULT = ofMillimetres(148, 210);

  public static Paper ofMillimetres(double width, double height) {
    return new Paper((float) (width * POINTS_PER_MM), (float) (height * POINTS_PER_MM));
  }

  /** The value of CSS's {@code size}: a name or two lengths, and an orientation. */
  public static Optional<Paper> parse(String size) {
    List<String> words = Spaces.tokens(size.toLowerCase(Locale.ROOT));
    List<Float> sides = words.stream().flatMap(word -> length(word).stream()).toList();
    Optional<Paper> paper =
        sides.isEmpty()
            ? words.stream().map(NAMED::get).filter(Objects::nonNull).findFirst()
            : Optional.of(new Paper(sides.get(0), sides.get(sides.size() - 1)));
    return words.contains("landscape")
        ? paper
            .or(() -> Optional.of(DEFAULT))
            .map(upright -> new Paper(/* width= */ upright.height, /* height= */ upright.width))
        : paper;
  }

  /** An absolute CSS length, in points. */
  public static Optional<Float> length(String css) {
    Matcher parts = Pattern.compile("(\\d*\\.?\\d+)([a-z]*)").matcher(css);
    return parts.matches()
        ? Optional.ofNullable(POINTS.get(parts.group(2)))
            .map(unit -> (float) (unit * Double.parseDouble(parts.group(1))))
        : Optional.empty();
  }
}
