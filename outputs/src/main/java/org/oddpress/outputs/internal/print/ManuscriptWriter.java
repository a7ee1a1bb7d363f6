package org.oddpress.outputs.internal.print;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.Alternatives;
import org.oddpress.outputs.internal.Titles;
import org.oddpress.outputs.internal.html.Directions;
import org.oddpress.outputs.internal.html.HtmlWriter;
import org.oddpress.outputs.internal.html.Image;
import org.oddpress.outputs.internal.print.galley.Artwork;
import org.oddpress.outputs.internal.print.galley.Manuscript;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.page.PageDesign;
import org.w3c.dom.Element;

/** Writes the text for print, and puts what goes below or beside it into galleys of its own. */
final class ManuscriptWriter extends HtmlWriter {
  /** An entry of the apparatus that is longer than this is a commentary, and set as a footnote. */
  private static final int LONGEST_ENTRY = 600;

  private final HtmlTree tree;
  private final Book book;
  private final PageDesign design;
  private final Map<Integer, Element> footnotes;
  private final Map<Integer, Element> apparatus = new HashMap<>();
  private final List<Element> marginalia = new ArrayList<>();
  private final IdentityHashMap<Element, Object> points = new IdentityHashMap<>();
  private final Deque<Runnable> asides = new ArrayDeque<>();
  private final Element body;
  private boolean inAside;
  private boolean endNotesDue;
  private boolean titled;
  private boolean afterCall;
  private int margins;

  ManuscriptWriter(Flow flow, Target target, Book book, PageDesign design, HtmlTree tree) {
    super(flow, target, tree);
    this.tree = tree;
    this.book = book;
    this.design = design;
    this.footnotes =
        new TreeMap<>(Comparator.comparingInt(key -> book.noteOrder().getOrDefault(key, 0)));
    tree.start(
        "html",
        Map.of(
            "lang",
            flow.language(),
            "dir",
            Directions.isRightToLeft(flow.language()) ? "rtl" : "ltr"));
    tree.start("body", Map.of());
    body = tree.current();
  }

  Manuscript manuscript() {
    Element furniture = tree.add("div", Map.of("class", "op-furniture", "dir", "ltr"));
    Element run = tree.add("div", Map.of("class", "op-apparatus"));
    tree.moveTo(run);
    tree.add("b", Map.of());
    tree.moveTo(body);
    Element text = tree.add("div", Map.of());
    tree.moveTo(text);
    if (Titles.isUnshown(flow)) {
      write(masthead());
    }
    write(flow.content());
    // A footnote may call an end note, and that a footnote.
    while (endNotesDue || !asides.isEmpty()) {
      inAside = true;
      while (!asides.isEmpty()) {
        asides.remove().run();
      }
      inAside = false;
      tree.moveTo(text);
      endNotes();
      endNotesDue = false;
    }
    return new Manuscript(
        tree.document, text, footnotes, apparatus, marginalia, run, furniture, points);
  }

  private Node masthead() {
    Node title =
        new Heading(Traits.NONE.withClass("op-title"), 1, false, List.of(new Text(flow.title())));
    Node authors =
        new Block(
            Traits.NONE.withClass("op-authors"),
            Block.Kind.DIVISION,
            List.of(new Text(String.join(", ", flow.authors()))));
    return new Block(
        Traits.NONE.withClass("op-masthead"), Block.Kind.DIVISION, List.of(title, authors));
  }

