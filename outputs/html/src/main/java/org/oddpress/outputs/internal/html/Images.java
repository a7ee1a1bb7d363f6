package org.oddpress.outputs.internal.html;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.outputs.internal.common.Image;
import org.oddpress.outputs.internal.common.Locations;

/** Reads the images of one document, and writes their elements. */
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

  /** The size of an image that has not been read can only be the one that the document gives. */
  public static void write(
      Graphic graphic, @Nullable Image image, Map<String, String> attributes, Tags tags) {
    Map<String, String> all = new HashMap<>(attributes);
    all.putIfAbsent("alt", graphic.title());
    all.put("style", Image.size(graphic, image));
    tags.empty("img", graphic.traits(), "", all);
  }

  /** What stands for an image that cannot be shown. */
  public static void placeholder(Graphic graphic, HtmlRenderer html) {
    String words = graphic.title().isEmpty() ? html.flow().word("image") : graphic.title();
    html.tags()
        .element(
            "span", graphic.traits(), "op-missing-image", Map.of(), () -> html.tags().text(words));
  }
}
