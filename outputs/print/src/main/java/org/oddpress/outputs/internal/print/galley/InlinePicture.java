package org.oddpress.outputs.internal.print.galley;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.oddpress.outputs.internal.print.line.Inset;
import org.oddpress.outputs.internal.print.picture.Artwork;

/**
 * Artwork in a line, at the size asked for but no larger than the line and the page allow.
 *
 * @param width gives the width asked for in a line of some width, or 0
 * @param height the height asked for, or 0
 */
public record InlinePicture(
    Illustration illustration, DoubleUnaryOperator width, float height, float tallest, float widest)
    implements Inset {
  @Override
  public Size size(float lineWidth) {
    Artwork artwork = illustration.artwork();
    float room = Math.min(lineWidth, widest);
    double byWidth = width.applyAsDouble(room) / artwork.width();
    double byHeight = height / artwork.height();
    double asked = DoubleStream.of(byWidth, byHeight).filter(factor -> factor > 0).min().orElse(1);
    float scale =
        (float) Math.min(asked, Math.min(room / artwork.width(), tallest / artwork.height()));
    return new Size(artwork.width() * scale, artwork.height() * scale, 0);
  }

  public float heightAt(float drawnWidth) {
    return drawnWidth * illustration.artwork().height() / illustration.artwork().width();
  }
}
