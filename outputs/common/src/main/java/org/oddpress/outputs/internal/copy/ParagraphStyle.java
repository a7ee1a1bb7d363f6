package org.oddpress.outputs.internal.copy;

/**
 * A named style of paragraph. Its lengths are in tenths of an em.
 *
 * @param name empty for the usual paragraph of its place: the text, a note, a list or a cell
 * @param start the indent on the side where lines begin
 * @param firstLine the further indent of the first line; less than 0 if it hangs
 * @param isProse whether it is a paragraph of prose, as against a line or a block
 * @param staysWithNext whether no page may end after it
 */
public record ParagraphStyle(
    String name,
    TextFormat format,
    Alignment alignment,
    int start,
    int end,
    int firstLine,
    boolean isProse,
    boolean staysWithNext) {
  public static final ParagraphStyle BLOCK =
      new ParagraphStyle("", TextFormat.PLAIN, Alignment.USUAL, 0, 0, 0, false, false);

  /** Where the lines stand. */
  public enum Alignment {
    USUAL,
    CENTRE,
    END
  }
}
