package org.oddpress.outputs.internal.web;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.xml.Uris;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.HtmlWriter;
import org.oddpress.outputs.internal.html.Image;

/** The text of a web page, with its notes after it. */
public class WebWriter extends HtmlWriter {
  /** A larger image is linked, since it would make the page slow to open. */
  private static final int LARGEST_EMBEDDED = 8 << 20;

  private final HtmlText html;

  public WebWriter(Flow flow, Target target) {
    this(flow, target, new HtmlText());
  }

  protected WebWriter(Flow flow, Target target, HtmlText html) {
    super(flow, target, html);
    this.html = html;
  }

  public HtmlText body() {
    write(flow.content());
    endNotes();
    return html;
  }

  /** The classes are those of TEI Publisher, for which editions have stylesheets. */
  @Override
  protected void alternate(Alternate alternate) {
    if (Nodes.isBlank(alternate.alternative()) && !hasMarks(alternate.alternative())) {
      inline(alternate.traits(), "", alternate.content());
      return;
    }
    inline(
        alternate.traits(),
        "alternate",
        alternate.content(),
        isInLink() ? Map.of() : Map.of("tabindex", "0"),
        () -> {
          inline(Traits.NONE, "", alternate.content());
          element(
              "span",
              Traits.NONE,
              "altcontent",
              Map.of("hidden", "", "role", "note"),
              () -> phrasing(alternate.alternative()));
        });
  }

  /** An element with no text, such as a gap, may still show through its stylesheet. */
  private static boolean hasMarks(List<Node> nodes) {
    return nodes.stream().anyMatch(node -> !node.traits().classes().isEmpty());
  }

  @Override
  protected void graphic(Graphic graphic) {
    String uri = graphic.uri();
    if (uri.isEmpty()) {
      placeholder(graphic);
      return;
    }
    Image image = null;
    if (!isOnTheWeb(graphic)) {
      try {
        image = Image.read(uri, locations, target);
      } catch (IOException e) {
        target.warn(graphic.traits().source(), Image.fault(uri, e));
      }
    }
    if (image != null && image.type().isEmpty()) {
      target.warn(
          graphic.traits().source(),
          Image.named(uri)
              + " is of a kind that browsers do not show; save it as PNG, JPEG or SVG");
    }
    image(graphic, image);
  }

  protected static boolean isOnTheWeb(Graphic graphic) {
    return Uris.isOnWeb(graphic.uri());
  }

  /** Writes an image, which is null if it has not been read. */
  protected void image(Graphic graphic, @Nullable Image image) {
    String uri = graphic.uri();
    boolean embedded =
        image != null && !image.type().isEmpty() && image.bytes().length <= LARGEST_EMBEDDED;
    String address = image != null && embedded ? image.dataUri() : addressOfUnread(uri);
    Map<String, String> attributes =
        new HashMap<>(
            Map.of("src", address, "alt", graphic.title(), "style", Image.size(graphic, image)));
    if (image == null && graphic.title().isEmpty() && !uri.startsWith("data:")) {
      // With no text at all, a browser shows nothing where the image is missing.
      attributes.put("alt", uri.substring(uri.lastIndexOf('/') + 1));
    }
    empty("img", graphic.traits(), "", attributes);
  }

  /** Of an image that is not in the page. No scheme but that of the web is of use to a reader. */
  private String addressOfUnread(String uri) {
    boolean usable =
        Uris.isOnWeb(uri) || Uris.isNear(uri) || Uris.path(Uris.parse(uri)).isPresent();
    return usable && !locations.link(uri).isEmpty() ? locations.file(uri) : "data:,";
  }

  @Override
  protected String drawnImage(String reference, Position position) {
    if (Uris.isOnWeb(reference)) {
      return locations.link(reference);
    }
    return readDrawnImage(reference, position).map(this::addressOf).orElse("");
  }

  /** Where the page finds an image that has been read. */
  protected String addressOf(Image image) {
    return image.dataUri();
  }

  /** A wide table scrolls by itself, and not the page with it. */
  @Override
  protected void table(Table table) {
    blockElement("div", Traits.NONE, "op-table", Map.of(), () -> super.table(table));
  }
}
