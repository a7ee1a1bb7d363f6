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
  private final IdentityHashMap<Element, BlockBox> galleys = new IdentityHashMap<>();
  private DoubleConsumer progress = unused -> {};
  private int paragraphs;
  private int finished;

  public Compositor(
      PrintHtml html,
      List<StylesheetInfo> sheets,
      CarriedValues carried,
      Fonts fonts,
      float width,
      float height) {
    this.html = html;
    this.width = width;
    this.height = height;

    context = FlyingSaucer.open(html.document(), sheets);
    looks = new LookReader(context, fonts, carried);
    tagger = new Tagger(html);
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
    box.ensureChildren(context);
    Tag tag = tagger.block(box, around);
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
    return new ParagraphBox(this, box, content, indented, longestWord, marker, around);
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

  /** The words of the text or of a note, as one paragraph. */
  public StyledText wordsOf(Element part) {
    StyledText content = new StyledText();
    BlockBox box = galleys.get(part);
    if (box != null) {
      collect(box, content, look(part));
    }
    return content;
  }

  private static void collect(Box box, StyledText content, Look look) {
    if (box instanceof ParagraphBox paragraph) {
      content.words(" ", look).append(paragraph.content);
    }
    box.getChildren().forEach(child -> collect(child, content, look));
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

  public Hyphenation hyphenation() {
    return hyphenation;
  }
}
