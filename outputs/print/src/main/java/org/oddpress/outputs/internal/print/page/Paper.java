package org.oddpress.outputs.internal.print.page;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Spaces;

/** The size of a page in points, the unit of all of print. */
public record Paper(float width, float height) {
  private static final double POINTS_PER_MM = 72 / 25.4;
  private static final Pattern LENGTH = Pattern.compile("(\\d*\\.?\\d+)([a-z]*)");
  static final Paper DEFAULT = ofMillimetres(148, 210);

  public static Paper ofMillimetres(double width, double height) {
    return new Paper((float) (width * POINTS_PER_MM), (float) (height * POINTS_PER_MM));
  }

  /** The value of CSS's {@code size}: a name or two lengths, and an orientation. */
  static Optional<Paper> parse(String size) {
    List<String> words = Spaces.tokens(size.toLowerCase(Locale.ROOT));
    List<Float> sides = words.stream().flatMap(word -> length(word).stream()).toList();
    Optional<Paper> paper =
        sides.isEmpty()
            ? words.stream().map(Paper::named).filter(Objects::nonNull).findFirst()
            : Optional.of(new Paper(sides.get(0), sides.get(sides.size() - 1)));
    return words.contains("landscape") ? Optional.of(paper.orElse(DEFAULT).turned()) : paper;
  }

  private static @Nullable Paper named(String name) {
    return switch (name) {
      case "a3" -> ofMillimetres(297, 420);
      case "a4" -> ofMillimetres(210, 297);
      case "a5" -> ofMillimetres(148, 210);
      case "a6" -> ofMillimetres(105, 148);
      case "b5" -> ofMillimetres(176, 250);
      case "letter" -> new Paper(612, 792);
      case "legal" -> new Paper(612, 1008);
      default -> null;
    };
  }

  private Paper turned() {
    return new Paper(/* width= */ height, /* height= */ width);
  }

  /** An absolute CSS length, in points. */
  static Optional<Float> length(String css) {
    Matcher parts = LENGTH.matcher(css);
    if (!parts.matches()) {
      return Optional.empty();
    }
    double unit =
        switch (parts.group(2)) {
          case "" -> 0;
          case "pt" -> 1;
          case "pc" -> 12;
          case "px" -> 0.75;
          case "in" -> 72;
          case "mm" -> POINTS_PER_MM;
          case "cm" -> 10 * POINTS_PER_MM;
          case "em" -> 10;
          default -> -1;
        };
    return unit < 0
        ? Optional.empty()
        : Optional.of((float) (unit * Double.parseDouble(parts.group(1))));
  }
}
