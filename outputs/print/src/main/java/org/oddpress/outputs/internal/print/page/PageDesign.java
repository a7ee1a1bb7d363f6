package org.oddpress.outputs.internal.print.page;

import static java.util.Objects.requireNonNullElseGet;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.css.CssItem;
import org.oddpress.engine.internal.text.Spaces;

/** The page: its size, its margins and what stands in them, from the {@code @page} rules. */
public final class PageDesign {
  /** The space between the text and what stands beside it. */
  public static final float GUTTER = 9;

  private static final float NARROWEST_TEXT = 60;
  private static final List<String> SIDES = List.of("top", "right", "bottom", "left");

  // Pages that are not the first, whose rules hold for all pages of their side.
  private static final int A_VERSO = 2;
  private static final int A_RECTO = 3;

  /** The selectors of {@code @page} rules. A later one wins over an earlier. */
  static final List<String> SELECTORS = List.of("", ":left", ":right", ":first");

  /** The longest line that is still easy to read, in ems of the book face: about 75 letters. */
  private static final float LONGEST_LINE = 29;

  /**
   * What stands in a margin.
   *
   * @param name such as {@code @top-center}
   * @param style its declarations but for the content
   */
  record MarginBox(String name, List<BoxContent.Part> content, String style) {
    boolean isAtTop() {
      return name.startsWith("@top");
    }

    boolean isInMiddle() {
      return name.endsWith("center");
    }
  }

  /** What the book asks of its pages. */
  public record Needs(
      boolean wideOuterMargin, boolean hasColumns, boolean inBookFace, boolean boundOnRight) {}

  private final boolean inBookFace;
  private final boolean boundOnRight;
  private final Sheet sheet;
  private final Map<Integer, List<MarginBox>> marginBoxes = new HashMap<>();
  private final List<CssItem.Rule> rules;
  private final Paper paper;
  private final float[] rightHand;
  private final float[] leftHand;

