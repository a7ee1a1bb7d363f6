package org.oddpress.outputs.internal.print.galley;

import java.util.ArrayList;
import java.util.List;
import org.oddpress.outputs.internal.print.line.Inset;
import org.oddpress.outputs.internal.print.line.Look;

/** Sets a gloss in the room between the lines, so that they keep their distance. */
final class Ruby {
  /** The share of the size by which the middle of a letter lies above its baseline. */
  private static final float MIDDLE = 0.38f;

  /** The share of the size by which a long gloss may reach over the letter on either side. */
  private static final float OVERHANG = 0.25f;

  private Ruby() {}

  /** Takes a galley whose first line is the base and whose others are its glosses, all centred. */
  static InlineBlock of(Galley rows, float width, boolean under, Look look) {
    GalleyLine base = rows.lines().get(0);
    List<GalleyLine> placed = new ArrayList<>(List.of(base));
    double edge = base.baseline() - look.size() * (MIDDLE + (under ? -0.5f : 0.5f));
    for (GalleyLine gloss : rows.lines().subList(1, rows.lines().size())) {
      float size =
          (float)
              gloss.content().pieces().stream()
                  .mapToDouble(piece -> piece.piece().look().size())
                  .max()
                  .orElse(0);
      double middle = edge + (under ? size : -size) * 0.55f;
      placed.add(
          new GalleyLine(
              gloss.content(), gloss.x(), middle + size * MIDDLE - gloss.content().ascent()));
      edge += under ? size : -size;
    }
    float room =
        Math.max(
            base.content().right() - base.content().left(), width - 2 * OVERHANG * look.size());
    return new InlineBlock(
        new Galley(placed, List.of()),
        new Inset.Size(room, 0, 0),
        (room - width) / 2,
        (float) base.baseline(),
        true);
  }
}
