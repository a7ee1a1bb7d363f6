package org.oddpress.outputs.internal.epub;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.passes.NoteSeries;
import org.oddpress.engine.internal.passes.OwnIds;
import org.oddpress.outputs.internal.common.BlockContent;
import org.oddpress.outputs.internal.common.Image;
import org.oddpress.outputs.internal.common.Images;
import org.oddpress.outputs.internal.common.Locations;
import org.oddpress.outputs.internal.html.Context;
import org.oddpress.outputs.internal.html.HtmlFormat;
import org.oddpress.outputs.internal.html.HtmlRenderer;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.ImageTags;
import org.oddpress.outputs.internal.html.NotePlacement;
import org.oddpress.outputs.internal.html.Notes;
import org.oddpress.outputs.internal.html.Tags;

/** One file of a book, as XHTML that refers to nothing outside the book but by a link. */
final class ChapterFormat implements HtmlFormat, NotePlacement {
  private static final Set<String> KEPT_ELEMENTS =
      Set.of(
          "abbr", "b", "bdi", "cite", "code", "del", "dfn", "em", "hr", "i", "ins", "kbd", "mark",
          "q", "rb", "rp", "rt", "ruby", "s", "samp", "small", "strong", "sub", "sup", "u", "var");

  /** An SVG gets no file: that could be opened by itself, and its scripts would run. */
  private static final Set<String> STORED_TYPES =
      Set.of("image/png", "image/jpeg", "image/gif", "image/webp");

  private final Publication book;
  private final int index;
  private final Images images;
  private final Deque<Called> notes = new ArrayDeque<>();

  ChapterFormat(Publication book, int index) {
    this.book = book;
    this.index = index;
    this.images = new Images(new Locations(book.flow, book.target), book.target);
  }

  HtmlText body(List<Node> content, ChapterAttributes attributes) {
    HtmlText text = HtmlText.xml();
    HtmlRenderer html = new HtmlRenderer(book.flow, text, this, this, attributes);
    html.write(content);
    while (!notes.isEmpty()) {
      Map<NoteSeries, List<Called>> bySeries = NoteSeries.group(notes, Called::note);
      notes.clear();
      bySeries.forEach(
          (series, own) -> {
            if (bySeries.size() > 1) {
              html.heading(series.heading(book.flow, bySeries.size()), "op-notes-title");
            }
            own.forEach(note -> popUp(note, html));
          });
    }
    return text;
  }

  @Override
  public void keep(Called note, HtmlRenderer html) {
    notes.add(note);
  }

  private static void popUp(Called called, HtmlRenderer html) {
    Note note = called.note();
    Tags tags = html.tags();
    Map<String, String> back =
        Map.of("href", "#" + OwnIds.ofCall(note.key()), "role", "doc-backlink");
    tags.element(
        "aside",
        Notes.traitsOfBody(called, tags),
        "op-note",
        Map.of("epub:type", "footnote", "role", "doc-footnote"),
        () -> {
          tags.element("a", Traits.NONE, "op-note-label", back, () -> tags.text(note.label()));
          tags.text(" ");
          tags.element(
              "div", note.traits(), "op-note-text", Map.of(), () -> html.write(note.content()));
        });
  }

  @Override
  public boolean write(Node node, HtmlRenderer html) {
    if (node instanceof Markup markup
        && markup.vocabulary() == Markup.Vocabulary.HTML
        && !KEPT_ELEMENTS.contains(markup.name())) {
      asPlainElement(markup, html);
    } else if (node instanceof Break br
        && br.type() == Break.Type.PAGE
        && !Nodes.text(br.label()).isEmpty()) {
      pageBreak(br, html.tags());
    } else if (node instanceof Graphic graphic) {
      read(graphic)
          .ifPresentOrElse(
              image -> ImageTags.write(graphic, image, Map.of("src", store(image)), html.tags()),
              () -> ImageTags.placeholder(graphic, html));
    } else {
      return false;
    }
    return true;
  }

  private static void asPlainElement(Markup markup, HtmlRenderer html) {
    if (BlockContent.isBlock(markup)) {
      html.write(new Block(markup.traits(), Block.Kind.DIVISION, markup.content()));
    } else if (!markup.name().equals("style")) {
      html.write(new Inline(markup.traits(), markup.content()));
    }
  }

  private void pageBreak(Break br, Tags tags) {
    String label = Nodes.text(br.label());
    tags.element(
        "span",
        br.traits().withId(book.page(index, br.traits().id(), label)),
        "op-page-break",
        Map.of("epub:type", "pagebreak", "role", "doc-pagebreak", "aria-label", label),
        () -> {});
  }

  private Optional<Image> read(Graphic graphic) {
    Position position = graphic.traits().source();
    Optional<Image> image =
        graphic.uri().isEmpty() ? Optional.empty() : images.read(graphic.uri(), position);
    if (image.isPresent()
        && !STORED_TYPES.contains(image.get().type())
        && !image.get().type().equals(Image.SVG)) {
      book.target.warn(
          position,
          Image.named(graphic.uri())
              + " is of a kind that EPUB cannot hold; save it as PNG, JPEG or SVG");
      return Optional.empty();
    }
    return image;
  }

  private String store(Image image) {
    return STORED_TYPES.contains(image.type()) ? book.add(image) : image.dataUri();
  }

  @Override
  public String drawnImage(String reference, Position position) {
    return images.readDrawn(reference, position).map(this::store).orElse("");
  }

  @Override
  public String address(String reference, Context context) {
    if (reference.startsWith("#")) {
      String id = reference.substring(1);
      // A reader need not follow one part of a drawing to another through the name of their file.
      return context.inForeign() && book.isIn(index, id)
          ? images.locations().link(reference)
          : book.address(id);
    }
    URI uri = Uris.parse(reference.startsWith("//") ? "https:" + reference : reference);
    boolean namesHost = uri.getRawAuthority() != null || !Uris.isOnWeb(reference);
    boolean leadsOut = uri.isAbsolute() && !uri.getScheme().equalsIgnoreCase("file") && namesHost;
    return leadsOut ? images.locations().link(uri.toString()) : "";
  }
}
