package org.oddpress.outputs.internal.copy;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.outputs.internal.common.Image;
import org.oddpress.outputs.internal.common.Images;
import org.oddpress.outputs.internal.common.Locations;
import org.oddpress.outputs.internal.common.PictureConverter;

/** Reads the images of a document, as PNG or JPEG. */
final class Pictures {
  private static final int LONGEST_NAME = 40;
  private static final int DIGITS_IN_NAME = 8;

  private final Locations locations;
  private final Target target;
  private final Map<String, PictureConverter.Converted> read = new HashMap<>();

  Pictures(Locations locations, Target target) {
    this.locations = locations;
    this.target = target;
  }

  /** The last part of an image's address. */
  static String fileOf(Graphic graphic) {
    String uri = graphic.uri();
    return uri.startsWith("data:") ? "" : uri.substring(uri.lastIndexOf('/') + 1);
  }

  /** Nothing, and a warning, if it cannot be shown. The caption describes one that has no title. */
  Optional<Span.Picture> of(Graphic graphic, String caption) {
    if (graphic.uri().isEmpty()) {
      return Optional.empty();
    }
    try {
      PictureConverter.Converted converted = read.get(graphic.uri());
      if (converted == null) {
        Image image = Image.read(graphic.uri(), locations, target);
        converted = converter().convert(image);
        read.put(graphic.uri(), converted);
      }
      String description =
          firstOf(graphic.title(), converted.description(), caption, fileOf(graphic));
      return Optional.of(sized(converted, graphic, description));
    } catch (IOException e) {
      target.warn(graphic.traits().source(), Image.fault(graphic.uri(), e));
      return Optional.empty();
    }
  }

  Optional<Span.Picture> of(Markup drawing, String caption) {
    Markup whole =
        (Markup)
            drawing.map(content -> Nodes.rewrite(content, new Images(locations, target)::embedded));
    try {
      PictureConverter.Converted converted = converter().convert(whole);
      String description = firstOf(converted.description(), Nodes.text(drawing.content()), caption);
      Image image = converted.image();
      return Optional.of(
          new Span.Picture(
              image, name("", image), description, converted.width(), converted.height(), 0));
    } catch (IOException e) {
      target.warn(drawing.traits().source(), "this SVG " + e.getMessage());
      return Optional.empty();
    }
  }

  private static PictureConverter converter() throws IOException {
    return ServiceLoader.load(PictureConverter.class, Pictures.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    "cannot be read without the module oddpress-outputs-print; add that"));
  }

  private static String firstOf(String... texts) {
    return Stream.of(texts).filter(text -> !text.isBlank()).findFirst().orElse("");
  }

  private static Span.Picture sized(
      PictureConverter.Converted converted, Graphic graphic, String description) {
    boolean isShare = graphic.width().endsWith("%");
    OptionalDouble wide = Lengths.points(isShare ? "" : graphic.width(), 0);
    OptionalDouble high = Lengths.points(graphic.height().endsWith("%") ? "" : graphic.height(), 0);
    // An image keeps its shape, and fits into the size that is given.
    double scale =
        DoubleStream.concat(
                wide.stream().map(width -> width / converted.width()),
                high.stream().map(height -> height / converted.height()))
            .filter(factor -> factor > 0)
            .min()
            .orElse(1);
    double factor = graphic.scale() > 0 ? graphic.scale() : 1;
    return new Span.Picture(
        converted.image(),
        name(fileOf(graphic), converted.image()),
        description,
        converted.width() * scale * factor,
        converted.height() * scale * factor,
        isShare ? Lengths.points(graphic.width(), 1).orElse(0) * factor : 0);
  }

  /** Two images of one name differ in the digits that follow it. */
  private static String name(String file, Image image) {
    String stem =
        file.replaceFirst("\\.[^.]*$", "").replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
    String shortened = stem.substring(0, Math.min(stem.length(), LONGEST_NAME));
    String digits = Fingerprints.of(image.bytes()).substring(0, DIGITS_IN_NAME);
    return (shortened.isEmpty() ? "image" : shortened) + "-" + digits + "." + image.ending();
  }
}
