package org.oddpress.outputs.internal.print.font;

import com.ibm.icu.lang.UCharacter;
import org.oddpress.outputs.internal.print.opentype.Ink;
import org.oddpress.outputs.internal.print.opentype.Outlines;

/**
 * Centres accents for which their font has no place. Fonts have anchors for the common ones on
 * Latin letters, but often none for a superscript e, or for one accent upon another.
 */
final class Accents {
  // Unicode's combining classes.
  private static final int BELOW = 220;
  private static final int ABOVE = 230;

  private final Outlines outlines;
  private final int gap;
  private Ink letter = Ink.NONE;

  /** The letter's ink with that of the accents so far. */
  private Ink taken = Ink.NONE;

  Accents(Face face) {
    outlines = face.outlines();
    gap = face.metrics().unitsPerEm() / 20;
  }

  void beginLetter(Outlines.Part part) {
    letter = ink(part);
    taken = letter;
  }

  /**
   * Moves an accent clear of the letter and of the accents before it, if it is not.
   *
   * @param anchored whether the font has placed it
   */
  Outlines.Part place(Outlines.Part accent, int character, boolean anchored) {
    int side = UCharacter.getCombiningClass(character);
    Ink ink = ink(accent);
    if (letter.isEmpty() || ink.isEmpty() || (side != ABOVE && side != BELOW)) {
      return accent;
    }
    boolean isFirst =
        side == ABOVE ? taken.top() == letter.top() : taken.bottom() == letter.bottom();
    int up =
        side == ABOVE
            ? Math.max(0, taken.top() + gap - ink.bottom())
            : Math.min(0, taken.bottom() - gap - ink.top());
    int across = anchored ? 0 : letter.centre() - ink.centre();
    boolean isOff = Math.abs(across) > (letter.right() - letter.left()) / 3 || Math.abs(up) > gap;
    Outlines.Part placed =
        isOff && !(anchored && isFirst)
            ? new Outlines.Part(accent.glyph(), accent.x() + across, accent.y() + up)
            : accent;
    taken = taken.with(ink(placed));
    return placed;
  }

  /** Takes note of an accent that the font has put on another. */
  void keep(Outlines.Part accent) {
    taken = taken.with(ink(accent));
  }

  private Ink ink(Outlines.Part part) {
    return outlines.ink(part.glyph()).moved(part.x(), part.y());
  }
}
