package org.oddpress.outputs.internal.print.galley;

import static org.oddpress.outputs.internal.print.galley.FlyingSaucer.DOTS_PER_POINT;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Paragraph;
import org.oddpress.outputs.internal.print.line.StyledText;
import org.oddpress.outputs.internal.print.tag.Tag;
import org.w3c.dom.Element;
import org.xhtmlrenderer.css.constants.CSSName;
import org.xhtmlrenderer.css.constants.IdentValue;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.Box;

/** A run of text among Flying Saucer's boxes, which sets its own lines. */
final class ParagraphBox extends BlockBox {
  final StyledText content;
  final Columns columns;

  @Nullable Line marker;
  List<Line> lines = List.of();

  /** The largest indent that the lines may have, so that deep nesting leaves room for words. */
  float furthest = Float.MAX_VALUE;

  private final Compositor compositor;
  private final float longestWord;
  private final ForkJoinTask<Paragraph> paragraph;

  ParagraphBox(
      Compositor compositor,
      BlockBox original,
      StyledText content,
      boolean indented,
      float longestWord,
      StringBuilder pendingMarker,
      Tag around,
      Columns columns) {
    super(null, FlyingSaucer.style(original).createAnonymousStyle(IdentValue.BLOCK), true);
    this.compositor = compositor;
    this.content = content;
    this.longestWord = longestWord;
    this.columns = columns;
    Paragraph.Format format = format(original.getElement(), indented);
    if (content.isVisible() && !pendingMarker.isEmpty()) {
      marker =
          Paragraph.label(
              pendingMarker.toString(),
              format.look(),
              around.kind.holdsWords() ? around : around.label());
      pendingMarker.setLength(0);
    }
    // Margins collapse through an empty box, as they should through one that holds only marks.
    setChildrenContentType(content.isVisible() ? ContentType.INLINE : ContentType.EMPTY);
    // Other cores hyphenate and shape the words while Flying Saucer builds the remaining boxes.
    paragraph = ForkJoinTask.adapt(() -> compositor.paragraph(content, format));
    if (content.isVisible()) {
      var unused = paragraph.fork();
    }
  }

  private Paragraph.Format format(@Nullable Element owner, boolean indented) {
    CalculatedStyle style = FlyingSaucer.style(this);
    boolean rightToLeft = LookReader.inherited(owner, "dir").equals("rtl");
    // CSS 2.1 has no "start", so its default, "left", is taken to mean that.
    Paragraph.Alignment alignment =
        switch (style.getIdent(CSSName.TEXT_ALIGN).toString()) {
          case "justify" -> Paragraph.Alignment.JUSTIFIED;
          case "center" -> Paragraph.Alignment.CENTRED;
          case "right" -> rightToLeft ? Paragraph.Alignment.START : Paragraph.Alignment.END;
          default -> Paragraph.Alignment.START;
        };
    float indent =
        indented ? compositor.looks.length(style, CSSName.TEXT_INDENT, compositor.width) : 0;
    return new Paragraph.Format(compositor.looks.of(style, owner), alignment, indent, rightToLeft);
  }

  @Override
  protected void layoutChildren(LayoutContext context, int contentStart) {
    if (content.isVisible()) {
      // However narrow a cell, a few letters must fit.
      float least = Math.min(30, longestWord / 4);
      float width = getContentWidth() / DOTS_PER_POINT - columns.narrowing();
      float full = width < compositor.width / 3 ? galleyWidth() - columns.narrowing() : 0;
      if (width < full / 3) {
        width = full / 3;
        furthest = full - width;
      }
      if (width < least) {
        width = Math.max(width, Math.min(least, paragraph.join().widest()));
      }
      lines = paragraph.join().set(width);
      setHeight(dots((float) lines.stream().mapToDouble(Line::height).sum()));
    }
    compositor.paragraphDone();
    setState(State.DONE);
  }

  /** The width of the galley, if only indents make this box narrower; else 0. */
  private float galleyWidth() {
    Box box = this;
    for (Box parent = getParent(); parent != null; parent = parent.getParent()) {
      CalculatedStyle style = FlyingSaucer.style(box);
      if (!style.isAutoWidth()
          || !style.isMaxWidthNone()
          || style.isTableCell()
          || style.isInlineBlock()) {
        return 0;
      }
      box = parent;
    }
    return FlyingSaucer.style(box).isInlineBlock() ? 0 : box.getContentWidth() / DOTS_PER_POINT;
  }

  @Override
  public void calcMinMaxWidth(LayoutContext context) {
    if (content.isVisible() && !isMinMaxCalculated()) {
      setMinWidth(dots(Math.min(longestWord, paragraph.join().narrowest())) + 1);
      setMaxWidth(dots(paragraph.join().widest()) + 1);
      setMinMaxCalculated(true);
    }
  }

  @Override
  public int calcBaseline(LayoutContext context) {
    return lines.isEmpty() ? NO_BASELINE : getAbsY() + getTy() + dots(lines.get(0).ascent());
  }

  private static int dots(float points) {
    return (int) Math.ceil(points * DOTS_PER_POINT);
  }
}
