package org.oddpress.outputs.internal.print.line;

import org.oddpress.outputs.internal.print.tag.Tag;

/** A point in the text that takes no room, and that the pages need to know of. */
public sealed interface Mark {
  /** Where a link can lead. */
  record Anchor(String id) implements Mark {}

  /** The call of a footnote. */
  record Footnote(int key) implements Mark {}

  /** Where something stands in the margin. */
  record Margin(int index) implements Mark {}

  /**
   * The first word that an entry of the apparatus is about.
   *
   * @param wordsBefore those of its line, once that is set
   */
  record Lemma(int key, String wordsBefore) implements Mark {
    public static final String UNKNOWN = "\0";
  }

  /** A line that a note at the end of the book cites. */
  record Cited() implements Mark {}

  /** Where a passage begins that is cited by a number. */
  record Passage(String number) implements Mark {}

  /** Where an entry of a dictionary begins. */
  record Headword(String word) implements Mark {}

  /** The edges of a main division. */
  enum Division implements Mark {
    BEGINS,
    ENDS
  }

  /** The last word that it is about. */
  record Variant(int key) implements Mark {}

  /** The number that the edition itself gives to this line. */
  record LineNumber(String label, boolean isShown, boolean isRunOn) implements Mark {}

  /** The end of a line of the contents, which gets the page number of an anchor. */
  record PageOf(String id, Look look, Tag entry) implements Mark {}

  /** A heading, for bookmarks and running heads. */
  record Title(int level, String text) implements Mark {}
}
