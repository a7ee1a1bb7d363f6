package org.oddpress.outputs.internal.print.line;

import org.oddpress.outputs.internal.print.font.Glyphs;

/** How far punctuation reaches into the margin, so that the edge of the text looks straight. */
final class Hanging {
  /** The share of a hyphen's width that hangs. */
  static final float HYPHEN = 0.6f;

  private Hanging() {}

  /** At the beginning of a line, in points. */
  static float before(Piece piece) {
    return of(piece, true);
  }

  /** At the end of a line, in points. */
  static float after(Piece piece) {
    return of(piece, false);
  }

  private static float of(Piece piece, boolean atStart) {
    Glyphs glyphs = piece.glyphs();
    if (glyphs == null || glyphs.clusters().isEmpty() || !piece.look().hangs()) {
      return 0;
    }
    boolean isLeft = atStart == (piece.level() % 2 == 0);
    Glyphs.Cluster edge = glyphs.clusters().get(isLeft ? 0 : glyphs.clusters().size() - 1);
    char sign = edge.characters().length() == 1 ? edge.characters().charAt(0) : ' ';
    return (atStart ? shareAtStart(sign) : shareAtEnd(sign)) * edge.width() * piece.size() / 1000;
  }

  private static float shareAtStart(char sign) {
    return switch (sign) {
      case '‘', '’', '‚', '\'' -> 0.7f;
      case '“', '”', '„', '"' -> 0.55f;
      case '«', '»', '‹', '›' -> 0.25f;
      default -> 0;
    };
  }

  private static float shareAtEnd(char sign) {
    return switch (sign) {
      case '.', ',', '،' -> 0.7f;
      case '-', '‐', '⸗' -> HYPHEN;
      case ':', ';', '·' -> 0.4f;
      case '–' -> 0.25f;
      case '—' -> 0.15f;
      default -> shareAtStart(sign);
    };
  }
}
