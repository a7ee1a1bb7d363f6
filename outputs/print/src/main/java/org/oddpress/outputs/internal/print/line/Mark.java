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

  /** The first word that an entry of the apparatus is about. */
  record Lemma(int key) implements Mark {}

  /** The last word that it is about. */
  record Variant(int key) implements Mark {}

  /** The number that the edition itself gives to this line. */
  record LineNumber(String label, boolean isShown, boolean isRunOn) implements Mark {}

  /** The end of a line of the contents, which gets the page number of an anchor. */
  record PageOf(String id, Look look, Tag entry) implements Mark {}

  /** A heading, for bookmarks and running heads. */
  record Title(int level, String text) implements Mark {}
}
