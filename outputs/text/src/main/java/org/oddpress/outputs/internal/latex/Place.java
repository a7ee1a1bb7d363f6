package org.oddpress.outputs.internal.latex;

/**
 * Where something is written, which decides what LaTeX allows there.
 *
 * @param language the one in force, as polyglossia names it; empty if that is not known
 * @param lists how many lists lie around it
 * @param tables how many tables
 */
record Place(Kind kind, String language, int lists, int tables) {
  enum Kind {
    /** The running text. */
    TEXT,
    /** A paragraph whose lines reledmac counts. */
    NUMBERED,
    /** A passage of one of two parallel texts, which reledpar counts and keeps whole. */
    PASSAGE,
    /** A heading. */
    HEADING,
    /** A cell, from which no note would reach the foot of the page. */
    CELL,
    NOTE,
    /** An entry of an apparatus or a margin, which is one paragraph. */
    ENTRY
  }

  Place as(Kind other) {
    return new Place(other, language, lists, tables);
  }

  Place in(String other) {
    return new Place(kind, other, lists, tables);
  }

  Place inList() {
    return new Place(kind, language, lists + 1, tables);
  }

  Place inCell() {
    return new Place(Kind.CELL, language, lists, tables + 1);
  }

  /** Whether reledmac knows the numbers of the lines here. */
  boolean isNumbered() {
    return kind == Kind.NUMBERED || kind == Kind.PASSAGE;
  }
}
