package org.oddpress.outputs.internal.print.galley;

import org.w3c.dom.Element;

/**
 * A note at the foot of a page.
 *
 * @param lemma the words that it is about, which its element leaves out; empty if it quotes none
 * @param start the id of the anchor at which its passage begins; empty if there is none
 * @param side the text that it belongs to
 * @param layer the place of its series among the others
 */
public record PrintNote(
    Element element,
    Layout layout,
    boolean isKeyedByLine,
    String lemma,
    String start,
    Side side,
    int layer) {
  /** How the notes of a series stand together. */
  public enum Layout {
    RUN_IN,
    PARAGRAPHS,
    COLUMNS
  }
}
