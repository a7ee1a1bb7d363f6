package org.oddpress.outputs.internal.print.font;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The OpenType features of a text.
 *
 * @param values each feature's value by its tag; 0 turns it off
 * @param imitatesSmallCapitals whether capitals are scaled where a font has no small ones
 */
public record Features(Map<String, Integer> values, boolean imitatesSmallCapitals) {
  public static final Features USUAL =
      new Features(Map.of(), false)
          .with(
              1, "rvrn", "ccmp", "locl", "rlig", "rclt", "liga", "clig", "calt", "kern", "dist",
              "mark", "mkmk");

  /** The features that turn small letters into small capitals, and those that turn capitals. */
  private static final List<String> FROM_SMALL = List.of("smcp", "pcap");

  private static final List<String> FROM_CAPITAL = List.of("c2sc", "c2pc");

  public Features with(int value, String... tags) {
    Map<String, Integer> changed = new HashMap<>(values);
    for (String tag : tags) {
      changed.put(tag, value);
    }
    return new Features(Map.copyOf(changed), imitatesSmallCapitals);
  }

  public boolean has(String tag) {
    return values.getOrDefault(tag, 0) > 0;
  }

  /** The features that are to make a small capital of a character; none if it is to stay. */
  List<String> makingSmallCapital(int character) {
    if (!imitatesSmallCapitals) {
      return List.of();
    }
    boolean isSmall = Character.getType(character) == Character.LOWERCASE_LETTER;
    if (!isSmall && !Character.isUpperCase(character)) {
      return List.of();
    }
    return (isSmall ? FROM_SMALL : FROM_CAPITAL).stream().filter(this::has).toList();
  }
}
