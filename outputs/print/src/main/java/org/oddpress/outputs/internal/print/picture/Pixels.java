package org.oddpress.outputs.internal.print.picture;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The pixels of an image as a PDF stores them, with eight bits to a colour.
 *
 * @param colours 1 for grey, 3 for red, green and blue
 * @param data a JPEG file, or else deflated rows that each give their difference from the row above
 * @param profile the ICC profile of its colours; no bytes for sRGB
 * @param opacity how much each pixel covers, if any is transparent
 */
@SuppressWarnings("ArrayRecordComponent") // A copy of each image would serve nothing.
public record Pixels(
    int width,
    int height,
    int colours,
    boolean isJpeg,
    byte[] data,
    byte[] profile,
    @Nullable Pixels opacity) {
  /** PNG's number for a row that is stored as its difference from the one above. */
  private static final int FROM_ABOVE = 2;

  static Pixels of(BufferedImage image) {
    int width = image.getWidth();
    int[] line = new int[width];
    boolean isGrey = true;
    boolean isOpaque = true;
    for (int y = 0;
        y < image.getHeight() && (isGrey || (isOpaque && image.getColorModel().hasAlpha()));
        y++) {
      read(image, y, line);
      for (int pixel : line) {
        isGrey &= (pixel & 0xFFFF) == ((pixel >> 8) & 0xFFFF);
        isOpaque &= pixel >>> 24 == 0xFF;
      }
    }
    Pixels opacity = isOpaque ? null : pack(image, new int[] {24}, null);
    return pack(image, isGrey ? new int[] {0} : new int[] {16, 8, 0}, opacity);
  }

  /** Reads a row as alpha, red, green and blue. */
  private static void read(BufferedImage image, int y, int[] line) {
    ColorModel model = image.getColorModel();
    if (!(model instanceof ComponentColorModel)
        || model.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
      image.getRGB(0, y, line.length, 1, line, 0, line.length);
      return;
    }
    // Java takes grey to be linear, and would brighten it.
    int[] greys = image.getRaster().getSamples(0, y, line.length, 1, 0, (int[]) null);
    int[] alphas =
        model.hasAlpha()
            ? image.getRaster().getSamples(0, y, line.length, 1, 1, (int[]) null)
            : null;
    long most = (1L << model.getComponentSize(0)) - 1;
    for (int x = 0; x < line.length; x++) {
      int alpha = alphas == null ? 0xFF : (int) (alphas[x] * 255L / most);
      line[x] = (alpha << 24) | ((int) (greys[x] * 255L / most) * 0x010101);
    }
  }

  /** Packs those bytes of each pixel that begin at some bits. */
  private static Pixels pack(BufferedImage image, int[] shifts, @Nullable Pixels opacity) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    int[] line = new int[image.getWidth()];
    int[] above = new int[line.length];
    byte[] row = new byte[1 + line.length * shifts.length];
    row[0] = FROM_ABOVE;
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      for (int y = 0; y < image.getHeight(); y++) {
        read(image, y, line);
        for (int x = 0, at = 1; x < line.length; x++) {
          for (int shift : shifts) {
            row[at++] = (byte) ((line[x] >> shift) - (above[x] >> shift));
          }
        }
        System.arraycopy(line, 0, above, 0, line.length);
        out.write(row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Pixels(
        line.length,
        image.getHeight(),
        shifts.length,
        false,
        packed.toByteArray(),
        new byte[0],
        opacity);
  }
}
