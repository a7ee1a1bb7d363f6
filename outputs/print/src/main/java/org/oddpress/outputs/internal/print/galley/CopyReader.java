package org.oddpress.outputs.internal.print.galley;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.line.Copy;
import org.oddpress.outputs.internal.print.line.Inset;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Mark;
import org.w3c.dom.Element;
import org.xhtmlrenderer.css.constants.CSSName;
import org.xhtmlrenderer.css.constants.IdentValue;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.layout.BlockFormattingContext;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.layout.Styleable;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.Box;
import org.xhtmlrenderer.render.InlineBox;

/** Makes a paragraph's copy from the inline content of one of Flying Saucer's boxes. */
final class CopyReader {
  /** The share of the page that a picture may fill, so that its caption has room. */
  private static final float TALLEST_PICTURE = 0.85f;

  private static final char LEFT_TO_RIGHT = '\u2066';
  private static final char RIGHT_TO_LEFT = '\u2067';
  private static final char END_OF_DIRECTION = '\u2069';

  private final Compositor compositor;
  private final Looks looks;
  private final @Nullable Element block;
  private final Copy copy = new Copy();

  CopyReader(Compositor compositor, @Nullable Element block) {
    this.compositor = compositor;
    this.looks = compositor.looks;
    this.block = block;
  }

  Copy read(List<Styleable> content) {
    for (Styleable item : content) {
      if (item instanceof InlineBox inline) {
        inline(inline);
      } else if (item instanceof BlockBox box) {
        inlineBlock(box);
      }
    }
    if (block != null && block.hasAttribute(Manuscript.PAGE_OF)) {
      copy.mark(new Mark.PageOf(block.getAttribute(Manuscript.PAGE_OF), compositor.look(block)));
    }
    return copy;
  }

  private void inline(InlineBox box) {
    CalculatedStyle style = BlockLayout.style(box);
    Element element = box.getElement();
    Look look = looks.of(style, element != null ? element : block);
    Element own = box.getPseudoElementOrClass() == null ? element : null;
    boolean turns =
        own != null
            && own.hasAttribute("dir")
            && !own.getAttribute("dir")
                .equals(Looks.inherited((Element) own.getParentNode(), "dir"));
    if (box.isStartsHere()) {
      copy.spacing(
          looks.length(style, CSSName.MARGIN_LEFT, 0)
              + looks.length(style, CSSName.PADDING_LEFT, 0),
          look);
      if (own != null) {
        start(own, look, turns);
      }
    }
    if (style.isVisible()) {
      text(box, look);
    }
    if (box.isEndsHere()) {
      if (turns) {
        copy.control(END_OF_DIRECTION, look);
      }
      copy.spacing(
          looks.length(style, CSSName.MARGIN_RIGHT, 0)
              + looks.length(style, CSSName.PADDING_RIGHT, 0),
          look);
    }
  }

  private void start(Element element, Look look, boolean turns) {
    if (element.hasAttribute("id")) {
      copy.mark(new Mark.Anchor(element.getAttribute("id")));
    }
    if (turns) {
      copy.control(element.getAttribute("dir").equals("rtl") ? RIGHT_TO_LEFT : LEFT_TO_RIGHT, look);
    }
    Object point = compositor.manuscript.points().get(element);
    if (point instanceof Mark mark) {
      copy.mark(mark);
    } else if (point instanceof Artwork artwork) {
      CalculatedStyle size =
          compositor.context.getSharedContext().getStyle((Element) element.getParentNode());
      float widest = looks.length(size, CSSName.MAX_WIDTH, compositor.width);
      copy.inset(
          new Picture(
              artwork,
              room -> looks.length(size, CSSName.WIDTH, (float) room),
              looks.length(size, CSSName.HEIGHT, compositor.height),
              compositor.height * TALLEST_PICTURE,
              widest > 0 ? widest : compositor.width),
          look);
    } else if (element.getTagName().equals("br")) {
      copy.verbatim("\n", look);
    }
  }

  private void text(InlineBox box, Look look) {
    CalculatedStyle style = BlockLayout.style(box);
    // Flying Saucer has put small capitals into capitals; their text is the source's.
    String text =
        box.getTextNode() != null && look.smallCaps() ? box.getTextNode().getData() : box.getText();
    if (style.getWhitespace() == IdentValue.NORMAL || style.getWhitespace() == IdentValue.NOWRAP) {
      copy.words(text, look);
    } else {
      copy.verbatim(text, look);
    }
  }

  private void inlineBlock(BlockBox box) {
    compositor.swapInParagraphs(box, compositor.width, new StringBuilder());
    LayoutContext context = compositor.context;
    Box measure = compositor.measure();
    box.setContainingBlock(measure);
    box.setContainingLayer(context.getLayer());
    context.pushBFC(new BlockFormattingContext(box, context));
    box.layout(context);
    context.popBFC();
    Galley galley = new GalleyReader(compositor).read(box, 0);
    if (galley.slugs().isEmpty()) {
      return;
    }
    Look look =
        looks.of(BlockLayout.style(box), box.getElement() != null ? box.getElement() : block);
    float height = box.getHeight() / BlockLayout.DOTS_PER_POINT;
    CalculatedStyle style = BlockLayout.style(box);
    float around = looks.of(requireNonNull(style.getParent()), block).size();
    IdentValue alignment =
        style.isLength(CSSName.VERTICAL_ALIGN)
            ? IdentValue.BASELINE
            : style.getIdent(CSSName.VERTICAL_ALIGN);
    float ascent =
        alignment == IdentValue.MIDDLE
            ? height / 2 + around / 4
            : (float)
                galley
                    .slugs()
                    .get(alignment == IdentValue.TOP ? 0 : galley.slugs().size() - 1)
                    .baseline();
    copy.inset(
        new InlineBlock(
            galley,
            new Inset.Size(box.getWidth() / BlockLayout.DOTS_PER_POINT, ascent, height - ascent)),
        look);
    galley.whole().marks().forEach(copy::mark);
  }
}
