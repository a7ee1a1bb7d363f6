package org.oddpress.outputs.internal.common;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Traits;

/** Reads the images of one document. */
public record Images(Locations locations, Target target) {
  /** Whether an address on an element of SVG names an image, and no part of the drawing. */
  public static boolean isDrawn(String element, String address) {
    return (element.equals("image") || element.equals("feImage")) && !address.startsWith("#");
  }

  /** Nothing, and a warning, if it cannot be read. */
  public Optional<Image> read(String reference, Position position) {
    try {
      return Optional.of(Image.read(reference, locations, target));
    } catch (IOException e) {
      target.warn(position, Image.fault(reference, e));
      return Optional.empty();
    }
  }

  /** An image inside a drawing. Nothing, and a warning, if it cannot be shown. */
  public Optional<Image> readDrawn(String reference, Position position) {
    Optional<Image> image = read(reference, position);
    if (image.isPresent() && image.get().type().isEmpty()) {
      target.warn(
          position,
          Image.named(reference)
              + " is of a kind that a drawing cannot show; save it as PNG or JPEG");
      return Optional.empty();
    }
    return image;
  }

  /** A node of a drawing, with the image that it refers to embedded in it. */
  public List<Node> embedded(Node node) {
    Traits traits = node.traits();
    String key = traits.attributes().containsKey("href") ? "href" : "xlink:href";
    String reference = traits.attributes().getOrDefault(key, "#");
    if (!(node instanceof Markup markup) || !isDrawn(markup.name(), reference)) {
      return List.of(node);
    }
    return readDrawn(reference, traits.source())
        .map(image -> node.withTraits(traits.withAttribute(key, image.dataUri())))
        .stream()
        .toList();
  }
}
