package org.oddpress.outputs.internal.print.galley;

import static org.oddpress.outputs.internal.print.galley.FlyingSaucer.DOTS_PER_POINT;

import java.awt.Rectangle;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.oddpress.outputs.internal.print.css.CarriedValues;
import org.oddpress.outputs.internal.print.font.Fonts;
import org.oddpress.outputs.internal.print.line.Hyphenation;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Paragraph;
import org.oddpress.outputs.internal.print.line.StyledText;
import org.oddpress.outputs.internal.print.tag.Tag;
import org.w3c.dom.Element;
import org.xhtmlrenderer.css.constants.CSSName;
import org.xhtmlrenderer.css.constants.IdentValue;
import org.xhtmlrenderer.css.sheet.StylesheetInfo;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.layout.BoxBuilder;
import org.xhtmlrenderer.layout.CounterFunction;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.render.AnonymousBlockBox;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.Box;
import org.xhtmlrenderer.render.ViewportBox;

/**
 * Sets the HTML in galleys. Flying Saucer applies the CSS and lays out blocks and tables, but each
 * run of text in its boxes is swapped for a {@link ParagraphBox}: Flying Saucer's own lines can end
 * before a comma or a note's call, and know neither right-to-left text nor fallback fonts.
 */
public final class Compositor {
  final LayoutContext context;
  final PrintHtml html;
  final LookReader looks;
  final Tagger tagger;
  final float width;
  final float height;
  private final Hyphenation hyphenation = new Hyphenation();
  private final IdentityHashMap<Box, Columns> inColumns = new IdentityHashMap<>();
  private Columns columns = Columns.NONE;
  private final IdentityHashMap<Element, BlockBox> galleys = new IdentityHashMap<>();
  private DoubleConsumer progress = unused -> {};
  private int paragraphs;
  private int finished;

  public Compositor(
      PrintHtml html,
      List<StylesheetInfo> sheets,
      CarriedValues carried,
      Fonts fonts,
      Tag document,
      float width,
      float height) {
    this.html = html;
    this.width = width;
    this.height = height;

    context = FlyingSaucer.open(html.document(), sheets);
    looks = new LookReader(context, fonts, carried);
    tagger = new Tagger(html, document);
  }

  /** Lays everything out; galleys can be taken from then on. */
  public void compose(DoubleConsumer progress) {
    this.progress = progress;
    BlockBox root = BoxBuilder.createRootBox(context, html.document());
    root.setContainingBlock(textArea());
    swapInParagraphs(root, width, new StringBuilder(), tagger.document);
    root.layout(context);
    for (Box body : root.getChildren()) {
      body.getChildren().forEach(box -> galleys.put(box.getElement(), (BlockBox) box));
    }
  }

  /** A box of the size that the text has on a page. */
  Box textArea() {
    return new ViewportBox(
        new Rectangle((int) (width * DOTS_PER_POINT), (int) (height * DOTS_PER_POINT)));
  }

  /**
   * Replaces each run of text in and below a box by a {@link ParagraphBox}.
   *
   * @param longestWord the width above which a word is broken rather than widen its table
   * @param marker a list item's bullet or number, which its first paragraph takes out
   * @param around the part of the structure that the box stands in
   */
  void swapInParagraphs(BlockBox box, float longestWord, StringBuilder marker, Tag around) {
    Columns outer = columns;
    columns = columnsOf(box);
    if (columns != Columns.NONE) {
      inColumns.put(box, columns);
    }
    swapInside(box, longestWord, marker, tagger.block(box, around));
    columns = outer;
  }

  /** Only the text itself is set in columns, and a table or a block within a line never is. */
  private Columns columnsOf(BlockBox box) {
    CalculatedStyle style = FlyingSaucer.style(box);
    if (style.isTable() || style.isInlineBlock() || looks.spansColumns(style)) {
      return Columns.NONE;
    }
    Element element = box.isAnonymous() ? null : box.getElement();
    if (columns != Columns.NONE
        || element == null
        || looks.columnCount(style) < 2
        || !isInRunningText(element)) {
      return columns;
    }
    return Columns.of(
        looks.columnCount(style),
        width,
        looks.columnGap(style),
        LookReader.inherited(element, "dir").equals("rtl"));
  }

  private boolean isInRunningText(Element element) {
    for (org.w3c.dom.Node at = element; at instanceof Element above; at = at.getParentNode()) {
      if (above == html.text()
          || above.getTagName().equals("table")
          || html.sides().containsKey(above)) {
        return above == html.text();
      }
    }
    return false;
  }

