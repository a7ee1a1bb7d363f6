package org.oddpress.outputs.internal.print.line;

import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.font.Glyphs;
import org.oddpress.outputs.internal.print.tag.Tag;

/**
 * A word or a part of one in one look and font, a space, or an inset.
 *
 * @param level its bidirectional level; odd is right to left
 * @param tag its place in the book's structure; none for what is only on the page, such as a
 *     running head
 */
public record Piece(
    int start,
    int end,
    Look look,
    @Nullable Glyphs glyphs,
    @Nullable Inset inset,
    float width,
    byte level,
    Kind kind,
    @Nullable Tag tag) {
  /** What a piece is. */
  public enum Kind {
    SPACE,
    /** The hyphen that dividing a word has added. */
    HYPHEN,
    OTHER
  }

  public boolean isSpace() {
    return kind == Kind.SPACE;
  }

  /** The size of the type, which is not the look's where another font stands in. */
  public float size() {
    return glyphs == null ? look.size() : look.size() * glyphs.font().scale();
  }

  /** The room that is added after each letter. Letters that join are not spaced. */
  public float letterSpacing() {
    return glyphs == null || glyphs.isJoined() ? 0 : look.letterSpacing();
  }

  Piece widened(float by) {
    return new Piece(start, end, look, glyphs, inset, width + by, level, kind, tag);
  }
}
