package org.oddpress.outputs.internal.web;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.outputs.internal.common.Image;
import org.oddpress.outputs.internal.common.Images;
import org.oddpress.outputs.internal.common.Lemmas;
import org.oddpress.outputs.internal.common.Locations;
import org.oddpress.outputs.internal.html.Context;
import org.oddpress.outputs.internal.html.EndNotes;
import org.oddpress.outputs.internal.html.HtmlFormat;
import org.oddpress.outputs.internal.html.HtmlRenderer;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.ImageTags;
import org.oddpress.outputs.internal.html.Tags;

/** The text of a web page that stands by itself, with its images in it. */
public final class WebFormat implements HtmlFormat {
  /** A larger image is linked, since it would make the page slow to open. */
  private static final int LARGEST_EMBEDDED = 8 << 20;

  private final Images images;

  public WebFormat(Flow flow, Target target) {
    images = new Images(new Locations(flow, target), target);
  }

  /** The whole text of a document, with its notes after it. */
  public static HtmlText body(Flow flow, Target target, Tags.AttributeEditor editor) {
    return body(flow, flow.content(), new WebFormat(flow, target), editor);
  }

  public static HtmlText body(
      Flow flow, List<Node> content, HtmlFormat format, Tags.AttributeEditor editor) {
    HtmlText text = new HtmlText();
    EndNotes notes = new EndNotes();
    HtmlRenderer html = new HtmlRenderer(flow, text, format, notes, editor);
    html.write(Columns.setSideBySide(content));
    notes.write(html);
    return text;
  }

  @Override
  public boolean write(Node node, HtmlRenderer html) {
    if (node instanceof Alternate alternate && hasSomethingToShow(alternate.alternative())) {
      alternate(alternate, html);
    } else if (node instanceof Graphic graphic && graphic.uri().isEmpty()) {
      ImageTags.placeholder(graphic, html);
    } else if (node instanceof Graphic graphic) {
      image(graphic, read(graphic).orElse(null), html.tags());
    } else if (node instanceof Table table) {
      // A wide table scrolls by itself, and not the page with it.
      html.tags().block("div", Traits.NONE, "op-table", Map.of(), () -> html.standard(table));
    } else {
      return false;
    }
    return true;
  }

  /** An element with no text, such as a gap, may still show through its stylesheet. */
  private static boolean hasSomethingToShow(List<Node> nodes) {
    return !Nodes.isBlank(nodes)
        || nodes.stream().anyMatch(node -> !node.traits().classes().isEmpty());
  }

  /** The classes are those of TEI Publisher, for which editions have stylesheets. */
  private static void alternate(Alternate alternate, HtmlRenderer html) {
    Tags tags = html.tags();
    List<Node> alternative =
        alternate.traits().has(Role.LEMMA)
            ? Lemmas.before(alternate.content(), alternate.alternative())
            : alternate.alternative();
    Map<String, String> focus = tags.context().inLink() ? Map.of() : Map.of("tabindex", "0");
    tags.inline(
        alternate.traits(),
        "alternate",
        alternate.content(),
        focus,
        () -> {
          html.inline(Traits.NONE, "", alternate.content());
          tags.element(
              "span",
              Traits.NONE,
              "altcontent",
              Map.of("hidden", "", "role", "note"),
              () -> html.phrasing(alternative));
        });
  }

  /** Nothing if the image is on the web, or cannot be read. */
  public Optional<Image> read(Graphic graphic) {
    if (Uris.isOnWeb(graphic.uri())) {
      return Optional.empty();
    }
    Position position = graphic.traits().source();
    Optional<Image> image = images.read(graphic.uri(), position);
    if (image.isPresent() && image.get().type().isEmpty()) {
      images
          .target()
          .warn(
              position,
              Image.named(graphic.uri())
                  + " is of a kind that browsers do not show; save it as PNG, JPEG or SVG");
    }
    return image;
  }

  private void image(Graphic graphic, @Nullable Image image, Tags tags) {
    String uri = graphic.uri();
    Map<String, String> attributes = new HashMap<>();
    if (image != null && !image.type().isEmpty() && image.bytes().length <= LARGEST_EMBEDDED) {
      attributes.put("src", image.dataUri());
    } else {
      attributes.put("src", addressOutside(uri));
    }
    if (image == null && graphic.title().isEmpty() && !uri.startsWith("data:")) {
      // With no text at all, a browser shows nothing where the image is missing.
      attributes.put("alt", uri.substring(uri.lastIndexOf('/') + 1));
    }
    ImageTags.write(graphic, image, attributes, tags);
  }

  /** Of an image that is not in the page. No scheme but that of the web is of use to a reader. */
  private String addressOutside(String uri) {
    boolean usable =
        Uris.isOnWeb(uri) || Uris.isNear(uri) || Uris.path(Uris.parse(uri)).isPresent();
    return usable && !images.locations().link(uri).isEmpty()
        ? images.locations().file(uri)
        : "data:,";
  }

  @Override
  public String address(String reference, Context context) {
    return images.locations().link(reference);
  }

  @Override
  public String drawnImage(String reference, Position position) {
    return drawnImage(reference, position, Image::dataUri);
  }

  /** The store keeps an image that has been read, and gives its address. */
  public String drawnImage(String reference, Position position, Function<Image, String> store) {
    if (Uris.isOnWeb(reference)) {
      return images.locations().link(reference);
    }
    return images.readDrawn(reference, position).map(store).orElse("");
  }
}
