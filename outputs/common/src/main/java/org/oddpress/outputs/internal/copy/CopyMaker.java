package org.oddpress.outputs.internal.copy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.css.ClassNames;
import org.oddpress.engine.internal.passes.NoteSeries;
import org.oddpress.outputs.internal.book.BookStructure;
import org.oddpress.outputs.internal.book.Indexes;
import org.oddpress.outputs.internal.common.Alternatives;
import org.oddpress.outputs.internal.common.BlockContent;
import org.oddpress.outputs.internal.common.Directions;
import org.oddpress.outputs.internal.common.Titles;
import org.oddpress.outputs.internal.style.ComputedStyle;

/**
 * Walks a flow, and makes its copy. Blocks within blocks become paragraphs that follow one another,
 * and what the outer ones hand down goes into the paragraphs' styles.
 */
final class CopyMaker {
  private final Flow flow;
  private final BookStructure book;
  private final Map<String, Indexes.Entered> indexEntries;
  private final NodeStyles styles;
  private final CopyBlocks blocks;
  private final CopyInlines inlines;
  private final CopyNotes notes;
  private final Set<String> linked = new HashSet<>();
  private final Set<String> marked = new HashSet<>();
  private final Map<Surroundings, ParagraphStyle> named = new HashMap<>();

  private PartBuilder out;
  private String language;

  /** What the character styles around the current place add to the paragraph's format. */
  private TextFormat format = TextFormat.PLAIN;

  /** How many notes, cells, items and the like lie around the current place. */
  private int depth;

  private boolean isInterlinear;

  CopyMaker(Flow original, Target target) {
    Indexes.Unlocated indexed = Indexes.addUnlocated(original);
    Flow noted = Alternatives.asNotes(indexed.flow());
    List<Node> content = new ArrayList<>(noted.content());
    if (Titles.isUnshown(noted)) {
      content.add(0, Titles.block(noted));
    }
    flow = noted.withContent(content);
    indexEntries = indexed.entries();
    book = BookStructure.of(flow);
    styles = new NodeStyles(flow);
    blocks = new CopyBlocks(this, styles, flow);
    inlines = new CopyInlines(this, flow, target);
    notes = new CopyNotes(this, book.hasApparatus());
    language = flow.language();
    out = new PartBuilder(Surroundings.OUTERMOST, language, false, named);
  }

  Copy make() {
    Nodes.forEach(
        flow.content(),
        node -> {
          if (node instanceof Link link && link.uri().startsWith("#")) {
            linked.add(link.uri().substring(1));
          } else if (node instanceof Note note) {
            linked.add(NoteSeries.startOf(note));
          }
        });
    write(flow.content());
    List<Part> parts = out.finish();
    linked.retainAll(marked);
    return new Copy(flow, book, parts, notes.calls, notes.calledAgain, linked, blocks.headings);
  }

  SpanBuilder spans() {
    return out.spans;
  }

  /** Whether the current place lies in a note, a cell or the like. */
  boolean isNested() {
    return depth > 0;
  }

  boolean isHidden(Node node) {
    return styles.computed(node).display().equals("none");
  }

