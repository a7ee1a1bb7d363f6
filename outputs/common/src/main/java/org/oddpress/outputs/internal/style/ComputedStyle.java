package org.oddpress.outputs.internal.style;

import java.util.Locale;
import java.util.Map;

/**
 * What the stylesheets do to the words of one node. Nothing here is inherited: what a node's parent
 * has is in the parent's style.
 *
 * @param display the value of that property; empty if none is given
 * @param before the text that {@code ::before} generates
 * @param quotes the pair of quotation marks that its generated text takes from; empty for none
 * @param values all the properties that are followed and given, by name
 */
public record ComputedStyle(
    String display,
    boolean italic,
    boolean bold,
    Baseline baseline,
    boolean struck,
    String before,
    String after,
    String quotes,
    Map<String, Value> values) {
  public static final ComputedStyle PLAIN =
      new ComputedStyle("", false, false, Baseline.NORMAL, false, "", "", "", Map.of());

  /** Whether the words are raised or lowered. */
  public enum Baseline {
    NORMAL,
    RAISED,
    LOWERED
  }

  /**
   * The value that has won.
   *
   * @param className the class by which its rule has selected the node; empty if there is none
   * @param isBuiltIn whether that rule is the built-in ODD's
   */
  public record Value(String text, String className, boolean isBuiltIn) {}

  /** The first word of a property's value, in small letters; empty if it has none. */
  public static String keyword(Map<String, Value> values, String property) {
    Value value = values.get(property);
    if (value == null) {
      return "";
    }
    int end = 0;
    while (end < value.text().length() && " \t\r\n!".indexOf(value.text().charAt(end)) < 0) {
      end++;
    }
    return value.text().substring(0, end).toLowerCase(Locale.ROOT);
  }
}
