package org.oddpress.outputs.internal.print.line;

import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.font.Glyphs;

/**
 * The smallest part of a line: a word or a syllable in one look and face, a space, or an inset.
 *
 * @param size of the type, which for small capitals is not the look's
 * @param source the text that it stands for, where its glyphs spell another
 * @param level its bidirectional level; odd is right to left
 * @param after whether a line may end after it
 */
public record Piece(
    int start,
    int end,
    Look look,
    @Nullable Glyphs glyphs,
    @Nullable Inset inset,
    float size,
    String source,
    float width,
    byte level,
    boolean isSpace,
    Opening after) {
  /** A chance to end a line. */
  public enum Opening {
    NONE,
    FREE,
    HYPHEN,
    FORCED
  }
}
