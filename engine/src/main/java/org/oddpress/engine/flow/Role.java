package org.oddpress.engine.flow;

import java.util.Locale;

/**
 * What a node is in the text, apart from how it looks. An ODD gives roles with rules whose output
 * is {@code roles}; there {@code VERSE_LINE} is written {@code verse-line}. Later releases may add
 * roles, which an output can pass over.
 */
public enum Role {
  /** Its lines get no line numbers. */
  UNCOUNTED,
  /** It counts as one line, however many it takes on the page. */
  VERSE_LINE,
  /** A line of verse that goes on with the one before, and shares its number. */
  CONTINUED_LINE,
  /** It heads what follows, and stays with that. */
  HEADING,
  /** A heading under another heading. */
  SUBHEADING,
  /** It says who speaks. It is not counted, and stays with the speech. */
  SPEAKER,
  /** The title and the credits that stand above a text. */
  TITLE_BLOCK,
  /** The title page of the source. */
  TITLE_PAGE,
  /** What the edition says of itself, after the text. */
  COLOPHON,
  /** A division that stands beside the text, as a translation does, and is no chapter. */
  COMPANION,
  /** Words with their glosses under them. */
  INTERLINEAR,
  /** An item of a list, which takes the label before it. */
  ITEM,
  /** The label of the item after it. */
  ITEM_LABEL,
  /** A labelled part of a description. It is left out if it has nothing to say. */
  FIELD,
  /** A name, date or the like, which is kept apart from another that touches it. */
  DATUM,
  /** The words of the text that an entry of the apparatus is about. */
  LEMMA,
  /** A break inside a word that takes a hyphen before it away. */
  REJOINING,
  /** Its spaces and line ends are kept. */
  VERBATIM,
  /** A link to a note, which shows that note's number. */
  NOTE_REFERENCE,
  /**
   * The number of a chapter, a section or a run-on line, which stands among the words and is none
   * of them.
   */
  NUMBER,
  /** The number of a line that does not follow from the one before, and so is always shown. */
  OUT_OF_SEQUENCE,
  /** A page of the source begins here. */
  SOURCE_PAGE,
  /** A break that begins a column, which the web page sets beside the others of its page. */
  SOURCE_COLUMN,
  /**
   * A row of passages that stand side by side. Each of its blocks is from one version or column.
   */
  PARALLEL,
  /** An editor's bracket, which merges with one of its kind that it touches. */
  BRACKET,
  /** A note that holds the other version of an {@link Alternate}, where nothing can pop up. */
  ALTERNATIVE,

  /** Ruby whose gloss stands under its base. */
  GLOSSED_BELOW,

  /** What stands before the text. In a book its pages have Roman numbers. */
  FRONT_MATTER,

  /** A figure or a table that may move to the next page, so that the text fills this one. */
  FLOATING,

  /** It holds the entries of a dictionary, whose pages are headed by guide words. */
  DICTIONARY,

  /** A link in an index. Print shows the number of its page instead. */
  LOCATOR,

  /** A link to another place in the text, to which print adds the number of its page. */
  PAGE_REFERENCE;

  private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** The name that an ODD uses. */
  public String word() {
    return word;
  }
}
