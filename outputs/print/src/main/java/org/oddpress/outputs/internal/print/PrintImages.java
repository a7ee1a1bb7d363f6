package org.oddpress.outputs.internal.print;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.common.Image;
import org.oddpress.outputs.internal.common.Images;
import org.oddpress.outputs.internal.html.HtmlRenderer;
import org.oddpress.outputs.internal.html.Tags;
import org.oddpress.outputs.internal.print.galley.Illustration;
import org.oddpress.outputs.internal.print.picture.Artwork;
import org.oddpress.outputs.internal.print.picture.Drawing;
import org.oddpress.outputs.internal.print.picture.Photograph;

/** Puts images and drawings into the HTML, or a placeholder for one that cannot be drawn. */
final class PrintImages {
  private final HtmlTree tree;
  private final Images images;
  private final Map<String, Artwork> read = new HashMap<>();

  PrintImages(HtmlTree tree, Images images) {
    this.tree = tree;
    this.images = images;
  }

  Images images() {
    return images;
  }

  void graphic(Graphic graphic, String caption, HtmlRenderer html) {
    String uri = graphic.uri();
    String file = uri.startsWith("data:") ? "" : uri.substring(uri.lastIndexOf('/') + 1);
    try {
      if (!uri.isEmpty()) {
        Artwork artwork = artwork(uri);
        String description =
            firstOf(graphic.title(), ownDescription(artwork), caption, named(file, html));
        String size =
            Image.size(
                graphic,
                () ->
                    Optional.of(Math.round(artwork.width() / Artwork.POINTS_PER_PIXEL))
                        .filter(pixels -> artwork instanceof Photograph));
        picture(
            graphic.traits(),
            size,
            new Illustration(artwork, Image.named(uri), description, graphic.traits().source()),
            html.tags());
        return;
      }
    } catch (IOException e) {
      images.target().warn(graphic.traits().source(), Image.fault(uri, e));
    }
    placeholder(graphic.traits(), firstOf(graphic.title(), file), html);
  }

  private Artwork artwork(String uri) throws IOException {
    Artwork artwork = read.get(uri);
    if (artwork == null) {
      artwork = Artwork.of(Image.read(uri, images.locations(), images.target()));
      read.put(uri, artwork);
    }
    return artwork;
  }

  private static String ownDescription(Artwork artwork) {
    return artwork instanceof Drawing drawing ? drawing.description() : "";
  }

  private static String firstOf(String... texts) {
    return Stream.of(texts).filter(text -> !text.isBlank()).findFirst().orElse("");
  }

  /** The word for an image, and its name if it has one. */
  private static String named(String name, HtmlRenderer html) {
    return html.flow().word("image") + (name.isEmpty() ? "" : ": " + name);
  }

  void drawing(Markup svg, String caption, HtmlRenderer html) {
    // A drawing may read no files, so the images that it refers to are embedded in it.
    Markup whole = (Markup) svg.map(content -> Nodes.rewrite(content, images::embedded));
    try {
      Drawing drawing = Drawing.of(whole);
      String description = firstOf(drawing.description(), caption, named("", html));
      picture(
          svg.traits().origin().withId(svg.traits().id()),
          "",
          new Illustration(drawing, "this SVG", description, svg.traits().source()),
          html.tags());
    } catch (IOException e) {
      images.target().warn(svg.traits().source(), "this SVG " + e.getMessage());
      placeholder(Traits.NONE, "", html);
    }
  }

  private void picture(Traits traits, String size, Illustration illustration, Tags tags) {
    if (illustration.artwork() instanceof Drawing drawing && !drawing.ignored().isEmpty()) {
      images
          .target()
          .warn(
              illustration.source(),
              illustration.name()
                  + " is printed without its "
                  + String.join(", ", drawing.ignored())
                  + "; look at it, and if need be save it with its text as outlines, or as PNG");
    }
    tags.element(
        "span",
        traits,
        "",
        Map.of(),
        () -> {
          // The size is added afterwards, because PrintCss drops the height from a style.
          tree.current().setAttribute("style", size + " " + tree.current().getAttribute("style"));
          tree.point(illustration);
        });
  }

  private static void placeholder(Traits traits, String name, HtmlRenderer html) {
    html.inline(traits, "op-missing-image", List.of(new Text(named(name, html))));
  }
}
