package org.oddpress.outputs.internal.print.picture;

import java.io.IOException;
import org.oddpress.outputs.internal.common.Image;

/** An image that has been read and can be drawn at any size. Its own size is in points. */
public sealed interface Artwork permits Photograph, Drawing {
  /** CSS has 96 pixels to the inch. */
  float POINTS_PER_PIXEL = 0.75f;

  float width();

  float height();

  /** Reads an image; the message of a failure completes a sentence that begins with its name. */
  static Artwork of(Image image) throws IOException {
    return image.type().equals(Image.SVG) ? Drawing.read(image.bytes()) : Photograph.read(image);
  }
}
