package org.oddpress.engine;

/** The rules by which an ODD's models are matched. */
public enum Dialect {
  /** As the TEI Guidelines say. */
  TEI,
  /** As TEI Publisher does. */
  PUBLISHER
}
