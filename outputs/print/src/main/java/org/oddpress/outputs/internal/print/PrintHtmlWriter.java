package org.oddpress.outputs.internal.print;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.common.Alternatives;
import org.oddpress.outputs.internal.common.Directions;
import org.oddpress.outputs.internal.common.LineNumbers;
import org.oddpress.outputs.internal.common.Locations;
import org.oddpress.outputs.internal.common.Titles;
import org.oddpress.outputs.internal.html.Context;
import org.oddpress.outputs.internal.html.HtmlFormat;
import org.oddpress.outputs.internal.html.HtmlRenderer;
import org.oddpress.outputs.internal.html.Images;
import org.oddpress.outputs.internal.html.Lists;
import org.oddpress.outputs.internal.print.galley.PrintHtml;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.page.PageDesign;
import org.w3c.dom.Element;

/** Writes a flow as HTML for print, and marks the places that pagination needs to know. */
final class PrintHtmlWriter implements HtmlFormat {
  private final Flow flow;
  private final Target target;
  private final BookStructure book;
  private final PageDesign design;
  private final HtmlTree tree;
  private final PrintNotes notes;
  private final PrintImages images;

  /** For each lemma, the key of its entry in the apparatus. */
  private final IdentityHashMap<Node, Integer> lemmas = new IdentityHashMap<>();

  private boolean hasTitleBlock;

  /**
   * The caption of the figure that is being written, which describes an image that says nothing
   * itself.
   */
  private String caption = "";

  PrintHtmlWriter(Flow flow, Target target, BookStructure book, PageDesign design, HtmlTree tree) {
    this.flow = flow;
    this.target = target;
    this.book = book;
    this.design = design;
    this.tree = tree;
    tree.start("html", Map.of("lang", flow.language(), "dir", Directions.of(flow.language())));
    tree.start("body", book.hasRuby() ? Map.of("class", "op-glossed") : Map.of());
    this.notes = new PrintNotes(tree, book, design, target);
    this.images = new PrintImages(tree, new Images(new Locations(flow, target), target));
    findLemmas(flow.content());
  }

  private void findLemmas(List<Node> nodes) {
    for (int i = 0; Branch.has(nodes, Branch.Kind.CALL) && i < nodes.size(); i++) {
      if (i > 0 && Alternatives.isLemma(nodes.get(i - 1), nodes.get(i))) {
        lemmas.put(nodes.get(i - 1), ((Note) nodes.get(i)).key());
      }
      nodes.get(i).branches().forEach(this::findLemmas);
    }
  }

  PrintHtml writeAll() {
    Element body = tree.current();
    Element labelSample = tree.add("div", Map.of("class", "op-furniture", "dir", "ltr"));
    Map<String, Element> boxSamples = new HashMap<>();
    for (String style : design.marginBoxStyles()) {
      boxSamples.put(
          style, tree.add("div", Map.of("class", "op-furniture op-margin-box", "style", style)));
    }
    Element apparatusSample = tree.add("div", Map.of("class", "op-apparatus"));
    tree.moveTo(apparatusSample);
    tree.add("b", Map.of());
    tree.moveTo(body);
    Element text = tree.add("div", Map.of());
    tree.moveTo(text);

    HtmlRenderer html = new HtmlRenderer(flow, tree, this, notes, PrintHtmlWriter::addRoles);
    if (Titles.isUnshown(flow)) {
      html.write(titleBlock());
    }
    html.write(flow.content());
    notes.finish(text, html);
    return new PrintHtml(
        tree.document,
        text,
        notes.footnotes,
        notes.apparatus,
        notes.marginalia,
        apparatusSample,
        labelSample,
        boxSamples,
        tree.points,
        tree.texts);
  }

  private static void addRoles(
      String tag, Traits traits, Map<String, String> attributes, Context context) {
    if (!traits.roles().isEmpty()) {
      attributes.put(
          PrintHtml.ROLES, traits.roles().stream().map(Role::word).collect(joining(" ")));
    }
  }

  /** The title and the authors, for a text that does not show them itself. */
  private Node titleBlock() {
    Node title =
        new Heading(Traits.NONE.withClass("op-title"), 1, false, List.of(new Text(flow.title())));
    Node authors =
        new Block(
            Traits.NONE.withClass("op-authors"),
            Block.Kind.DIVISION,
            List.of(new Text(String.join(", ", flow.authors()))));
    return new Block(
        Traits.NONE.withClass("op-masthead").withRole(Role.TITLE_BLOCK),
        Block.Kind.DIVISION,
        List.of(title, authors));
  }

  @Override
  public boolean write(Node node, HtmlRenderer html) {
    if (node instanceof Text text) {
      if (!text.text().isEmpty()) {
        notes.separateCalls();
      }
      return false;
    }
    Integer entry = lemmas.get(node);
    if (entry != null) {
      tree.point(new Mark.Lemma(entry));
    }
    if (node instanceof Heading heading && !notes.inNote()) {
      tree.point(
          new Mark.Title(heading.level(), heading.listed() ? Nodes.text(heading.content()) : ""));
    }
    if (node instanceof Graphic || Nodes.isBlock(node)) {
      notes.separateCalls();
    }
    String pageClass = pageClass(node);
    element(pageClass.isEmpty() ? node : node.withTraits(node.traits().withClass(pageClass)), html);
    return true;
  }

