package org.oddpress.outputs.internal.copy;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.css.ClassNames;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.copy.TextFormat.Feature;
import org.oddpress.outputs.internal.style.ComputedStyle;

/**
 * What the stylesheets give one node, in the terms of a word processor. Lengths are in tenths of an
 * em.
 *
 * @param textName the words that say what the format is for
 * @param layoutName the same for the alignment and the indents
 * @param alignment the value of {@code text-align}
 * @param firstLine none if it is inherited
 * @param isNamed whether the class that gives it its look also says what it is
 */
record NodeStyle(
    TextFormat format,
    String textName,
    String layoutName,
    String alignment,
    int left,
    int right,
    @Nullable Integer firstLine,
    int above,
    int below,
    boolean isVerbatim,
    boolean isNamed) {
  static final NodeStyle PLAIN = of(Map.of());

  private static final List<String> OF_TEXT =
      Spaces.tokens(
          "font-family font-size font-style font-weight font-variant text-transform letter-spacing"
              + " color text-decoration border-bottom vertical-align");

  private static final List<String> OF_LAYOUT =
      Spaces.tokens("text-align text-indent margin-left padding-left margin-right padding-right");

  private static final Map<String, Integer> SIZES =
      Map.of(
          "xx-small",
          60,
          "x-small",
          75,
          "small",
          85,
          "smaller",
          85,
          "large",
          120,
          "larger",
          120,
          "x-large",
          150,
          "xx-large",
          200);

  /** A size that differs by no more hundredths than this is the same. */
  private static final int SLIGHT = 5;

  static NodeStyle of(Map<String, ComputedStyle.Value> values) {
    if (values.isEmpty()) {
      return new NodeStyle(TextFormat.PLAIN, "", "", "", 0, 0, null, 0, 0, false, false);
    }
    UnaryOperator<String> word = property -> ComputedStyle.keyword(values, property);
    ToIntFunction<String> length = property -> Lengths.tenths(word.apply(property));
    TextFormat format = format(values);
    String alignment = word.apply("text-align");
    int left = length.applyAsInt("margin-left") + length.applyAsInt("padding-left");
    int right = length.applyAsInt("margin-right") + length.applyAsInt("padding-right");
    int firstLine = length.applyAsInt("text-indent");
    String layout =
        switch (alignment) {
          case "center" -> "centred";
          case "right", "end" -> alignment;
          default -> left > 0 || firstLine > 0 ? "indented" : "";
        };
    return new NodeStyle(
        format,
        StyleNames.of(given(values, OF_TEXT), format.description()),
        StyleNames.of(given(values, OF_LAYOUT), layout),
        alignment,
        left,
        right,
        values.containsKey("text-indent") ? firstLine : null,
        length.applyAsInt("margin-top"),
        length.applyAsInt("margin-bottom"),
        Set.of("pre", "pre-wrap", "break-spaces").contains(word.apply("white-space")),
        (!format.isPlain() || left != 0)
            && values.values().stream()
                .anyMatch(
                    value ->
                        ClassNames.kindOf(value.className(), value.isBuiltIn())
                            == ClassNames.Kind.MEANING));
  }

  private static List<ComputedStyle.Value> given(
      Map<String, ComputedStyle.Value> values, List<String> properties) {
    return properties.stream()
        .flatMap(property -> Stream.ofNullable(values.get(property)))
        .toList();
  }

  private static TextFormat format(Map<String, ComputedStyle.Value> values) {
    UnaryOperator<String> word = property -> ComputedStyle.keyword(values, property);
    Set<Feature> features =
        decorations(whole(values, "text-decoration"), whole(values, "border-bottom"));
    BiConsumer<Feature, Boolean> set =
        (feature, holds) -> {
          if (holds) {
            features.add(feature);
          }
        };
    String family = whole(values, "font-family");
    set.accept(Feature.MONOSPACE, family.contains("mono") || family.contains("courier"));
    set.accept(
        Feature.SANS, family.contains("sans-serif") && !features.contains(Feature.MONOSPACE));
    set.accept(Feature.ITALIC, word.apply("font-style").matches("italic|oblique"));
    set.accept(Feature.UPRIGHT, word.apply("font-style").equals("normal"));
    set.accept(Feature.BOLD, word.apply("font-weight").matches("bold(er)?|[6-9]00"));
    set.accept(Feature.REGULAR, word.apply("font-weight").matches("normal|lighter|[1-4]00"));
    set.accept(Feature.SMALL_CAPS, whole(values, "font-variant").contains("small-caps"));
    set.accept(Feature.LOWER_CASE, word.apply("font-variant").equals("normal"));
    set.accept(Feature.CAPITALS, word.apply("text-transform").equals("uppercase"));
    set.accept(Feature.SPACED, Lengths.tenths(word.apply("letter-spacing")) > 0);
    set.accept(Feature.SUPERSCRIPT, word.apply("vertical-align").equals("super"));
    set.accept(Feature.SUBSCRIPT, word.apply("vertical-align").equals("sub"));
    // Word and LaTeX make raised and lowered letters smaller themselves.
    boolean isShifted =
        features.contains(Feature.SUPERSCRIPT) || features.contains(Feature.SUBSCRIPT);
    int size = isShifted ? TextFormat.SAME_SIZE : size(word.apply("font-size"));
    return new TextFormat(features, size, Colours.of(whole(values, "color")));
  }

  private static Set<Feature> decorations(String decoration, String border) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (decoration.contains("line-through")) {
      features.add(Feature.STRUCK);
    }
    if (decoration.contains("overline")) {
      features.add(Feature.OVERLINED);
    }
    if (border.contains("dotted") || decoration.matches(".*(dotted|dashed|wavy).*")) {
      features.add(Feature.DOTTED);
    } else if (decoration.contains("underline")) {
      features.add(decoration.contains("double") ? Feature.DOUBLY_UNDERLINED : Feature.UNDERLINED);
    }
    return features;
  }

  private static int size(String css) {
    double points = Lengths.points(css, Lengths.EM).orElse(Lengths.EM);
    int size =
        SIZES.getOrDefault(css, (int) Math.round(points * TextFormat.SAME_SIZE / Lengths.EM));
    return Math.abs(size - TextFormat.SAME_SIZE) <= SLIGHT ? TextFormat.SAME_SIZE : size;
  }

  private static String whole(Map<String, ComputedStyle.Value> values, String property) {
    ComputedStyle.Value value = values.get(property);
    return value == null
        ? ""
        : Spaces.normalize(value.text().replaceFirst("!.*", "")).toLowerCase(Locale.ROOT);
  }

  /** For a cell, whose padding is the table's affair. */
  NodeStyle unindented() {
    return new NodeStyle(
        format, textName, layoutName, alignment, 0, 0, 0, 0, 0, isVerbatim, isNamed);
  }
}
