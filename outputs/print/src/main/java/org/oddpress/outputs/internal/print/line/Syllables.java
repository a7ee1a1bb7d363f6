package org.oddpress.outputs.internal.print.line;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.lang.UCharacter;
import java.util.ArrayList;
import java.util.List;
import org.oddpress.outputs.internal.print.font.Glyphs;
import org.oddpress.outputs.internal.print.font.Letters;

/** Divides pieces at the places where a line may end. */
final class Syllables {
  /** Unicode's combining class of the signs that join a consonant to the next. */
  private static final int VIRAMA = 9;

  private Syllables() {}

  static List<Syllable> of(List<Piece> pieces, Break[] breaks) {
    List<Syllable> syllables = new ArrayList<>(pieces.size() * 5 / 4);
    for (Piece piece : pieces) {
      int start = piece.start();
      for (int end = start + 1; end <= piece.end(); end++) {
        if (end == piece.end() || breaks[end] != Break.NONE) {
          syllables.add(part(piece, start, end, breaks[end]));
          start = end;
        }
      }
    }
    return syllables;
  }

  /**
   * Cuts what is longer than the line into its letters, so that the line can end anywhere in it.
   */
  static List<Syllable> letters(Syllable whole, String text) {
    List<Syllable> letters = new ArrayList<>();
    for (int start = whole.start(), end; start < whole.end(); start = end) {
      end = start;
      do {
        end = Letters.clusterEnd(text, end, whole.end());
      } while (end < whole.end()
          && UCharacter.getCombiningClass(text.codePointBefore(end)) == VIRAMA);
      letters.add(part(whole.piece(), start, end, end == whole.end() ? whole.after() : Break.NONE));
    }
    return letters;
  }

  private static Syllable part(Piece piece, int start, int end, Break after) {
    boolean isFirst = start == piece.start();
    boolean isLast = end == piece.end();
    float width =
        (isLast ? piece.width() : widthUpTo(piece, end)) - (isFirst ? 0 : widthUpTo(piece, start));
    return new Syllable(
        piece,
        start,
        end,
        width,
        after,
        isFirst ? Hanging.before(piece) : 0,
        isLast ? Hanging.after(piece) : 0);
  }

  /** The width of a piece's beginning. A ligature that the offset falls into is shared out. */
  private static float widthUpTo(Piece piece, int offset) {
    List<Glyphs.Cluster> clusters = requireNonNull(piece.glyphs()).clusters();
    boolean reversed = piece.level() % 2 == 1;
    float width = 0;
    for (int i = 0; i < clusters.size(); i++) {
      Glyphs.Cluster cluster = clusters.get(reversed ? clusters.size() - 1 - i : i);
      int before = offset - piece.start() - cluster.offset();
      if (before <= 0) {
        break;
      }
      float share = Math.min(1, before / (float) Math.max(1, cluster.characters().length()));
      width += share * (cluster.width() * piece.size() / 1000 + piece.letterSpacing());
    }
    return width;
  }
}
