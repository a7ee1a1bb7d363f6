package org.oddpress.outputs.internal.style;

/**
 * What the stylesheets do to the words of one node. Nothing here is inherited: what a node's parent
 * has is in the parent's style.
 *
 * @param display the value of that property; empty if none is given
 * @param before the text that {@code ::before} generates
 * @param quotes the pair of quotation marks that its generated text takes from; empty for none
 */
public record ComputedStyle(
    String display,
    boolean italic,
    boolean bold,
    Baseline baseline,
    boolean struck,
    String before,
    String after,
    String quotes) {
  public static final ComputedStyle PLAIN =
      new ComputedStyle("", false, false, Baseline.NORMAL, false, "", "", "");

  /** Whether the words are raised or lowered. */
  public enum Baseline {
    NORMAL,
    RAISED,
    LOWERED
  }
}
