package org.oddpress.outputs.internal.print;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.common.Image;
import org.oddpress.outputs.internal.html.HtmlRenderer;
import org.oddpress.outputs.internal.html.Images;
import org.oddpress.outputs.internal.html.Tags;
import org.oddpress.outputs.internal.print.galley.Artwork;
import org.oddpress.outputs.internal.print.galley.Drawing;

/** Puts images and drawings into the HTML, or a placeholder for one that cannot be drawn. */
record PrintImages(HtmlTree tree, Images images) {
  void graphic(Graphic graphic, HtmlRenderer html) {
    String uri = graphic.uri();
    try {
      if (!uri.isEmpty()) {
        Image image = Image.read(uri, images.locations(), images.target());
        picture(graphic.traits(), Image.size(graphic, image), Artwork.of(image), html.tags());
        return;
      }
    } catch (IOException e) {
      images.target().warn(graphic.traits().source(), Image.fault(uri, e));
    }
    String name = graphic.title();
    if (name.isEmpty() && !uri.startsWith("data:")) {
      name = uri.substring(uri.lastIndexOf('/') + 1);
    }
    placeholder(graphic.traits(), name.isEmpty() ? "" : ": " + name, html);
  }

  void drawing(Markup svg, HtmlRenderer html) {
    // Batik may read no files, so the images that the drawing refers to are embedded in it.
    Markup whole = (Markup) svg.map(content -> Nodes.rewrite(content, this::withImage));
    try {
      picture(svg.traits().origin().withId(svg.traits().id()), "", Drawing.of(whole), html.tags());
    } catch (IOException e) {
      images.target().warn(svg.traits().source(), "this SVG " + e.getMessage());
      placeholder(Traits.NONE, "", html);
    }
  }

  private List<Node> withImage(Node node) {
    Traits traits = node.traits();
    String key = traits.attributes().containsKey("href") ? "href" : "xlink:href";
    String reference = traits.attributes().getOrDefault(key, "#");
    if (!(node instanceof Markup markup) || !Images.isDrawn(markup.name(), reference)) {
      return List.of(node);
    }
    return images
        .readDrawn(reference, traits.source())
        .map(image -> node.withTraits(traits.withAttribute(key, image.dataUri())))
        .stream()
        .toList();
  }

  private void picture(Traits traits, String size, Artwork artwork, Tags tags) {
    tags.element(
        "span",
        traits,
        "",
        Map.of(),
        () -> {
          // The size is added afterwards, because PrintCss drops the height from a style.
          tree.current().setAttribute("style", size + " " + tree.current().getAttribute("style"));
          tree.point(artwork);
        });
  }

  private static void placeholder(Traits traits, String detail, HtmlRenderer html) {
    html.inline(traits, "op-missing-image", List.of(new Text(html.flow().word("image") + detail)));
  }
}