  /** The classes by which a node gets a page to itself, or begins one; empty for most. */
  private String pageClass(Node node) {
    Traits traits = node.traits();
    if (!hasTitleBlock && traits.has(Role.TITLE_BLOCK)) {
      hasTitleBlock = true;
      return book.hasTitlePage() ? "op-own-page op-title-leaf" : "";
    }
    if (book.hasTitlePage() && (node instanceof Contents || traits.has(Role.TITLE_PAGE))) {
      return "op-own-page";
    }
    boolean beginsPage =
        book.mainDivisions().contains(node) || (book.hasTitlePage() && traits.has(Role.COLOPHON));
    return beginsPage ? "op-new-page" : "";
  }

  private void element(Node node, HtmlRenderer html) {
    if (node instanceof Break br && br.type() == Break.Type.NUMBER) {
      tree.point(
          new Mark.LineNumber(
              Nodes.text(br.label()), LineNumbers.isShown(br), br.traits().has(Role.NUMBER)));
    } else if (node instanceof Break br && br.type() == Break.Type.PAGE) {
      pageBreak(br, html);
    } else if (node instanceof Table table) {
      table(table, html);
    } else if (node instanceof Contents contents) {
      Lists.contents(contents, html, entry -> contentsEntry(entry, html));
    } else if (node instanceof Graphic graphic) {
      images.graphic(graphic, caption, html);
    } else if (node instanceof Markup markup && markup.vocabulary() == Markup.Vocabulary.MATHML) {
      html.write(MathLayout.laidOut(markup));
    } else if (node instanceof Markup markup && markup.vocabulary() == Markup.Vocabulary.SVG) {
      images.drawing(markup, caption, html);
    } else if (node instanceof Block block && block.kind() == Block.Kind.FIGURE) {
      figure(block, html);
    } else if (node instanceof Markup markup && markup.name().equals("ruby")) {
      ruby(markup, html);
    } else {
      html.standard(node);
    }
  }

  private void figure(Block figure, HtmlRenderer html) {
    String outer = caption;
    caption =
        Nodes.text(
            figure.content().stream()
                .filter(
                    child ->
                        child instanceof Heading
                            || (child instanceof Block block && block.kind() == Block.Kind.CAPTION))
                .toList());
    html.standard(figure);
    caption = outer;
  }

  private static void contentsEntry(Contents.Entry entry, HtmlRenderer html) {
    Map<String, String> attributes = Map.of(PrintHtml.PAGE_OF, entry.id());
    Runnable link = () -> html.standard(Lists.linkTo(entry));
    html.tags().element("div", Traits.NONE, "op-contents-entry", attributes, link);
  }

  private void pageBreak(Break br, HtmlRenderer html) {
    if (notes.inNote() || Nodes.isBlank(br.label())) {
      html.inline(br.traits().origin().withId(br.traits().id()), "", List.of());
    } else {
      notes.inMargin("op-source-folio", br.traits(), br.label(), html);
    }
  }

  /** A table whose words cannot stand side by side is set smaller; only then are words broken. */
  private void table(Table table, HtmlRenderer html) {
    TableFit fit = TableFit.of(table, design);
    if (!fit.holdsWords()) {
      target.warn(
          table.traits().source(),
          "this table has too many columns for the page, so it is set very small and words in it"
              + " may be broken; choose a wider --paper");
    }
    if (fit.holdsWords() && fit.scale() < TableFit.READABLE) {
      target.warn(
          table.traits().source(),
          "this table fits the page only in type of "
              + Math.round(fit.scale() * design.fontSize())
              + " points; choose a wider --paper");
    }
    String style = "font-size: " + Math.round(fit.scale() * 100) + "%";
    Map<String, String> attributes =
        Map.of("style", style, PrintHtml.LONGEST_WORD, String.valueOf(fit.longestWord()));
    html.tags().element("div", Traits.NONE, "", attributes, () -> html.standard(table));
  }

  /** A base and its glosses, as rows. */
  private static void ruby(Markup ruby, HtmlRenderer html) {
    Predicate<Node> isGloss = node -> node instanceof Markup part && part.name().equals("rt");
    List<Node> glosses = ruby.content().stream().filter(isGloss).toList();
    boolean under = ruby.traits().has(Role.GLOSSED_BELOW);
    Runnable rows =
        () -> {
          html.inline(
              Traits.NONE,
              "op-as-block",
              ruby.content().stream().filter(isGloss.negate()).toList());
          html.inline(Traits.NONE, "op-as-block op-gloss-row", glosses);
        };
    html.tags()
        .element(
            "span",
            ruby.traits(),
            "op-ruby",
            Map.of(PrintHtml.RUBY, under ? "under" : "over"),
            rows);
  }

  @Override
  public String address(String reference, Context context) {
    return images.images().locations().link(reference);
  }

  /** Never called, because {@link PrintImages} takes each drawing as a whole. */
  @Override
  public String drawnImage(String reference, Position position) {
    return "";
  }
}
