package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.css.CssItem;
import org.oddpress.engine.internal.text.Spaces;

/** Names what print does not follow in an {@code @page} rule. */
public final class PageRuleCheck {
  private static final Pattern BOX = Pattern.compile("@(top|bottom)-(left|center|right)");

  /** The properties that a margin box can have beside its content: those of its letters. */
  static final Pattern IN_BOX =
      Pattern.compile("font.*|color|(letter|word)-spacing|text-transform|text-decoration.*");

  private static final Set<String> STRINGS =
      Set.of("title", "author", "chapter", "passage", "guide-words");

  private PageRuleCheck() {}

  public static List<String> ignoredIn(CssItem.Rule rule) {
    if (!PageDesign.SELECTORS.contains(PageDesign.selector(rule))) {
      return List.of(rule.prelude());
    }
    List<String> ignored = new ArrayList<>();
    for (CssItem item : rule.items()) {
      if (item instanceof CssItem.Declaration given && !isFollowed(given)) {
        ignored.add(given.property() + ": " + given.value() + " in @page");
      } else if (item instanceof CssItem.Rule box && !BOX.matcher(box.prelude()).matches()) {
        ignored.add(box.prelude());
      } else if (item instanceof CssItem.Rule box) {
        box.items().forEach(inner -> checkInBox(inner, box.prelude(), ignored));
      }
    }
    return ignored;
  }

  private static boolean isFollowed(CssItem.Declaration given) {
    List<String> words = Spaces.tokens(given.value());
    boolean areLengths = words.stream().allMatch(word -> Paper.length(word).isPresent());
    return switch (given.property()) {
      case "size" ->
          Paper.parse(given.value()).isPresent() || given.value().matches("auto|portrait");
      case "margin", "margin-top", "margin-right", "margin-bottom", "margin-left" -> areLengths;
      case "bleed" -> (areLengths && words.size() == 1) || given.value().equals("auto");
      case "marks" -> Set.of("none", "crop", "cross").containsAll(words);
      default -> given.property().startsWith("--");
    };
  }

  private static void checkInBox(CssItem item, String box, List<String> ignored) {
    if (!(item instanceof CssItem.Declaration given)
        || IN_BOX.matcher(given.property()).matches()) {
      return;
    }
    if (!given.property().equals("content")) {
      ignored.add(given.property() + " in " + box);
      return;
    }
    for (BoxContent.Part part : BoxContent.parse(given.value())) {
      boolean isKnown =
          switch (part.function()) {
            case "" -> true;
            case "string" -> STRINGS.contains(part.name()) && part.option().isEmpty();
            case "counter" ->
                part.name().matches("pages?") && Numerals.named(part.option()).isPresent();
            default -> false;
          };
      if (!isKnown) {
        ignored.add(
            part.function()
                + "("
                + part.name()
                + (part.option().isEmpty() ? "" : ", " + part.option())
                + ") in "
                + box);
      }
    }
  }
}