  void write(List<Node> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node instanceof Text text) {
        text(text.text());
      } else if (i + 1 < nodes.size()
          && !notes.isInNote()
          && Alternatives.isLemma(node, nodes.get(i + 1))) {
        out.spans.within(new Wrap.Lemma(((Note) nodes.get(i + 1)).key()), () -> write(node));
      } else {
        write(node);
      }
    }
  }

  private void text(String text) {
    if (out.around.isVerbatim()) {
      out.spans.verbatim(text);
    } else {
      out.spans.text(text);
    }
  }

  private void write(Node node) {
    String display = styles.computed(node).display();
    if (display.equals("none")) {
      return;
    }
    if (node instanceof Note note) {
      notes.add(note);
    } else if (node instanceof Break br) {
      inlines.lineOrPage(br, notes.isInNote());
      bookmark(br);
    } else if (isBlock(node, display) && !out.isOneParagraph) {
      block(node);
    } else if (BlockContent.isBlock(node)) {
      runIn(node);
    } else if (node instanceof Link link) {
      inlines.link(link, () -> inline(link, () -> content(link)));
    } else if (node instanceof Graphic graphic) {
      inline(graphic, () -> inlines.graphic(graphic));
    } else {
      inline(node, () -> content(node));
    }
  }

  private static boolean isBlock(Node node, String display) {
    if (display.startsWith("inline") && !(node instanceof Table)) {
      return false;
    }
    return BlockContent.isBlock(node)
        || (node instanceof Inline && Set.of("block", "list-item", "flex").contains(display));
  }

  /** A block that is set within the line. */
  private void runIn(Node node) {
    out.spans.space();
    inline(
        node,
        () -> {
          generated(styles.computed(node).before());
          for (List<Node> branch : node.branches()) {
            write(branch);
            out.spans.space();
          }
          generated(styles.computed(node).after());
        });
  }

  /** The content of a node, between the text that the stylesheets put around it. */
  void content(Node node) {
    if (node instanceof Markup markup && inlines.special(markup)) {
      return;
    }
    ComputedStyle style = styles.computed(node);
    if (node instanceof Heading) {
      bookmark(node);
    }
    generated(style.before());
    write(node.content());
    generated(style.after());
  }

  private void generated(String text) {
    if (text.isEmpty()) {
      return;
    }
    String[] lines = text.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      if (i > 0) {
        out.spans.lineEnd();
      }
      out.spans.text(lines[i]);
    }
  }

  /** Adds what some work adds, in the language and the character style of a node. */
  void inline(Node node, Runnable content) {
    bookmark(node);
    NodeStyle style = styles.of(node);
    String unstyled =
        node instanceof Inline && styles.computed(node).values().isEmpty()
            ? unstyledClass(node)
            : "";
    Runnable styled =
        unstyled.isEmpty()
            ? () -> styled(style.textName(), style.format(), content)
            : () -> out.spans.within(new Wrap.Style(unstyled, TextFormat.PLAIN), content);
    String outer = language;
    String own = node.traits().language();
    if (own.isEmpty() || own.equals(outer)) {
      styled.run();
    } else {
      language = own;
      out.spans.within(new Wrap.Language(own), styled);
      language = outer;
    }
  }

  /** A rendition or a class of the edition's that no stylesheet knows is left to the press. */
  private static String unstyledClass(Node node) {
    for (String name : node.traits().classes()) {
      if (ClassNames.kindOf(name, true) == ClassNames.Kind.RENDITION) {
        return StyleNames.ofClass(name);
      }
    }
    return "";
  }

  void styled(String name, TextFormat own, Runnable content) {
    TextFormat changes = own.isPlain() ? own : own.changesIn(format.within(out.around.format()));
    if (changes.isPlain()) {
      content.run();
      return;
    }
    // A name that describes the format must describe what is left of it.
    String fitting =
        name.isEmpty() || name.equals(own.description()) ? changes.description() : name;
    TextFormat outer = format;
    format = changes.within(outer);
    out.spans.within(new Wrap.Style(fitting, changes), content);
    format = outer;
  }

  /** The lines that a block draws through or under its words are a character style. */
  void decorated(Node block, Runnable content) {
    TextFormat own = styles.of(block).format();
    if (own.features().isEmpty()) {
      content.run();
      return;
    }
    Set<TextFormat.Feature> lines = own.keeping(TextFormat.Feature::isDecoration).features();
    styled("", new TextFormat(lines, TextFormat.SAME_SIZE, ""), content);
  }

  /** Another document may link to any block; words get bookmarks only for this one's links. */
  void bookmark(Node node) {
    String id = node.traits().id();
    if (id.isEmpty()) {
      return;
    }
    Indexes.Entered entry = indexEntries.get(id);
    if (entry != null) {
      out.spans.mark(new Span.IndexEntry(entry));
    } else if ((linked.contains(id) || Nodes.isBlock(node)) && marked.add(id)) {
      out.spans.mark(new Span.Bookmark(id));
    }
  }

  private void block(Node node) {
    NodeStyle style = styles.of(node);
    Traits traits = node.traits();
    out.edge(style.above(), true);
    boolean isMain = book.mainDivisions().contains(node);
    if (depth == 0 && (isMain || traits.has(Role.COLOPHON))) {
      boolean isDocument = node instanceof Block block && block.kind() == Block.Kind.DOCUMENT;
      boolean runsOn = isMain && book.opening() == BookStructure.Opening.RUN_ON;
      boolean isOnNewPage = isDocument || (book.hasHalfTitle() && !runsOn);
      out.add(new Part.Division(isOnNewPage));
    }
    Surroundings outer = out.around;
    String outerLanguage = language;
    String outerBlockLanguage = out.language;
    language = traits.language().isEmpty() ? language : traits.language();
    out.language = language;
    if (!(node instanceof Heading)) {
      out.around = outer.inside(node, style, Directions.isRightToLeft(language));
      bookmark(node);
    }
    out.spans.withinOnly(withoutLanguages(out.spans.wraps()), () -> blockContent(node));
    out.edge(style.below(), false);
    out.around = outer;
    out.language = outerBlockLanguage;
    language = outerLanguage;
  }

  /** A paragraph has a language of its own. */
  static List<Wrap> withoutLanguages(List<Wrap> wraps) {
    return wraps.isEmpty()
        ? wraps
        : wraps.stream().filter(wrap -> !(wrap instanceof Wrap.Language)).toList();
  }

  private void blockContent(Node node) {
    String register = node.traits().attributes().get(Indexes.REGISTER);
    if (node instanceof Heading heading) {
      blocks.heading(heading, out);
    } else if (node instanceof ItemList list) {
      blocks.list(list, out);
    } else if (node instanceof Table table) {
      blocks.table(table, !isInterlinear, out);
    } else if (node instanceof Contents contents) {
      out.add(new Part.Toc(contents.depth(), contents.entries()));
      if (depth == 0) {
        out.add(new Part.Division(book.hasHalfTitle()));
      }
    } else if (register != null) {
      out.add(new Part.Index(register, apart(Surroundings.OUTERMOST, node, () -> content(node))));
    } else if (node.traits().has(Role.PARALLEL) && depth == 0) {
      blocks.parallel(node, out);
    } else {
      String caption = inlines.caption;
      boolean wasInterlinear = isInterlinear;
      isInterlinear |= node.traits().has(Role.INTERLINEAR);
      if (node instanceof Block block && block.kind() == Block.Kind.FIGURE) {
        inlines.caption = Titles.captionOf(block);
      }
      write(node instanceof ListItem item ? item.label() : List.of());
      decorated(node, () -> content(node));
      inlines.caption = caption;
      isInterlinear = wasInterlinear;
    }
  }

  /** The parts that some work makes, apart from the text around it and in a node's language. */
  List<Part> apart(Surroundings around, Node node, Runnable content) {
    return build(around, node, false, content).finish();
  }

  /** The same where there is only one paragraph, whose letters have a format. */
  DirectionRuns.Marked line(TextFormat inherited, Node node, Runnable content) {
    PartBuilder line = build(Surroundings.within(inherited), node, true, content);
    return DirectionRuns.mark(line.spans.take(), line.language);
  }

  /** Some words in the language of the current place. */
  DirectionRuns.Marked words(String text) {
    return DirectionRuns.mark(text.isEmpty() ? List.of() : List.of(new Span.Words(text)), language);
  }

  private PartBuilder build(
      Surroundings around, Node node, boolean isOneParagraph, Runnable content) {
    PartBuilder outer = out;
    TextFormat outerFormat = format;
    String outerLanguage = language;
    language = node.traits().language().isEmpty() ? language : node.traits().language();
    PartBuilder own = new PartBuilder(around, language, isOneParagraph, named);
    out = own;
    format = TextFormat.PLAIN;
    depth++;
    content.run();
    depth--;
    out = outer;
    format = outerFormat;
    language = outerLanguage;
    return own;
  }
}