  /** The columns that a box stands in. */
  Columns columnsAround(Box box) {
    return inColumns.getOrDefault(box, Columns.NONE);
  }

  private void swapInside(BlockBox box, float longestWord, StringBuilder marker, Tag tag) {
    box.ensureChildren(context);
    if (FlyingSaucer.style(box).isListItem()) {
      marker.setLength(0);
      marker.append(marker(box));
    }
    String limit =
        box.getElement() == null ? "" : box.getElement().getAttribute(PrintHtml.LONGEST_WORD);
    float longest = limit.matches("\\d+\\.\\d+") ? Float.parseFloat(limit) : longestWord;
    if (box.getChildrenContentType() == BlockBox.ContentType.INLINE) {
      box.addChild(paragraphBox(box, true, longest, marker, tag));
      box.setChildrenContentType(BlockBox.ContentType.BLOCK);
      return;
    }
    List<Box> children = List.copyOf(box.getChildren());
    box.removeAllChildren();
    boolean first = true;
    for (Box child : children) {
      if (child instanceof AnonymousBlockBox anonymous) {
        ParagraphBox paragraph = paragraphBox(anonymous, first, longest, marker, tag);
        box.addChild(paragraph);
        first &= !paragraph.content.isVisible();
      } else {
        box.addChild(child);
        swapInParagraphs((BlockBox) child, longest, marker, tag);
        first = false;
      }
    }
  }

  private ParagraphBox paragraphBox(
      BlockBox box, boolean indented, float longestWord, StringBuilder marker, Tag around) {
    paragraphs++;
    StyledText content =
        new InlineReader(this, box.getElement(), Tagger.paragraph(around, box.getElement()))
            .read(box.getInlineContent());
    return new ParagraphBox(this, box, content, indented, longestWord, marker, around, columns);
  }

  private static String marker(BlockBox item) {
    IdentValue type = FlyingSaucer.style(item).getIdent(CSSName.LIST_STYLE_TYPE);
    return switch (type.toString()) {
      case "none" -> "";
      case "disc" -> "•";
      case "circle" -> "◦";
      case "square" -> "▪";
      default -> CounterFunction.createCounterText(type, item.getListCounter()) + ".";
    };
  }

  void paragraphDone() {
    progress.accept(Math.min(1, ++finished / (double) paragraphs));
  }

  /** The galley of the text or of a note; an empty one if CSS hides it. */
  public Galley galley(Element part) {
    BlockBox box = galleys.get(part);
    return box == null ? Galley.of(List.of()) : new GalleyReader(this).read(box, indentOf(box));
  }

  private static float indentOf(Box box) {
    return box.getParent() == null
        ? 0
        : indentOf(box.getParent()) + (box.getParent().getTx() + box.getX()) / DOTS_PER_POINT;
  }

  /** The words of a note as one text, with a space or a line end between its paragraphs. */
  public StyledText wordsOf(Element part, String between) {
    StyledText content = new StyledText();
    BlockBox box = galleys.get(part);
    if (box != null) {
      collect(box, content, look(part), between);
    }
    return content;
  }

  private static void collect(Box box, StyledText content, Look look, String between) {
    if (box instanceof ParagraphBox paragraph) {
      if (content.isVisible() && paragraph.content.isVisible()) {
        (between.equals(" ") ? content.words(between, look) : content.verbatim(between, look))
            .append(paragraph.content);
      } else {
        content.append(paragraph.content);
      }
    }
    box.getChildren().forEach(child -> collect(child, content, look, between));
  }

  public Look look(Element element) {
    return looks.of(context.getSharedContext().getStyle(element), element);
  }

  public Paragraph paragraph(StyledText content, Paragraph.Format format) {
    return Paragraph.of(content, format, hyphenation);
  }

  /** Sets a short text in the style of an element. */
  public Line label(String text, Element sample) {
    Look look = look(sample);
    return Paragraph.label(
        LookReader.transformed(text, context.getSharedContext().getStyle(sample), look.language()),
        look);
  }

  /** The root of the book's structure. */
  public Tag document() {
    return tagger.document;
  }

  /** The part of the structure that holds a note's number. */
  public Tag labelOf(Element note) {
    return tagger.note(note).label();
  }

  /** A new part of the structure for the lemma of a note. */
  public Tag lemmaOf(Element note) {
    return tagger.note(note).opening();
  }

  public Hyphenation hyphenation() {
    return hyphenation;
  }
}
