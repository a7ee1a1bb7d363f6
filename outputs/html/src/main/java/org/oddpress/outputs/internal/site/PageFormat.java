package org.oddpress.outputs.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.outputs.internal.common.Image;
import org.oddpress.outputs.internal.html.Context;
import org.oddpress.outputs.internal.html.HtmlFormat;
import org.oddpress.outputs.internal.html.HtmlRenderer;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.ImageTags;
import org.oddpress.outputs.internal.html.Tags;
import org.oddpress.outputs.internal.web.WebFormat;

/** The text of one page of a site. A link that would lead nowhere is left as its words. */
final class PageFormat implements HtmlFormat, Tags.AttributeEditor {
  private final Flow flow;
  private final Assets assets;
  private final DocumentLinks links;
  private final UnaryOperator<String> addressOfId;
  private final Predicate<String> isLate;
  private boolean keepsToWeb;
  private final WebFormat web;
  private final String root;
  private final String own;

  /** The levels of the headings above the current place. */
  private final List<Integer> levels = new ArrayList<>(List.of(1));

  /**
   * Starts on a page.
   *
   * @param addressOfId from the root, and empty if nothing has that id
   * @param isLate whether the address of a reference may be among the {@link LateParts}
   */
  PageFormat(
      Source.Rendered version,
      String name,
      Assets assets,
      DocumentLinks links,
      UnaryOperator<String> addressOfId,
      Predicate<String> isLate) {
    this.isLate = isLate;
    this.flow = version.flow();
    this.assets = assets;
    this.links = links;
    this.addressOfId = addressOfId;
    this.web = new WebFormat(flow, version.target());
    this.root = SiteFolder.rootFrom(name);
    this.own = SiteFolder.address(name);
  }

  /** From now on, a link to the web is not taken for one to a document of the site. */
  void keepToWeb() {
    keepsToWeb = true;
  }

  HtmlText body(List<Node> part) {
    return WebFormat.body(flow, part, this, this);
  }

  /** A page may begin deep in its document. For a screen reader, its headings skip no level. */
  @Override
  public void edit(String tag, Traits traits, Map<String, String> attributes, Context context) {
    if (mayEdit(tag)) {
      int level = Character.digit(tag.charAt(1), 10);
      levels.removeIf(open -> open >= level);
      levels.add(level);
      if (levels.size() != level && !attributes.containsKey("aria-level")) {
        attributes.put("aria-level", String.valueOf(levels.size()));
      }
    }
  }

  @Override
  public boolean mayEdit(String tag) {
    return tag.length() == 2 && tag.charAt(0) == 'h' && Character.isDigit(tag.charAt(1));
  }

  /** The document's title, for a page whose text has no heading of the first level. */
  HtmlText runningTitle(List<Node> part, String title, String firstPage) {
    HtmlText html = new HtmlText();
    List<Integer> own = new ArrayList<>();
    Branch.forEach(
        part,
        Branch.Kind.HEADING,
        node -> own.add(node instanceof Heading heading ? heading.level() : 0));
    if (!own.contains(1)) {
      html.markup("<h1 class=\"op-running-title\" dir=\"auto\">");
      SiteHtml.link(html, root + firstPage, title);
      html.markup("</h1>");
    }
    return html;
  }

  /** The document's contents, folded away. */
  HtmlText contents(String word, List<Contents.Entry> entries) {
    HtmlText html = new HtmlText().markup("<details class=\"op-site-contents\"><summary>");
    html.text(word);
    html.markup("</summary>");
    List<Node> list = List.of(new Contents(Traits.NONE, Integer.MAX_VALUE, entries));
    html.markup(WebFormat.body(flow, list, this, Tags.AttributeEditor.NONE).toString());
    return html.markup("</details>");
  }

  @Override
  public boolean write(Node node, HtmlRenderer html) {
    if (node instanceof Link link) {
      return !html.tags().context().inLink() && writeLate(link, html);
    }
    if (!(node instanceof Graphic graphic)
        || graphic.uri().isEmpty()
        || Uris.isOnWeb(graphic.uri())) {
      return web.write(node, html);
    }
    web.read(graphic)
        .filter(image -> !image.type().isEmpty())
        .ifPresentOrElse(
            image ->
                ImageTags.write(
                    graphic, image, Map.of("src", store(image), "loading", "lazy"), html.tags()),
            () -> ImageTags.placeholder(graphic, html));
    return true;
  }

  /**
   * A link to the web stays a link. Another can become a span later only if it holds just words.
   */
  private boolean writeLate(Link link, HtmlRenderer html) {
    boolean mayBeLate =
        isLate.test(link.uri())
            && (DocumentLinks.isElsewhere(link.uri()) || holdsOnlyWords(link.content()));
    int number = mayBeLate ? links.lateNumberOf(link.uri()) : -1;
    if (number >= 0) {
      html.link(link, Map.of(LateParts.LINK, String.valueOf(number)));
    }
    return number >= 0;
  }

  private static boolean holdsOnlyWords(List<Node> nodes) {
    for (Node node : nodes) {
      boolean isWords = node instanceof Inline || node instanceof Break || node instanceof Anchor;
      if (!(node instanceof Text)
          && !(isWords && node.branches().stream().allMatch(PageFormat::holdsOnlyWords))) {
        return false;
      }
    }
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
    if (DocumentLinks.isElsewhere(reference)) {
      String near = keepsToWeb ? "" : links.addressOf(reference);
      return near.isEmpty() ? web.address(reference, context) : root + near;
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
