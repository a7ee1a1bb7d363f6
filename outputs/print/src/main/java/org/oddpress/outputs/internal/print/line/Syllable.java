package org.oddpress.outputs.internal.print.line;

/**
 * The part of a piece between two places at which a line may end. A piece is shaped as a whole, so
 * that its ligatures and kerning hold wherever it is not divided.
 *
 * @param hangsBefore how far it reaches into the margin if it begins a line
 * @param hangsAfter the same if it ends one
 */
record Syllable(
    Piece piece,
    int start,
    int end,
    float width,
    Break after,
    float hangsBefore,
    float hangsAfter) {
  boolean isSpace() {
    return piece.isSpace();
  }
}
