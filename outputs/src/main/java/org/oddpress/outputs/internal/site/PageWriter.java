package org.oddpress.outputs.internal.site;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.xml.Spaces;
import org.oddpress.engine.internal.xml.Uris;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.Image;
import org.oddpress.outputs.internal.web.WebWriter;

/** The text of one page of a site. A link that would lead nowhere is left as its words. */
final class PageWriter extends WebWriter {
  private final DocumentPages document;
  private final String root;
  private final String own;
  private final HtmlText html;

  PageWriter(DocumentPages document, String name) {
    this(document, name, new HtmlText());
  }

  private PageWriter(DocumentPages document, String name, HtmlText html) {
    super(document.flow, document.target, html);
    this.document = document;
    this.root = SiteFolder.rootFrom(name);
    this.own = SiteFolder.address(name);
    this.html = html;
  }

  HtmlText body(List<Node> part) {
    write(part);
    endNotes();
    return html;
  }

  /** The document's contents, folded away under its title. */
  HtmlText contents(String title, String firstPage, List<Contents.Entry> entries) {
    html.markup("<details class=\"op-site-contents\"><summary>");
    html.text(flow.word("contents") + ": " + Spaces.shortened(title, 70));
    html.markup("</summary>").element("a", Map.of("href", root + firstPage), title);
    write(new Contents(Traits.NONE, Integer.MAX_VALUE, entries));
    return html.markup("</details>");
  }

  @Override
  protected String address(String reference) {
    if (reference.startsWith("//")
        || (Uris.isAbsolute(reference) && !reference.startsWith("file:"))) {
      return super.address(reference);
    }
    String address =
        reference.startsWith("#")
            ? document.addressOf(reference.substring(1))
            : document.addressOfFile(reference);
    return address.isEmpty()
        ? ""
        : address.startsWith(own + "#") ? address.substring(own.length()) : root + address;
  }

  @Override
  protected String addressOf(Image image) {
    return image.type().equals(Image.SVG)
        ? image.dataUri()
        : root + document.asset(image.bytes(), image.ending());
  }

  @Override
  protected void image(Graphic graphic, @Nullable Image image) {
    if (image != null && !image.type().isEmpty()) {
      storedImage(graphic, image, this::addressOf, Map.of("loading", "lazy"));
    } else if (isOnTheWeb(graphic)) {
      super.image(graphic, null);
    } else {
      placeholder(graphic);
    }
  }
}
