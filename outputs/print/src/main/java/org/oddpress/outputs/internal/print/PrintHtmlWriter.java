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
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.facts.FactMarks;
import org.oddpress.outputs.internal.book.BookStructure;
import org.oddpress.outputs.internal.common.Alternatives;
import org.oddpress.outputs.internal.common.Directions;
import org.oddpress.outputs.internal.common.Images;
import org.oddpress.outputs.internal.common.LineNumbers;
import org.oddpress.outputs.internal.common.Locations;
import org.oddpress.outputs.internal.common.PageWords;
import org.oddpress.outputs.internal.common.Titles;
import org.oddpress.outputs.internal.html.Context;
import org.oddpress.outputs.internal.html.HtmlFormat;
import org.oddpress.outputs.internal.html.HtmlRenderer;
import org.oddpress.outputs.internal.html.Lists;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.galley.PageReference;
import org.oddpress.outputs.internal.print.galley.PrintHtml;
import org.oddpress.outputs.internal.print.galley.Side;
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
  private boolean hasTitleLeaves;
  private boolean isEnd;
  private final IdentityHashMap<Element, Side> sides = new IdentityHashMap<>();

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
    this.notes = new PrintNotes(tree, flow, book, design, target);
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

  /** Writes the end of a book, which has had its title. */
  PrintHtml writeEnd(boolean afterTitleLeaves) {
    hasTitleBlock = true;
    hasTitleLeaves = afterTitleLeaves;
    isEnd = true;
    return writeAll();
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
    if (!hasTitleBlock && Titles.isUnshown(flow)) {
      html.write(Titles.block(flow));
    }
    html.write(flow.content());
    notes.finish(text, html);
    boolean asksForParallel =
        !flow.metadata().getOrDefault("op-parallel", List.of("none")).contains("none");
    if (asksForParallel && sides.isEmpty() && !isEnd) {
      target.warn(
          Position.NOWHERE,
          "no versions of the text were found to set side by side; give the translation"
              + " type=\"translation\" and its parts the @n or a @corresp of the original's, or"
              + " name its file with -p beside=FILE");
    }
    return new PrintHtml(
        tree.document,
        text,
        notes.atFoot,
        notes.marginalia,
        book.hasMarginNotes(),
        sides,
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
      tree.point(new Mark.Lemma(entry, Mark.Lemma.UNKNOWN));
    }
    Map<String, String> facts = notes.inNote() ? Map.of() : node.traits().attributes();
    if (facts.containsKey(FactMarks.PASSAGE) || facts.containsKey(FactMarks.HEADWORD)) {
      String headword = facts.get(FactMarks.HEADWORD);
      tree.point(
          headword != null
              ? new Mark.Headword(headword)
              : new Mark.Passage(facts.getOrDefault(FactMarks.PASSAGE, "")));
    }
    if (node instanceof Heading heading && !notes.inNote()) {
      tree.point(
          new Mark.Title(heading.level(), heading.listed() ? Nodes.text(heading.content()) : ""));
    }
    if (node instanceof Graphic || Nodes.isBlock(node)) {
      notes.separateCalls();
    }
    if (!hasTitleBlock && node.traits().has(Role.TITLE_BLOCK) && book.hasTitlePage()) {
      hasTitleBlock = true;
      hasTitleLeaves = true;
      html.write(new TitleLeaves(flow, book, design).around(node));
    } else if (book.mainDivisions().contains(node)) {
      tree.point(Mark.Division.BEGINS);
      element(onItsPage(node), html);
      tree.point(Mark.Division.ENDS);
    } else {
      if (node.traits().has(Role.COLOPHON) && !notes.inNote()) {
        notes.finish(tree.current(), html);
        tree.point(Mark.Division.ENDS);
      }
      element(onItsPage(node), html);
    }
    return true;
  }

  private static boolean hasOwnPage(Node node) {
    return node instanceof Contents || node.traits().has(Role.TITLE_PAGE);
  }

  /**
   * With the classes by which a node gets a page to itself or begins one, and its part of the book.
   */
  private Node onItsPage(Node node) {
    Traits traits = node.traits();
    if (!book.hasTitlePage() || !(node instanceof Block || node instanceof Contents)) {
      return node;
    }
    String recto = hasTitleLeaves ? " op-recto" : "";
    boolean hasOwnPage = hasOwnPage(node);
    if (hasOwnPage) {
      traits = traits.withClass("op-own-page" + recto);
    } else if (book.mainDivisions().contains(node)
        && book.opening() != BookStructure.Opening.RUN_ON) {
      traits =
          traits.withClass(
              "op-new-page" + (book.opening() == BookStructure.Opening.RECTO ? recto : ""));
    } else if (book.mainDivisions().contains(node) && isDocument(node)) {
      traits = traits.withClass("op-run-on-document");
    } else if (traits.has(Role.COLOPHON)
        || book.chapters().contains(node)
        || (traits.has(Role.COMPANION)
            && node.content().stream().anyMatch(book.mainDivisions()::contains))) {
      traits = traits.withClass("op-new-page");
    }
    if (hasTitleLeaves && (hasOwnPage || traits.has(Role.FRONT_MATTER))) {
      traits = traits.withAttribute(PrintHtml.MATTER, GalleyLine.Matter.FRONT.name());
    }
    return traits == node.traits() ? node : node.withTraits(traits);
  }

  private static boolean isDocument(Node node) {
    return node instanceof Block block && block.kind() == Block.Kind.DOCUMENT;
  }

  private void element(Node node, HtmlRenderer html) {
    if (node instanceof Break br && br.type() == Break.Type.NUMBER) {
      tree.point(
          new Mark.LineNumber(
              Nodes.text(br.label()), LineNumbers.isShown(br), br.traits().has(Role.NUMBER)));
    } else if (node instanceof Break br && br.type() == Break.Type.PAGE) {
      pageBreak(br, html);
    } else if (node.traits().has(Role.PARALLEL) && notes.side == Side.NONE && !notes.inNote()) {
      sideBySide(node, html);
    } else if (node instanceof Link link
        && link.traits().has(Role.PAGE_REFERENCE)
        && link.uri().startsWith("#")) {
      pageReference(link, html);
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

  private void sideBySide(Node row, HtmlRenderer html) {
    List<Node> cells = row.content();
    boolean facing = BookStructure.isFacing(flow);
    html.tags()
        .element(
            "div",
            row.traits(),
            "",
            Map.of(),
            () -> {
              for (int i = 0; i < cells.size(); i++) {
                Node cell = cells.get(i);
                notes.side =
                    Side.of(i, cells.size(), facing, design.textWidth(), design.isBoundOnRight());
                html.tags()
                    .element(
                        "div",
                        cell.traits(),
                        "op-side",
                        Map.of("style", notes.side.style()),
                        () -> {
                          sides.put(tree.current(), notes.side);
                          html.write(cell.content());
                        });
              }
              notes.side = Side.NONE;
            });
  }

  private void pageReference(Link link, HtmlRenderer html) {
    PageWords words = PageWords.of(link, flow);
    Runnable content =
        () -> {
          html.write(words.keepsContent() ? link.content() : List.of());
          html.tags().text(words.before());
          tree.point(new PageReference(link.uri().substring(1), false, 0));
          html.tags().text(words.after());
        };
    html.tags().element("a", link.traits(), "", Map.of("href", link.uri()), content);
  }

  private void figure(Block figure, HtmlRenderer html) {
    String outer = caption;
    caption = Titles.captionOf(figure);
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
    Traits floating =
        table.traits().has(Role.FLOATING) ? Traits.NONE.withRole(Role.FLOATING) : Traits.NONE;
    html.tags().element("div", floating, "", attributes, () -> html.standard(table));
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
    return images.images().locations().onPaper(reference);
  }

  /** Never called, because {@link PrintImages} takes each drawing as a whole. */
  @Override
  public String drawnImage(String reference, Position position) {
    return "";
  }
}
