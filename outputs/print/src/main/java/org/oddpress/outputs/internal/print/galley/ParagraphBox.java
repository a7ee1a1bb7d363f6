package org.oddpress.outputs.internal.print.galley;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.line.Copy;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Paragraph;
import org.w3c.dom.Element;
import org.xhtmlrenderer.css.constants.CSSName;
import org.xhtmlrenderer.css.constants.IdentValue;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.Box;

/** A run of text among Flying Saucer's boxes, which sets its own lines. */
final class ParagraphBox extends BlockBox {
  final Copy copy;
  final @Nullable Element owner;
  final @Nullable Line marker;
  List<Line> lines = List.of();

  /**
   * How far from the galley's edge the lines may begin, whatever the indents around them ask for.
   */
  float furthest = Float.MAX_VALUE;

  private final Compositor compositor;

  private final float longestWord;
  private final ForkJoinTask<Paragraph> paragraph;

  ParagraphBox(
      Compositor compositor,
      BlockBox original,
      Copy copy,
      boolean indented,
      float longestWord,
      StringBuilder pendingMarker) {
    super(null, BlockLayout.style(original).createAnonymousStyle(IdentValue.BLOCK), true);
    this.compositor = compositor;
    this.owner = original.getElement();
    this.copy = copy;

    this.longestWord = longestWord;
    boolean marked = copy.isVisible() && !pendingMarker.isEmpty();
    this.marker =
        marked
            ? compositor
                .typography()
                .label(
                    pendingMarker.toString(), compositor.looks.of(BlockLayout.style(this), owner))
            : null;
    if (marked) {
      pendingMarker.setLength(0);
    }
    // Margins collapse through an empty box, as they should through one that holds only marks.
    setChildrenContentType(copy.isVisible() ? ContentType.INLINE : ContentType.EMPTY);
    // Words are hyphenated and shaped on other cores while Flying Saucer builds the remaining
    // boxes.
    Paragraph.Form form = form(compositor, BlockLayout.style(this), owner, indented);
    paragraph = ForkJoinTask.adapt(() -> compositor.typography().paragraph(copy, form));
    if (copy.isVisible()) {
      var unused = paragraph.fork();
    }
  }

  private static Paragraph.Form form(
      Compositor compositor, CalculatedStyle style, @Nullable Element owner, boolean indented) {
    IdentValue align = style.getIdent(CSSName.TEXT_ALIGN);
    boolean rightToLeft = Looks.inherited(owner, "dir").equals("rtl");
    // CSS 2.1 has no "start", and "left" is what it has when nothing is said.
    Paragraph.Alignment alignment =
        align == IdentValue.JUSTIFY
            ? Paragraph.Alignment.JUSTIFIED
            : align == IdentValue.CENTER
                ? Paragraph.Alignment.CENTRED
                : align == IdentValue.RIGHT && !rightToLeft
                    ? Paragraph.Alignment.END
                    : Paragraph.Alignment.START;
    float indent =
        indented ? compositor.looks.length(style, CSSName.TEXT_INDENT, compositor.width) : 0;
    return new Paragraph.Form(compositor.looks.of(style, owner), alignment, indent, rightToLeft);
  }

  private Paragraph paragraph() {
    return paragraph.join();
  }

  @Override
  protected void layoutChildren(LayoutContext context, int contentStart) {
    if (copy.isVisible()) {
      // However narrow a cell, a few letters must fit.
      float least = Math.min(30, longestWord / 4);
      float width = getContentWidth() / BlockLayout.DOTS_PER_POINT;
      float measure = width < compositor.width / 3 ? measure() : 0;
      if (width < measure / 3) {
        width = measure / 3;
        furthest = measure - width;
      }
      lines =
          paragraph()
              .set(width >= least ? width : Math.max(width, Math.min(least, paragraph().widest())));
      setHeight(dots((float) lines.stream().mapToDouble(Line::height).sum()));
    }
    compositor.paragraphDone();
    setState(State.DONE);
  }

  /** The width of the galley, if only indents make this box narrower; else nothing. */
  private float measure() {
    Box box = this;
    for (Box parent = getParent(); parent != null; parent = parent.getParent()) {
      CalculatedStyle style = BlockLayout.style(box);
      if (!style.isAutoWidth()
          || !style.isMaxWidthNone()
          || style.isTableCell()
          || style.isInlineBlock()) {
        return 0;
      }
      box = parent;
    }
    return BlockLayout.style(box).isInlineBlock()
        ? 0
        : box.getContentWidth() / BlockLayout.DOTS_PER_POINT;
  }

  @Override
  public void calcMinMaxWidth(LayoutContext context) {
    if (copy.isVisible() && !isMinMaxCalculated()) {
      setMinWidth(dots(Math.min(longestWord, paragraph().narrowest())) + 1);
      setMaxWidth(dots(paragraph().widest()) + 1);
      setMinMaxCalculated(true);
    }
  }

  @Override
  public int calcBaseline(LayoutContext context) {
    return lines.isEmpty() ? NO_BASELINE : getAbsY() + getTy() + dots(lines.get(0).ascent());
  }

  private static int dots(float points) {
    return (int) Math.ceil(points * BlockLayout.DOTS_PER_POINT);
  }
}
