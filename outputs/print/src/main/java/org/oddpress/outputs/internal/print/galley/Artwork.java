package org.oddpress.outputs.internal.print.galley;

import com.lowagie.text.pdf.PdfContentByte;
import java.io.IOException;
import org.oddpress.engine.internal.limits.Limits;
import org.oddpress.outputs.internal.common.Image;

/** An image that has been read and can be drawn at any size. Its own size is in points. */
public interface Artwork {
  /** CSS has 96 pixels to the inch. */
  float POINTS_PER_PIXEL = 0.75f;

  float width();

  float height();

  /** Draws it with its lower left corner at a point of the page. */
  void draw(PdfContentByte page, float x, float y, float width, float height);

  /** Reads an image; the message of a failure completes a sentence that begins with its name. */
  static Artwork of(Image image) throws IOException {
    if (image.type().equals(Image.SVG)) {
      return Drawing.read(image.bytes());
    }
    // A JPEG goes into the PDF as it is; any other kind is unpacked first.
    long area = image.pixels().map(size -> (long) size.width * size.height).orElse(0L);
    if (!image.type().equals("image/jpeg") && area > Limits.IMAGE_MEGAPIXELS * 1_000_000L) {
      throw new IOException(
          "is larger than the limit of "
              + Limits.IMAGE_MEGAPIXELS
              + " million pixels; scale it down, or save it as JPEG");
    }
    try {
      com.lowagie.text.Image pixels = com.lowagie.text.Image.getInstance(image.bytes());
      return new Raster(
          pixels.getWidth() * POINTS_PER_PIXEL, pixels.getHeight() * POINTS_PER_PIXEL, pixels);
    } catch (IOException | RuntimeException e) {
      throw new IOException(
          "is damaged, or of a kind that print cannot use; save it as PNG, JPEG or SVG", e);
    }
  }

  /** PNG, JPEG and the like. */
  record Raster(float width, float height, com.lowagie.text.Image pixels) implements Artwork {
    @Override
    public void draw(PdfContentByte page, float x, float y, float width, float height) {
      page.addImage(pixels, width, 0, 0, height, x, y);
    }
  }
}
