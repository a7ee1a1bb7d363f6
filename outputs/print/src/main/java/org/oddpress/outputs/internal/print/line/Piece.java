package org.oddpress.outputs.internal.print.line;

import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.font.Glyphs;

/**
 * The smallest part of a line: a word or a syllable in one look and face, a space, or an inset.
 *
 * @param source the small letters that it shows as small capitals; else empty
 * @param level its bidirectional level; odd is right to left
 * @param after whether a line may end after it
 */
public record Piece(
    int start,
    int end,
    Look look,
    @Nullable Glyphs glyphs,
    @Nullable Inset inset,
    String source,
    float width,
    byte level,
    boolean isSpace,
    Break after) {
  private static final float SMALL_CAPS = 0.78f;

  /** Whether a line may end at a place, and how. */
  public enum Break {
    NONE,
    FREE,
    HYPHEN,
    FORCED
  }

  /** The size of the type, which for small capitals is not the look's. */
  public float size() {
    return size(look, source);
  }

  static float size(Look look, String source) {
    return source.isEmpty() ? look.size() : look.size() * SMALL_CAPS;
  }
}
