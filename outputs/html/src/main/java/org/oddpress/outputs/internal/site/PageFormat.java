package org.oddpress.outputs.internal.site;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.Image;
import org.oddpress.outputs.internal.html.Context;
import org.oddpress.outputs.internal.html.HtmlFormat;
import org.oddpress.outputs.internal.html.HtmlRenderer;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.Images;
import org.oddpress.outputs.internal.html.Tags;
import org.oddpress.outputs.internal.web.WebFormat;

/** The text of one page of a site. A link that would lead nowhere is left as its words. */
final class PageFormat implements HtmlFormat {
  private final Flow flow;
  private final Assets assets;
  private final DocumentLinks links;
  private final UnaryOperator<String> addressOfId;
  private final WebFormat web;
  private final String root;
  private final String own;

  /** The address for an id is from the root, and empty if nothing has that id. */
  PageFormat(
      Source.Rendered version,
      String name,
      Assets assets,
      DocumentLinks links,
      UnaryOperator<String> addressOfId) {
    this.flow = version.flow();
    this.assets = assets;
    this.links = links;
    this.addressOfId = addressOfId;
    this.web = new WebFormat(flow, version.target());
    this.root = SiteFolder.rootFrom(name);
    this.own = SiteFolder.address(name);
  }

  HtmlText body(List<Node> part) {
    return WebFormat.body(flow, part, this, Tags.AttributeEditor.NONE);
  }

  /** The document's contents, folded away under its title. */
  HtmlText contents(String title, String firstPage, List<Contents.Entry> entries) {
    HtmlText html = new HtmlText().markup("<details class=\"op-site-contents\"><summary>");
    html.text(flow.word("contents") + ": " + Spaces.shortened(title, 70));
    html.markup("</summary>").element("a", Map.of("href", root + firstPage), title);
    html.markup(body(List.of(new Contents(Traits.NONE, Integer.MAX_VALUE, entries))).toString());
    return html.markup("</details>");
  }

  @Override
  public boolean write(Node node, HtmlRenderer html) {
    if (!(node instanceof Graphic graphic)
        || graphic.uri().isEmpty()
        || Uris.isOnWeb(graphic.uri())) {
      return web.write(node, html);
    }
    web.read(graphic)
        .filter(image -> !image.type().isEmpty())
        .ifPresentOrElse(
            image ->
                Images.write(
                    graphic, image, Map.of("src", store(image), "loading", "lazy"), html.tags()),
            () -> Images.placeholder(graphic, html));
    return true;
  }

  /** An SVG gets no file: that could be opened by itself, and its scripts would run. */
  private String store(Image image) {
    return image.type().equals(Image.SVG)
        ? image.dataUri()
        : root + assets.shared(image.bytes(), image.ending());
  }

  @Override
  public String drawnImage(String reference, Position position) {
    return web.drawnImage(reference, position, this::store);
  }

  @Override
  public String address(String reference, Context context) {
    if (reference.startsWith("//")
        || (Uris.isAbsolute(reference) && !reference.startsWith("file:"))) {
      return web.address(reference, context);
    }
    String address =
        reference.startsWith("#")
            ? addressOfId.apply(reference.substring(1))
            : links.addressOf(reference);
    if (address.startsWith(own + "#")) {
      return address.substring(own.length());
    }
    return address.isEmpty() ? "" : root + address;
  }
}
