package org.oddpress.outputs.internal.style;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.internal.css.CssItem;
import org.oddpress.engine.internal.text.Spaces;

/** Writes out the shorthands of CSS, and gives each property one of its names. */
final class Shorthands {
  private static final List<String> SIDES = List.of("top", "right", "bottom", "left");

  /** For one to four values, the one that each side takes. */
  private static final int[][] VALUE_OF_SIDE = {
    {0, 0, 0, 0}, {0, 1, 0, 1}, {0, 1, 2, 1}, {0, 1, 2, 3}
  };

  private static final Map<String, String> SYNONYMS =
      Map.of(
          "font-variant-caps",
          "font-variant",
          "list-style",
          "list-style-type",
          "text-decoration-line",
          "text-decoration",
          "margin-inline-start",
          "margin-left",
          "margin-inline-end",
          "margin-right",
          "padding-inline-start",
          "padding-left",
          "padding-inline-end",
          "padding-right");

  private static final Map<String, String> IN_FONT =
      Map.of(
          "italic", "font-style",
          "oblique", "font-style",
          "bold", "font-weight",
          "small-caps", "font-variant");

  private Shorthands() {}

  static List<CssItem.Declaration> expand(String property, String value) {
    if (!property.equals("margin") && !property.equals("padding") && !property.equals("font")) {
      return List.of(new CssItem.Declaration(SYNONYMS.getOrDefault(property, property), value));
    }
    int mark = value.indexOf('!');
    String weight = mark < 0 ? "" : " " + value.substring(mark);
    List<String> words = Spaces.tokens(mark < 0 ? value : value.substring(0, mark));
    List<CssItem.Declaration> written = new ArrayList<>();
    if (property.equals("font")) {
      for (String word : words) {
        if (IN_FONT.containsKey(word)) {
          written.add(new CssItem.Declaration(IN_FONT.get(word), word + weight));
        }
      }
    } else if (!words.isEmpty() && words.size() <= SIDES.size()) {
      for (int side = 0; side < SIDES.size(); side++) {
        String own = words.get(VALUE_OF_SIDE[words.size() - 1][side]);
        written.add(new CssItem.Declaration(property + "-" + SIDES.get(side), own + weight));
      }
    }
    return written;
  }
}
