package org.oddpress.outputs.internal.print.line;

/** Whether a line may end at a place, and how. */
enum Break {
  NONE,
  FREE,
  HYPHEN,
  /** In a word that has a hyphen already. */
  POOR_HYPHEN,
  FORCED;

  boolean addsHyphen() {
    return this == HYPHEN || this == POOR_HYPHEN;
  }
}
