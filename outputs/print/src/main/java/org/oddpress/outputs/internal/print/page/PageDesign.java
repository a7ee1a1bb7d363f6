package org.oddpress.outputs.internal.print.page;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.css.CssItem;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.print.Paper;

/** The page: its size, its margins and what stands in them, from the {@code @page} rules. */
public final class PageDesign {
  /** The space between the text and what stands beside it. */
  public static final float GUTTER = 9;

  private static final float NARROWEST_TEXT = 60;
  private static final List<String> SIDES = List.of("top", "right", "bottom", "left");

  private final List<CssItem.Rule> rules;
  private final Paper paper;
  private final float[] recto;
  private final float[] verso;

  public PageDesign(List<CssItem.Rule> rules, @Nullable Paper chosen, boolean wideOuterMargin) {
    // A rule for some pages wins over one for all.
    this.rules =
        rules.stream()
            .sorted(
                Comparator.comparingInt(
                    rule ->
                        rule.prelude().contains(":first")
                            ? 2
                            : rule.prelude().contains(":") ? 1 : 0))
            .toList();
    paper =
        chosen != null
            ? chosen
            : declarations(itemsFor(3))
                .filter(item -> item.property().equals("size"))
                .flatMap(item -> Paper.parse(item.value()).stream())
                .reduce((unused, later) -> later)
                .orElse(Paper.DEFAULT);
    float inner = paper.width() * (isLarge() ? 0.14f : 0.125f);
    float outer = paper.width() * (wideOuterMargin ? 0.25f : isLarge() ? 0.19f : 0.15f);
    float top = paper.height() * 0.095f;
    float bottom = paper.height() * 0.11f;
    recto = margins(3, new float[] {top, outer, bottom, inner});
    verso = margins(2, new float[] {top, inner, bottom, outer});
    if (Math.min(textWidth(), textHeight()) < NARROWEST_TEXT) {
      throw new InputException(
          Position.NOWHERE,
          "the margins of the @page rules leave no room for text on this paper; make them smaller,"
              + " or choose a larger --paper");
    }
  }

  private boolean isLarge() {
    return paper.width() > 520;
  }

  private float[] margins(int number, float[] margins) {
    declarations(itemsFor(number))
        .filter(item -> item.property().startsWith("margin"))
        .forEach(
            item -> {
              List<String> values = Spaces.tokens(item.value());
              for (int side = 0; side < 4 && !values.isEmpty(); side++) {
                if (item.property().equals("margin")
                    || item.property().equals("margin-" + SIDES.get(side))) {
                  // CSS's shorthand: a side that is left out is as the one opposite, or as the top.
                  String value =
                      values.get(
                          side < values.size()
                              ? side
                              : side - 2 >= 0 && side - 2 < values.size() ? side - 2 : 0);
                  margins[side] = Paper.length(value).orElse(margins[side]);
                }
              }
            });
    return margins;
  }

  private Stream<CssItem> itemsFor(int number) {
    return rules.stream()
        .filter(
            rule ->
                switch (rule.prelude().substring("@page".length()).strip()) {
                  case "" -> true;
                  case ":first" -> number == 1;
                  case ":right" -> isRecto(number);
                  case ":left" -> !isRecto(number);
                  default -> false;
                })
        .flatMap(rule -> rule.items().stream());
  }

  private static Stream<CssItem.Declaration> declarations(Stream<CssItem> items) {
    return items.filter(CssItem.Declaration.class::isInstance).map(CssItem.Declaration.class::cast);
  }

  /** The declarations of each margin box of a page, by names such as {@code top-center}. */
  Map<String, Map<String, String>> marginBoxes(int number) {
    Map<String, Map<String, String>> boxes = new TreeMap<>();
    itemsFor(number)
        .forEach(
            item -> {
              if (item instanceof CssItem.Rule box && box.prelude().matches("@(top|bottom)-.*")) {
                declarations(box.items().stream())
                    .forEach(
                        declaration ->
                            boxes
                                .computeIfAbsent(
                                    box.prelude().substring(1), unused -> new HashMap<>())
                                .put(declaration.property(), declaration.value()));
              }
            });
    return boxes;
  }

  public static boolean isRecto(int number) {
    return number % 2 == 1;
  }

  public Paper paper() {
    return paper;
  }

  public float fontSize() {
    return isLarge() ? 11 : 10;
  }

  public float textWidth() {
    return paper.width() - Math.max(recto[1] + recto[3], verso[1] + verso[3]);
  }

  public float textHeight() {
    return paper.height() - Math.max(recto[0] + recto[2], verso[0] + verso[2]);
  }

  public float left(int number) {
    return (isRecto(number) ? recto : verso)[3];
  }

  public float top(int number) {
    return (isRecto(number) ? recto : verso)[0];
  }

  public boolean hasRoomInMargin() {
    return Math.min(recto[1], verso[3]) >= GUTTER + marginWidth() + 5;
  }

  /** The width of the column in the outer margin, which keeps clear of the paper's edge. */
  public float marginWidth() {
    return Math.max(20, Math.min(recto[1], verso[3]) - GUTTER - 14);
  }
}
