package org.oddpress.outputs.epub;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.css.CssParser;
import org.oddpress.engine.internal.passes.OwnIds;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Uris;
import org.oddpress.outputs.internal.html.ContentModel;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.HtmlWriter;
import org.oddpress.outputs.internal.html.Image;

/** One file of a book, as XHTML that refers to nothing outside the book but by a link. */
final class ChapterWriter extends HtmlWriter {
  /** Readers are strict, and what a template adds is meant for the web. */
  private static final Pattern HTML_ATTRIBUTE =
      Pattern.compile(
          "id|class|style|lang|dir|title|role|aria-label|aria-level|epub:type|data-[a-z-]+");

  private static final Map<String, Set<String>> OWN_ATTRIBUTES =
      Map.of(
          "a",
          Set.of("href"),
          "img",
          Set.of("src", "alt"),
          "td",
          Set.of("colspan", "rowspan"),
          "th",
          Set.of("colspan", "rowspan"),
          "ol",
          Set.of("start"));
  private static final Set<String> KEPT_ELEMENTS =
      Set.of(
          "abbr", "b", "bdi", "cite", "code", "del", "dfn", "em", "hr", "i", "ins", "kbd", "mark",
          "q", "rb", "rp", "rt", "ruby", "s", "samp", "small", "strong", "sub", "sup", "u", "var");
  private static final Set<String> STORED_TYPES =
      Set.of("image/png", "image/jpeg", "image/gif", "image/webp");

  /** What the manifest has to declare of this file. */
  final Set<String> properties = new TreeSet<>();

  private final Publication book;
  private final int index;
  private final HtmlText html;
  private final Deque<Called> notes = new ArrayDeque<>();

  ChapterWriter(Publication book, int index, HtmlText html) {
    super(book.flow, book.target, html);
    this.book = book;
    this.index = index;
    this.html = html;
  }

  HtmlText body(List<Node> content) {
    write(content);
    while (!notes.isEmpty()) {
      Called note = notes.remove();
      element(
          "aside",
          Traits.NONE
              .withId(OwnIds.ofNote(note.note().key()))
              .withLanguage(note.language().equals(language()) ? "" : note.language()),
          "op-note",
          Map.of("epub:type", "footnote", "role", "doc-footnote"),
          () -> {
            element(
                "a",
                Traits.NONE,
                "op-note-label",
                Map.of("href", "#" + OwnIds.ofCall(note.note().key()), "role", "doc-backlink"),
                () -> text(note.note().label()));
            text(" ");
            element(
                "div",
                note.note().traits(),
                "op-note-text",
                Map.of(),
                () -> write(note.note().content()));
          });
    }
    return html;
  }

  @Override
  protected void keep(Called note) {
    notes.add(note);
  }

  @Override
  protected String address(String reference) {
    if (reference.startsWith("#")) {
      String id = reference.substring(1);
      // A reader need not follow one part of a drawing to another through the name of their file.
      return isInForeign() && book.isIn(index, id) ? super.address(reference) : book.address(id);
    }
    URI uri = Uris.parse(reference.startsWith("//") ? "https:" + reference : reference);
    boolean namesHost = uri.getRawAuthority() != null || !Uris.isOnWeb(reference);
    boolean leadsOut = uri.isAbsolute() && !uri.getScheme().equalsIgnoreCase("file") && namesHost;
    return leadsOut ? super.address(uri.toString()) : "";
  }

  @Override
  protected String drawnImage(String reference, Position position) {
    return readDrawnImage(reference, position)
        .map(image -> STORED_TYPES.contains(image.type()) ? book.add(image) : image.dataUri())
        .orElse("");
  }

  @Override
  protected void starting(String tag, Traits traits, Map<String, String> attributes) {
    boolean root = tag.equals("svg") || tag.equals("math");
    if (root) {
      properties.add(tag.equals("svg") ? "svg" : "mathml");
      attributes.put("xmlns", tag.equals("svg") ? Namespaces.SVG : Namespaces.MATHML);
      attributes.put("xmlns:xlink", Namespaces.XLINK);
    }
    if (!isInForeign()) {
      attributes
          .keySet()
          .removeIf(
              name ->
                  !HTML_ATTRIBUTE.matcher(name).matches()
                      && !OWN_ATTRIBUTES.getOrDefault(tag, Set.of()).contains(name));
    }
    attributes.remove("href", "");
    attributes.remove("xlink:href", "");
    if ("doc-noteref".equals(attributes.get("role"))) {
      attributes.put("epub:type", "noteref");
    }
    if (attributes.containsKey("lang")) {
      attributes.put("xml:lang", attributes.get("lang"));
    }
    attributes.computeIfPresent(
        "style", (unused, style) -> BookCss.declarations(CssParser.parse(style)));
  }

  @Override
  protected void markup(Markup markup) {
    if (markup.vocabulary() != Markup.Vocabulary.HTML || KEPT_ELEMENTS.contains(markup.name())) {
      super.markup(markup);
    } else if (!markup.name().equals("style")) {
      write(
          ContentModel.isBlock(markup)
              ? new Block(markup.traits(), Block.Kind.DIVISION, markup.content())
              : new Inline(markup.traits(), markup.content()));
    }
  }

  @Override
  protected void lineOrPageBreak(Break br) {
    String label = Nodes.text(br.label());
    if (br.type() == Break.Type.PAGE && !label.isEmpty()) {
      element(
          "span",
          br.traits().withId(book.page(index, br.traits().id(), label)),
          "op-page-break",
          Map.of("epub:type", "pagebreak", "role", "doc-pagebreak", "aria-label", label),
          () -> {});
    } else {
      super.lineOrPageBreak(br);
    }
  }

  /** Its alternative has become a note. */
  @Override
  protected void alternate(Alternate alternate) {
    inline(alternate.traits(), "", alternate.content());
  }

  @Override
  protected void graphic(Graphic graphic) {
    String uri = graphic.uri();
    if (!uri.isEmpty()) {
      try {
        Image image = Image.read(uri, locations, target);
        if (!STORED_TYPES.contains(image.type()) && !image.type().equals(Image.SVG)) {
          throw new IOException("is of a kind that EPUB cannot hold; save it as PNG, JPEG or SVG");
        }
        storedImage(graphic, image, book::add, Map.of());
        return;
      } catch (IOException e) {
        target.warn(graphic.traits().source(), Image.fault(uri, e));
      }
    }
    placeholder(graphic);
  }
}