  public PageDesign(List<CssItem.Rule> rules, @Nullable Paper chosen, Needs needs) {
    this.inBookFace = needs.inBookFace();
    this.boundOnRight = needs.boundOnRight();
    this.rules = rules.stream().sorted(Comparator.comparingInt(PageDesign::specificity)).toList();
    paper = requireNonNullElseGet(chosen, this::declaredPaper);
    float inner = paper.width() * (isLarge() ? 0.14f : 0.125f);
    float plainOuter = isLarge() ? 0.19f : 0.15f;
    float outer = paper.width() * (needs.wideOuterMargin() ? 0.25f : plainOuter);
    float spare =
        inBookFace && !needs.hasColumns()
            ? Math.max(0, paper.width() - inner - outer - LONGEST_LINE * fontSize())
            : 0;
    inner += spare * 0.4f;
    outer += spare * 0.6f;
    sheet = Sheet.of(declared("bleed"), declared("marks"));
    float top = paper.height() * 0.095f;
    float bottom = paper.height() * 0.11f;
    rightHand = margins(boundOnRight ? A_VERSO : A_RECTO, new float[] {top, outer, bottom, inner});
    leftHand = margins(boundOnRight ? A_RECTO : A_VERSO, new float[] {top, inner, bottom, outer});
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

  private static int specificity(CssItem.Rule rule) {
    return SELECTORS.indexOf(selector(rule));
  }

  static String selector(CssItem.Rule rule) {
    return rule.prelude().substring("@page".length()).strip();
  }

  private String declared(String property) {
    String value = "";
    for (CssItem item : itemsFor(A_RECTO)) {
      if (item instanceof CssItem.Declaration given && given.property().equals(property)) {
        value = given.value();
      }
    }
    return value;
  }

  private Paper declaredPaper() {
    Paper size = Paper.DEFAULT;
    for (CssItem item : itemsFor(A_RECTO)) {
      if (item instanceof CssItem.Declaration given && given.property().equals("size")) {
        size = Paper.parse(given.value()).orElse(size);
      }
    }
    return size;
  }

  /** Overwrites margins, which are in the order of {@link #SIDES}, with those of the rules. */
  private float[] margins(int number, float[] margins) {
    for (CssItem item : itemsFor(number)) {
      for (int side = 0; side < SIDES.size(); side++) {
        if (item instanceof CssItem.Declaration given
            && given.property().matches("margin(-" + SIDES.get(side) + ")?")) {
          margins[side] = Paper.length(forSide(side, given.value())).orElse(margins[side]);
        }
      }
    }
    return margins;
  }

  /** In CSS's shorthand, a side that is left out takes the value of its opposite, or of the top. */
  private static String forSide(int side, String shorthand) {
    List<String> values = Spaces.tokens(shorthand);
    return IntStream.of(side, side % 2, 0)
        .filter(i -> i < values.size())
        .mapToObj(values::get)
        .findFirst()
        .orElse("");
  }

  private List<CssItem> itemsFor(int number) {
    List<String> selectors = List.of("", isRightHand(number) ? ":right" : ":left");
    return rules.stream()
        .filter(
            rule ->
                selectors.contains(selector(rule))
                    || (number == 1 && selector(rule).equals(":first")))
        .flatMap(rule -> rule.items().stream())
        .toList();
  }

  List<MarginBox> marginBoxes(int number) {
    int side = number % 2 == 1 ? A_RECTO : A_VERSO;
    return marginBoxes.computeIfAbsent(number == 1 ? 1 : side, this::readMarginBoxes);
  }

  private List<MarginBox> readMarginBoxes(int number) {
    Map<String, MarginBox> boxes = new TreeMap<>();
    for (CssItem item : itemsFor(number)) {
      if (item instanceof CssItem.Rule rule && rule.prelude().matches("@(top|bottom)-.*")) {
        MarginBox box =
            boxes.getOrDefault(rule.prelude(), new MarginBox(rule.prelude(), List.of(), ""));
        for (CssItem inner : rule.items()) {
          if (inner instanceof CssItem.Declaration given && given.property().equals("content")) {
            box = new MarginBox(box.name(), BoxContent.parse(given.value()), box.style());
          } else if (inner instanceof CssItem.Declaration given
              && PageRuleCheck.IN_BOX.matcher(given.property()).matches()) {
            box =
                new MarginBox(
                    box.name(),
                    box.content(),
                    box.style() + given.property() + ": " + given.value() + "; ");
          }
        }
        boxes.put(box.name(), box);
      }
    }
    return List.copyOf(boxes.values());
  }

  /** The styles that the margin boxes of any page have. */
  public List<String> marginBoxStyles() {
    return Stream.of(1, A_VERSO, A_RECTO)
        .flatMap(number -> marginBoxes(number).stream())
        .map(MarginBox::style)
        .distinct()
        .toList();
  }

  /**
   * How a page's number is written. A first page that shows none goes by the other pages of its
   * side.
   */
  public Numerals numerals(int number) {
    return Stream.of(number, A_RECTO, A_VERSO)
        .flatMap(page -> marginBoxes(page).stream())
        .flatMap(box -> box.content().stream())
        .filter(part -> part.function().equals("counter") && part.name().equals("page"))
        .findFirst()
        .flatMap(part -> Numerals.named(part.option()))
        .orElse(Numerals.DECIMAL);
  }

  public Sheet sheet() {
    return sheet;
  }

  /** Whether a page lies on the right of the open book. */
  public boolean isRightHand(int number) {
    return (number % 2 == 1) != boundOnRight;
  }

  public boolean isBoundOnRight() {
    return boundOnRight;
  }

  public Paper paper() {
    return paper;
  }

  /** The book face has small letters for its size, so it is set a point larger than others. */
  public float fontSize() {
    float size = isLarge() ? 11 : 10;
    return inBookFace ? size + 1 : size;
  }

  public float textWidth() {
    return paper.width() - Math.max(rightHand[1] + rightHand[3], leftHand[1] + leftHand[3]);
  }

  public float textHeight() {
    return paper.height() - Math.max(rightHand[0] + rightHand[2], leftHand[0] + leftHand[2]);
  }

  public float left(int number) {
    return (isRightHand(number) ? rightHand : leftHand)[3];
  }

  public float top(int number) {
    return (isRightHand(number) ? rightHand : leftHand)[0];
  }

  public boolean hasRoomInMargin() {
    return Math.min(rightHand[1], leftHand[3]) >= GUTTER + marginWidth() + 5;
  }

  /** The width of the column in the outer margin, which keeps clear of the paper's edge. */
  public float marginWidth() {
    return Math.max(20, Math.min(rightHand[1], leftHand[3]) - GUTTER - 14);
  }
}
