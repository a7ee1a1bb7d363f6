package org.oddpress.outputs.internal.site;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.regex.Pattern;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.oddpress.outputs.internal.common.Image;

/** Converts the pictures of a source for browsers. */
final class Scans {
  /** The longest side of a preview, in pixels. */
  static final int PREVIEW = 1600;

  /** A larger picture is read at a fraction of its size, since it would not fit in memory. */
  private static final long MOST_PIXELS = 64_000_000;

  /** The entry of EXIF for a picture that is to be turned, in either order of bytes. */
  private static final Pattern TURNED =
      Pattern.compile(
          "\\x01\\x12\\x00\\x03\\x00{3}\\x01\\x00[\\x02-\\x08]|\\x12\\x01\\x03\\x00\\x01\\x00{3}[\\x02-\\x08]");

  private Scans() {}

  /** Whether a picture is large. One that only a browser would turn upright gets no preview. */
  static boolean needsPreview(byte[] bytes) {
    Image image = Image.of(bytes);
    if (bytes.length < 1 << 20
        || TURNED.matcher(new String(bytes, 0, 1 << 16, ISO_8859_1)).find()) {
      return false;
    }
    return image
        .pixels()
        .filter(size -> Math.max(size.width, size.height) > 3 * PREVIEW / 2)
        .isPresent();
  }

  /**
   * One at a time, since each may take much of the memory. The message of a failure follows the
   * file's name.
   */
  static synchronized byte[] asJpeg(byte[] bytes, int longestSide) throws IOException {
    BufferedImage read = read(bytes, longestSide);
    double scale = Math.min(1, (double) longestSide / Math.max(read.getWidth(), read.getHeight()));
    int width = Math.max(1, (int) Math.round(read.getWidth() * scale));
    int height = Math.max(1, (int) Math.round(read.getHeight() * scale));
    BufferedImage opaque = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = opaque.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(read, 0, 0, width, height, java.awt.Color.WHITE, null);
    graphics.dispose();

    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(jpeg)) {
      ImageWriteParam quality = writer.getDefaultWriteParam();
      quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      quality.setCompressionQuality(0.88f);
      writer.setOutput(out);
      writer.write(null, new IIOImage(opaque, null, null), quality);
    } finally {
      writer.dispose();
    }
    return jpeg.toByteArray();
  }

  private static BufferedImage read(byte[] bytes, int longestSide) throws IOException {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      try {
        reader.setInput(in);
        long pixels = (long) reader.getWidth(0) * reader.getHeight(0);
        int forMemory = (int) Math.ceil(Math.sqrt((double) pixels / MOST_PIXELS));
        int forSize = Math.max(reader.getWidth(0), reader.getHeight(0)) / longestSide / 2;
        int step = Math.max(1, Math.max(forMemory, forSize));
        ImageReadParam thinned = reader.getDefaultReadParam();
        thinned.setSourceSubsampling(step, step, 0, 0);
        return reader.read(0, thinned);
      } finally {
        reader.dispose();
      }
    } catch (IOException | RuntimeException e) {
      // The readers of the JDK throw all kinds of exception at a damaged file.
      throw new IOException("cannot be converted (save it as JPEG or PNG)", e);
    }
  }
}
