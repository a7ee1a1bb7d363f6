package org.oddpress.outputs.internal.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.internal.limits.Limits;

/**
 * An image file that has been read.
 *
 * @param type its media type; empty if it is of no kind that browsers show
 */
@SuppressWarnings("ArrayRecordComponent") // A copy of each image would serve nothing.
public record Image(byte[] bytes, String type) {
  public static final String SVG = "image/svg+xml";
  private static final Pattern LENGTH = Pattern.compile("(\\d*\\.?\\d+)([a-z%]+)");

  /** Reads a file or a {@code data:} URI; a failure's message follows the image's name. */
  public static Image read(String reference, Locations locations, Target target)
      throws IOException {
    if (!reference.startsWith("data:")) {
      byte[] bytes = target.read(locations.absolute(reference));
      if (bytes.length > Limits.IMAGE_MEGABYTES << 20) {
        throw new IOException(
            "is larger than the limit of " + Limits.IMAGE_MEGABYTES + " MB; scale it down");
      }
      return of(bytes);
    }
    return embedded(reference);
  }

  /** Reads a {@code data:} URI. */
  public static Image embedded(String reference) throws IOException {
    String[] parts = reference.split(",", 2);
    try {
      String data = parts[parts.length - 1];
      return of(
          parts[0].endsWith(";base64")
              ? Base64.getMimeDecoder().decode(data)
              : URLDecoder.decode(data.replace("+", "%2B"), UTF_8).getBytes(UTF_8));
    } catch (IllegalArgumentException e) {
      throw new IOException("holds faulty data", e);
    }
  }

  private record Signature(int offset, String bytes, String type) {}

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(0, "\u0089PNG", "image/png"),
          new Signature(0, "\u00FF\u00D8", "image/jpeg"),
          new Signature(0, "GIF8", "image/gif"),
          new Signature(8, "WEBP", "image/webp"),
          new Signature(4, "ftypavif", "image/avif"),
          new Signature(0, "BM", "image/bmp"));

  /** Goes by the first bytes, since names are often wrong. */
  public static Image of(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 4096), StandardCharsets.ISO_8859_1);
    return new Image(bytes, typeOf(start));
  }

  private static String typeOf(String start) {
    for (Signature signature : SIGNATURES) {
      if (start.startsWith(signature.bytes(), signature.offset())) {
        return signature.type();
      }
    }
    return start.contains("<svg") ? SVG : "";
  }

  /** The usual ending of such a file; empty if it is of no known kind. */
  public String ending() {
    return type.replace("image/", "").replace("+xml", "").replace("jpeg", "jpg");
  }

  public String dataUri() {
    return "data:"
        + (type.isEmpty() ? "application/octet-stream" : type)
        + ";base64,"
        + Base64.getEncoder().encodeToString(bytes);
  }

  /** The size in pixels, where the JDK can tell it. */
  public Optional<java.awt.Dimension> pixels() {
    try (javax.imageio.stream.ImageInputStream in =
        new javax.imageio.stream.MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        return Optional.empty();
      }
      ImageReader reader = readers.next();
      reader.setInput(in);
      return Optional.of(new java.awt.Dimension(reader.getWidth(0), reader.getHeight(0)));
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  /** The CSS for a graphic's size. */
  public static String size(Graphic graphic, @Nullable Image image) {
    return size(
        graphic, () -> Optional.ofNullable(image).flatMap(Image::pixels).map(size -> size.width));
  }

  /** The same for an image whose width in pixels is known, or can be found if it is needed. */
  public static String size(Graphic graphic, Supplier<Optional<Integer>> pixels) {
    String width = graphic.width();
    if (width.isEmpty() && graphic.height().isEmpty() && graphic.scale() != 1) {
      width = pixels.get().map(count -> count + "px").orElse("100%");
    }
    return (scaled("width", width, graphic.scale())
            + scaled("height", graphic.height(), graphic.scale()))
        .strip();
  }

  private static String scaled(String property, String length, double scale) {
    Matcher parts = LENGTH.matcher(length);
    if (!parts.matches()) {
      return "";
    }
    return property
        + ": "
        + new java.math.BigDecimal(parts.group(1))
            .multiply(java.math.BigDecimal.valueOf(scale))
            .stripTrailingZeros()
            .toPlainString()
        + parts.group(2)
        + "; ";
  }

  /** The warning for an image that could not be read. */
  public static String fault(String reference, IOException e) {
    return named(reference)
        + " "
        + e.getMessage()
        + (e instanceof FileNotFoundException
            ? "; its path is taken from the document's folder"
            : "");
  }

  /** How a message names a reference, which may be a whole image in base 64. */
  public static String named(String reference) {
    return reference.startsWith("data:") ? "an embedded image" : "the image '" + reference + "'";
  }
}
