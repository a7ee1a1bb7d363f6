package org.oddpress.outputs.internal.print.galley;

import java.util.function.DoubleUnaryOperator;
import org.oddpress.outputs.internal.print.line.Inset;
import org.xhtmlrenderer.extend.Size;

/**
 * Artwork in a line, at the size asked for but no larger than the line and the page allow.
 *
 * @param width gives the width asked for in a line of some width, or 0
 * @param height the height asked for, or 0
 */
public record Picture(
    Artwork artwork, DoubleUnaryOperator width, float height, float tallest, float widest)
    implements Inset {
  @Override
  public Size size(float lineWidth) {
    float room = Math.min(lineWidth, widest);
    double byWidth = width.applyAsDouble(room) / artwork.width();
    double byHeight = height / artwork.height();
    double asked =
        byWidth > 0 && byHeight > 0
            ? Math.min(byWidth, byHeight)
            : byWidth > 0 ? byWidth : byHeight > 0 ? byHeight : 1;
    float scale =
        (float) Math.min(asked, Math.min(room / artwork.width(), tallest / artwork.height()));
    return new Size(artwork.width() * scale, artwork.height() * scale, 0);
  }
}
