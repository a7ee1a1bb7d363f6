package org.oddpress.outputs.internal.html;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.outputs.internal.common.Image;

/** Writes the elements for images. */
public final class ImageTags {
  private ImageTags() {}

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
