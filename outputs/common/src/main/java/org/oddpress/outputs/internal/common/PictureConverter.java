package org.oddpress.outputs.internal.common;

import java.io.IOException;
import org.oddpress.engine.flow.Markup;

/**
 * Makes a PNG or a JPEG of an image, for programs that take nothing else. The module for print has
 * the libraries for that, and offers one as a service.
 */
public interface PictureConverter {
  /**
   * An upright PNG or JPEG.
   *
   * @param width its natural size in points, as is the height
   * @param description what the image says of itself
   */
  record Converted(Image image, double width, double height, String description) {}

  /** The message of a failure completes a sentence that begins with the image's name. */
  Converted convert(Image image) throws IOException;

  /** The same for SVG that stands in the text. */
  Converted convert(Markup drawing) throws IOException;
}
