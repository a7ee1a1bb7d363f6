package org.oddpress.outputs.internal.print.picture;

import static java.util.Objects.requireNonNullElse;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import com.drew.lang.SequentialByteArrayReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.jpeg.JpegDirectory;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.limits.Limits;
import org.oddpress.outputs.internal.common.Image;

/**
 * An image of pixels: JPEG, PNG, TIFF, WebP, GIF or BMP.
 *
 * @param orientation EXIF's number, from 1 to 8, for how the pixels are turned and flipped
 */
public record Photograph(Pixels pixels, int orientation) implements Artwork {
  private static final String PROFILE = "ICC_PROFILE\0";

  /** JPEG's baseline, extended and progressive codings have the numbers up to this. */
  private static final int PROGRESSIVE = 2;

  static int orientation(Image image) {
    return orientation(metadata(image.bytes()));
  }

  private static int orientation(Metadata metadata) {
    return number(
        metadata.getFirstDirectoryOfType(ExifIFD0Directory.class),
        ExifIFD0Directory.TAG_ORIENTATION);
  }

  static Photograph read(Image image) throws IOException {
    Metadata metadata = metadata(image.bytes());
    int orientation = orientation(metadata);
    JpegDirectory jpeg = metadata.getFirstDirectoryOfType(JpegDirectory.class);
    int colours = number(jpeg, JpegDirectory.TAG_NUMBER_OF_COMPONENTS);
    int width = number(jpeg, JpegDirectory.TAG_IMAGE_WIDTH);
    int height = number(jpeg, JpegDirectory.TAG_IMAGE_HEIGHT);
    boolean fitsAsItIs =
        image.type().equals("image/jpeg")
            && (colours == 1 || colours == 3)
            && width > 0
            && height > 0
            && number(jpeg, JpegDirectory.TAG_DATA_PRECISION) == 8
            && number(jpeg, JpegDirectory.TAG_COMPRESSION_TYPE) <= PROGRESSIVE;
    Pixels pixels =
        fitsAsItIs
            ? new Pixels(
                width, height, colours, true, image.bytes(), profile(image.bytes(), colours), null)
            : Pixels.of(unpack(image));
    return new Photograph(pixels, orientation);
  }

  private static Metadata metadata(byte[] file) {
    try {
      return ImageMetadataReader.readMetadata(new ByteArrayInputStream(file), file.length);
    } catch (ImageProcessingException | IOException | RuntimeException e) {
      // The pixels may be sound all the same.
      return new Metadata();
    }
  }

  private static int number(@Nullable Directory directory, int tag) {
    return directory == null ? 0 : requireNonNullElse(directory.getInteger(tag), 0);
  }

  /** A JPEG's colour profile, if it has one of a kind that an archival PDF may hold. */
  private static byte[] profile(byte[] jpeg, int colours) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    try {
      for (byte[] segment :
          JpegSegmentReader.readSegments(
                  new SequentialByteArrayReader(jpeg), List.of(JpegSegmentType.APP2))
              .getSegments(JpegSegmentType.APP2)) {
        int start = PROFILE.length() + 2;
        if (segment.length > start
            && new String(segment, 0, PROFILE.length(), StandardCharsets.ISO_8859_1)
                .equals(PROFILE)) {
          joined.write(segment, start, segment.length - start);
        }
      }
    } catch (ImageProcessingException | IOException e) {
      return new byte[0];
    }
    String space = colours == 1 ? "GRAY" : "RGB ";
    boolean isAllowed =
        joined
            .toString(StandardCharsets.ISO_8859_1)
            .matches("(?s).{8}[\\x02\\x04].{3}(mntr|prtr|scnr|spac)" + space + ".{16}acsp.*");
    return isAllowed ? joined.toByteArray() : new byte[0];
  }

  static BufferedImage unpack(Image image) throws IOException {
    long area = image.pixels().map(size -> (long) size.width * size.height).orElse(0L);
    if (area > Limits.IMAGE_MEGAPIXELS * 1_000_000L) {
      throw new IOException(
          "is larger than the limit of "
              + Limits.IMAGE_MEGAPIXELS
              + " million pixels; scale it down, or save it as JPEG");
    }
    String fault =
        "is damaged, or of a kind that print cannot use; save it as PNG, JPEG, TIFF or SVG";
    BufferedImage unpacked;
    try {
      unpacked =
          area == 0
              ? null
              : ImageIO.read(
                  new MemoryCacheImageInputStream(new ByteArrayInputStream(image.bytes())));
    } catch (IOException | RuntimeException e) {
      throw new IOException(fault, e);
    }
    if (unpacked == null) {
      throw new IOException(fault);
    }
    return unpacked;
  }

  private boolean liesOnItsSide() {
    return orientation >= 5 && orientation <= 8;
  }

  @Override
  public float width() {
    return (liesOnItsSide() ? pixels.height() : pixels.width()) * POINTS_PER_PIXEL;
  }

  @Override
  public float height() {
    return (liesOnItsSide() ? pixels.width() : pixels.height()) * POINTS_PER_PIXEL;
  }

  /** Sets the pixels upright within a square of side 1, in which y goes up. */
  public AffineTransform upright() {
    return upright(orientation);
  }

  static AffineTransform upright(int orientation) {
    return switch (orientation) {
      case 2 -> new AffineTransform(-1, 0, 0, 1, 1, 0);
      case 3 -> new AffineTransform(-1, 0, 0, -1, 1, 1);
      case 4 -> new AffineTransform(1, 0, 0, -1, 0, 1);
      case 5 -> new AffineTransform(0, -1, -1, 0, 1, 1);
      case 6 -> new AffineTransform(0, -1, 1, 0, 0, 1);
      case 7 -> new AffineTransform(0, 1, 1, 0, 0, 0);
      case 8 -> new AffineTransform(0, 1, -1, 0, 1, 0);
      default -> new AffineTransform();
    };
  }
}
