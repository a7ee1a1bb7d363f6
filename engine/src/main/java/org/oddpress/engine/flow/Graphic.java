package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An image.
 *
 * @param uri absolute, or relative to {@link Flow#base()}; empty for a placeholder
 * @param width a CSS length, as is the height
 * @param scale a factor on the size given, or else on the image's own
 */
public record Graphic(
    Traits traits, String uri, String width, String height, double scale, String title)
    implements Node {

  @Override
  public Graphic rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Graphic(traits, uri, width, height, scale, title);
  }
}
