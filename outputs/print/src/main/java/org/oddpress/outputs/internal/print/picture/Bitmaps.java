package org.oddpress.outputs.internal.print.picture;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.oddpress.engine.flow.Markup;
import org.oddpress.outputs.internal.common.Image;
import org.oddpress.outputs.internal.common.PictureConverter;

/** Makes a PNG of a drawing, and an upright PNG or JPEG of any other image that print can use. */
public final class Bitmaps implements PictureConverter {
  /** EXIF's numbers from this one on are for an image that lies on its side. */
  private static final int ON_ITS_SIDE = 5;

  private record Painted(BufferedImage pixels, float width, float height, String description) {}

  @Override
  public Converted convert(Markup drawing) throws IOException {
    return drawn(Drawing.asFile(drawing));
  }

  @Override
  public Converted convert(Image image) throws IOException {
    if (image.type().equals(Image.SVG)) {
      return drawn(image.bytes());
    }
    boolean isJpeg = image.type().equals("image/jpeg");
    int orientation = Photograph.orientation(image);
    Optional<java.awt.Dimension> size = image.pixels();
    if (size.isPresent() && orientation <= 1 && (isJpeg || image.type().equals("image/png"))) {
      return sized(image, size.get().width, size.get().height, "");
    }
    BufferedImage upright = upright(Photograph.unpack(image), orientation, isJpeg);
    return sized(
        file(upright, isJpeg ? "jpeg" : "png"), upright.getWidth(), upright.getHeight(), "");
  }

  private static Converted drawn(byte[] file) throws IOException {
    Painted painted = Drawing.load(file, Bitmaps::paint);
    return sized(
        file(painted.pixels(), "png"), painted.width(), painted.height(), painted.description());
  }

  private static Painted paint(SVGDocument document, PlainSvg svg) {
    float wide = Math.max(1, document.size().width);
    float high = Math.max(1, document.size().height);
    float scale = Drawing.scale(wide, high);
    BufferedImage pixels =
        new BufferedImage(
            (int) Math.ceil(wide * scale),
            (int) Math.ceil(high * scale),
            BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = pixels.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.scale(scale, scale);
    document.renderWithPlatform(NullPlatformSupport.INSTANCE, graphics, new ViewBox(wide, high));
    graphics.dispose();
    return new Painted(pixels, wide, high, svg.description());
  }

  private static BufferedImage upright(BufferedImage stored, int orientation, boolean isOpaque) {
    int width = orientation >= ON_ITS_SIDE ? stored.getHeight() : stored.getWidth();
    int height = orientation >= ON_ITS_SIDE ? stored.getWidth() : stored.getHeight();
    BufferedImage upright =
        new BufferedImage(
            width, height, isOpaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
    // The pixels are turned within a square of side 1, in which y goes up.
    AffineTransform place = new AffineTransform(width, 0, 0, -height, 0, height);
    place.concatenate(Photograph.upright(orientation));
    place.concatenate(
        new AffineTransform(1.0 / stored.getWidth(), 0, 0, -1.0 / stored.getHeight(), 0, 1));
    Graphics2D graphics = upright.createGraphics();
    graphics.drawImage(stored, place, null);
    graphics.dispose();
    return upright;
  }

  private static Image file(BufferedImage pixels, String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(pixels, format, out);
    }
    return Image.of(bytes.toByteArray());
  }

  private static Converted sized(Image image, float width, float height, String description) {
    return new Converted(
        image, width * Artwork.POINTS_PER_PIXEL, height * Artwork.POINTS_PER_PIXEL, description);
  }
}