  @Override
  protected void write(List<Node> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      if (i + 1 < nodes.size() && Alternatives.isLemma(nodes.get(i), nodes.get(i + 1))) {
        point(new Mark.Lemma(((Note) nodes.get(i + 1)).key()));
      }
      write(nodes.get(i));
    }
  }

  @Override
  protected void write(Node node) {
    if (node instanceof Heading heading && !inAside) {
      point(new Mark.Title(heading.level(), heading.listed() ? Nodes.text(heading.content()) : ""));
    }
    afterCall &=
        !(node instanceof Graphic
            || Nodes.isBlock(node)
            || (node instanceof Text text && !text.text().isEmpty()));
    String role = "";
    if (!titled && node.traits().classes().contains("op-masthead")) {
      titled = true;
      role = book.hasTitlePage() ? "op-own-page op-title-leaf" : "";
    } else if (book.hasTitlePage()
        && (node instanceof Contents || node.traits().classes().contains("op-title-page"))) {
      role = "op-own-page";
    } else if (book.mainDivisions().contains(node)
        || (book.hasTitlePage() && node.traits().classes().contains("op-about"))) {
      role = "op-new-page";
    }
    super.write(role.isEmpty() ? node : node.withTraits(node.traits().withClass(role)));
  }

  private void point(Object meaning) {
    points.put(tree.add("op-point", Map.of()), meaning);
  }

  /** {@link Alternatives} has made notes of them all. */
  @Override
  protected void alternate(Alternate alternate) {
    inline(alternate.traits(), "", alternate.content());
  }

  @Override
  protected void call(Note note, boolean first) {
    if (!isEntry(note)) {
      if (afterCall) {
        element("span", Traits.NONE, "op-call", Map.of(), () -> text(","));
      }
      afterCall = true;
      super.call(
          new Note(note.traits(), note.place(), label(note), "", note.key(), List.of()), first);
    }
  }

  private boolean isEntry(Note note) {
    return note.place() == Note.Place.APPARATUS
        && book.hasApparatus()
        && !inAside
        && Nodes.text(note.content()).length() <= LONGEST_ENTRY;
  }

  /** On a page, one letter is enough to tell the notes that are lettered apart. */
  private static String label(Note note) {
    return note.place() == Note.Place.APPARATUS && note.label().matches("[a-z]+")
        ? note.label().substring(note.label().length() - 1)
        : note.label();
  }

  @Override
  protected void keep(Called called) {
    Note note = called.note();
    if (note.place() == Note.Place.END) {
      endNotesDue = true;
      super.keep(called);
    } else if (isEntry(note)) {
      point(new Mark.Variant(note.key()));
      aside(
          "op-apparatus",
          Map.of(),
          element -> apparatus.put(note.key(), element),
          () -> element("span", note.traits(), "", Map.of(), () -> phrasing(note.content())));
    } else {
      point(new Mark.Footnote(note.key()));
      Note labelled =
          new Note(note.traits(), note.place(), label(note), "", note.key(), note.content());
      aside(
          "op-footnote",
          Map.of(),
          element -> footnotes.put(note.key(), element),
          () -> noteBody(new Called(labelled, called.language())));
    }
  }

  private void aside(
      String role, Map<String, String> attributes, Consumer<Element> keep, Runnable content) {
    Traits traits = Traits.NONE.withLanguage(language());
    asides.add(
        () -> {
          tree.moveTo(body);
          afterCall = false;
          element(
              "div",
              traits,
              role,
              attributes,
              () -> {
                keep.accept(tree.current());
                content.run();
              });
        });
  }

  @Override
  protected void marginNote(Note note) {
    if (inAside) {
      inline(note.traits(), "op-inline-note", labelled(note));
    } else {
      inMargin("op-margin-note", note.traits(), labelled(note));
    }
  }

  private void inMargin(String role, Traits traits, List<Node> content) {
    if (margins == 0 && !design.hasRoomInMargin()) {
      target.warn(
          traits.source(),
          "the outer margin is too narrow for notes and the source's page numbers; make it at least"
              + " 15mm in the @page rule");
    }
    point(new Mark.Margin(margins++));
    aside(
        role,
        Map.of("style", "width: " + design.marginWidth() + "pt"),
        marginalia::add,
        () -> element("div", traits.withId(""), "", Map.of(), () -> write(content)));
    if (!traits.id().isEmpty()) {
      point(new Mark.Anchor(traits.id()));
    }
  }

  @Override
  protected void lineOrPageBreak(Break br) {
    if (br.type() == Break.Type.NUMBER) {
      point(new Mark.LineNumber(Nodes.text(br.label())));
    } else if (br.type() != Break.Type.PAGE) {
      super.lineOrPageBreak(br);
    } else if (inAside || Nodes.isBlank(br.label())) {
      element("span", br.traits().origin().withId(br.traits().id()), "", Map.of(), () -> {});
    } else {
      inMargin("op-source-folio", br.traits(), br.label());
    }
  }

  /** A table whose words cannot stand side by side is set smaller; only then are words broken. */
  @Override
  protected void table(Table table) {
    TableFit fit = TableFit.of(table, design);
    if (!fit.holdsWords()) {
      target.warn(
          table.traits().source(),
          "this table has too many columns for the page, so words in it are broken; choose a wider"
              + " --paper");
    }
    element(
        "div",
        Traits.NONE,
        "",
        Map.of(
            "style",
            "font-size: " + Math.round(fit.scale() * 100) + "%",
            Manuscript.LONGEST_WORD,
            String.valueOf(fit.longestWord())),
        () -> super.table(table));
  }

  @Override
  protected void entry(Contents.Entry entry) {
    element(
        "div",
        Traits.NONE,
        "op-contents-entry",
        Map.of(Manuscript.PAGE_OF, entry.id()),
        () -> super.entry(entry));
  }

  @Override
  protected void graphic(Graphic graphic) {
    String uri = graphic.uri();
    try {
      if (!uri.isEmpty()) {
        Image image = Image.read(uri, locations, target);
        picture(graphic.traits(), Image.size(graphic, image), Artwork.of(image));
        return;
      }
    } catch (IOException e) {
      target.warn(graphic.traits().source(), Image.fault(uri, e));
    }
    String name =
        !graphic.title().isEmpty()
            ? graphic.title()
            : uri.startsWith("data:") ? "" : uri.substring(uri.lastIndexOf('/') + 1);
    element(
        "span",
        graphic.traits(),
        "op-missing-image",
        Map.of(),
        () -> text(flow.word("image") + (name.isEmpty() ? "" : ": " + name)));
  }

  private void picture(Traits traits, String size, Artwork artwork) {
    element(
        "span",
        traits,
        "",
        Map.of(),
        () -> {
          // Set here, since no height gets through the filter that styles pass.
          tree.current().setAttribute("style", size + " " + tree.current().getAttribute("style"));
          point(artwork);
        });
  }

  /** A drawing with its images in it, since drawing it reads no file. */
  private Markup withImages(Markup drawing) {
    return (Markup) drawing.map(content -> Nodes.rewrite(content, this::withImage));
  }

  private List<Node> withImage(Node node) {
    Traits traits = node.traits();
    String key = traits.attributes().containsKey("href") ? "href" : "xlink:href";
    String reference = traits.attributes().getOrDefault(key, "#");
    if (!(node instanceof Markup markup)
        || !Set.of("image", "feImage").contains(markup.name())
        || reference.startsWith("#")) {
      return List.of(node);
    }
    String data = drawnImage(reference, traits.source());
    return data.isEmpty() ? List.of() : List.of(node.withTraits(traits.withAttribute(key, data)));
  }

  @Override
  protected void markup(Markup markup) {
    if (markup.vocabulary() == Markup.Vocabulary.MATHML) {
      write(Formula.laidOut(markup));
    } else if (markup.vocabulary() == Markup.Vocabulary.SVG) {
      try {
        picture(
            markup.traits().origin().withId(markup.traits().id()),
            "",
            Artwork.of(withImages(markup)));
      } catch (IOException e) {
        target.warn(markup.traits().source(), "this SVG " + e.getMessage());
        element("span", Traits.NONE, "op-missing-image", Map.of(), () -> text(flow.word("image")));
      }
    } else if (markup.name().equals("ruby")) {
      // The gloss goes above its base, which comes first in the source.
      Map<Boolean, List<Node>> parts =
          markup.content().stream()
              .collect(
                  Collectors.partitioningBy(
                      node -> node instanceof Markup part && part.name().equals("rt")));
      element(
          "span",
          markup.traits(),
          "op-ruby",
          Map.of(),
          () ->
              List.of(true, false)
                  .forEach(
                      gloss ->
                          element(
                              "span",
                              Traits.NONE,
                              "op-as-block",
                              Map.of(),
                              () -> write(requireNonNull(parts.get(gloss))))));
    } else {
      super.markup(markup);
    }
  }
}
