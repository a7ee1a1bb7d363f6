package org.oddpress.outputs.internal.print.galley;

import static java.util.Objects.requireNonNull;
import static org.oddpress.outputs.internal.print.galley.FlyingSaucer.DOTS_PER_POINT;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.line.Inset;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.line.StyledText;
import org.w3c.dom.Element;
import org.xhtmlrenderer.css.constants.CSSName;
import org.xhtmlrenderer.css.constants.IdentValue;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.layout.BlockFormattingContext;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.layout.Styleable;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.InlineBox;

/** Collects a paragraph's text from the inline content of one of Flying Saucer's boxes. */
final class InlineReader {
  /** The share of the page that a picture may fill, so that its caption has room. */
  private static final float TALLEST_PICTURE = 0.85f;

  private static final char LEFT_TO_RIGHT = '\u2066';
  private static final char RIGHT_TO_LEFT = '\u2067';
  private static final char END_OF_DIRECTION = '\u2069';

  private final Compositor compositor;
  private final LookReader looks;
  private final @Nullable Element block;
  private final StyledText content = new StyledText();

  InlineReader(Compositor compositor, @Nullable Element block) {
    this.compositor = compositor;
    this.looks = compositor.looks;
    this.block = block;
  }

  StyledText read(List<Styleable> items) {
    for (Styleable item : items) {
      if (item instanceof InlineBox inline) {
        inline(inline);
      } else if (item instanceof BlockBox box) {
        inlineBlock(box);
      }
    }
    if (block != null && block.hasAttribute(PrintHtml.PAGE_OF)) {
      content.mark(new Mark.PageOf(block.getAttribute(PrintHtml.PAGE_OF), compositor.look(block)));
    }
    return content;
  }

  private void inline(InlineBox box) {
    CalculatedStyle style = FlyingSaucer.style(box);
    Element element = box.getElement();
    Look look = looks.of(style, element != null ? element : block);
    Element own = box.getPseudoElementOrClass() == null ? element : null;
    boolean changesDirection =
        own != null
            && own.hasAttribute("dir")
            && !own.getAttribute("dir")
                .equals(LookReader.inherited((Element) own.getParentNode(), "dir"));
    if (box.isStartsHere()) {
      spacing(style, CSSName.MARGIN_LEFT, CSSName.PADDING_LEFT, look);
      if (own != null) {
        start(own, look, changesDirection);
      }
    }
    if (style.isVisible()) {
      text(box, look);
    }
    if (box.isEndsHere()) {
      if (changesDirection) {
        content.control(END_OF_DIRECTION, look);
      }
      spacing(style, CSSName.MARGIN_RIGHT, CSSName.PADDING_RIGHT, look);
    }
  }

  private void spacing(CalculatedStyle style, CSSName margin, CSSName padding, Look look) {
    content.spacing(looks.length(style, margin, 0) + looks.length(style, padding, 0), look);
  }

  private void start(Element element, Look look, boolean changesDirection) {
    if (element.hasAttribute("id")) {
      content.mark(new Mark.Anchor(element.getAttribute("id")));
    }
    if (changesDirection) {
      content.control(
          element.getAttribute("dir").equals("rtl") ? RIGHT_TO_LEFT : LEFT_TO_RIGHT, look);
    }
    Object point = compositor.html.points().get(element);
    if (point instanceof Mark mark) {
      content.mark(mark);
    } else if (point instanceof Artwork artwork) {
      CalculatedStyle size =
          compositor.context.getSharedContext().getStyle((Element) element.getParentNode());
      float widest = looks.length(size, CSSName.MAX_WIDTH, compositor.width);
      content.inset(
          new InlinePicture(
              artwork,
              room -> looks.length(size, CSSName.WIDTH, (float) room),
              looks.length(size, CSSName.HEIGHT, compositor.height),
              compositor.height * TALLEST_PICTURE,
              widest > 0 ? widest : compositor.width),
          look);
    } else if (element.getTagName().equals("br")) {
      content.verbatim("\n", look);
    }
  }

  private void text(InlineBox box, Look look) {
    CalculatedStyle style = FlyingSaucer.style(box);
    // Flying Saucer has turned small capitals into capitals, so the DOM's text is used for them.
    String text =
        box.getTextNode() != null && look.smallCaps() ? box.getTextNode().getData() : box.getText();
    if (style.getWhitespace() == IdentValue.NORMAL || style.getWhitespace() == IdentValue.NOWRAP) {
      content.words(text, look);
    } else {
      content.verbatim(text, look);
    }
  }

  private void inlineBlock(BlockBox box) {
    compositor.swapInParagraphs(box, compositor.width, new StringBuilder());
    LayoutContext context = compositor.context;
    box.setContainingBlock(compositor.textArea());
    box.setContainingLayer(context.getLayer());
    context.pushBFC(new BlockFormattingContext(box, context));
    box.layout(context);
    context.popBFC();
    Galley galley = new GalleyReader(compositor).read(box, 0);
    if (galley.lines().isEmpty()) {
      return;
    }
    CalculatedStyle style = FlyingSaucer.style(box);
    float height = box.getHeight() / DOTS_PER_POINT;
    float ascent;
    if (style.isIdent(CSSName.VERTICAL_ALIGN, IdentValue.MIDDLE)) {
      ascent = height / 2 + looks.of(requireNonNull(style.getParent()), block).size() / 4;
    } else {
      boolean onTop = style.isIdent(CSSName.VERTICAL_ALIGN, IdentValue.TOP);
      ascent = (float) galley.lines().get(onTop ? 0 : galley.lines().size() - 1).baseline();
    }
    Inset.Size size = new Inset.Size(box.getWidth() / DOTS_PER_POINT, ascent, height - ascent);
    Look look = looks.of(style, box.getElement() != null ? box.getElement() : block);
    content.inset(new InlineBlock(galley, size), look);
    galley.whole().marks().forEach(content::mark);
  }
}
