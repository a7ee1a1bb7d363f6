package org.oddpress.outputs.internal.print.galley;

import static java.util.Objects.requireNonNull;
import static org.oddpress.outputs.internal.print.galley.FlyingSaucer.DOTS_PER_POINT;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.line.Inset;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.line.Paragraph;
import org.oddpress.outputs.internal.print.line.StyledText;
import org.oddpress.outputs.internal.print.tag.Tag;
import org.w3c.dom.Element;
import org.xhtmlrenderer.css.constants.CSSName;
import org.xhtmlrenderer.css.constants.IdentValue;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.css.style.derived.BorderPropertySet;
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

  /** The parts of the structure that the open elements write into, the innermost first. */
  private final Deque<Tag> tags = new ArrayDeque<>();

  InlineReader(Compositor compositor, @Nullable Element block, Tag paragraph) {
    this.compositor = compositor;
    this.looks = compositor.looks;
    this.block = block;
    enter(paragraph);
  }

  private void enter(Tag tag) {
    tags.push(tag);
    content.within(tag);
  }

  /** An element that a block has cut in two ends in another paragraph than it began in. */
  private void leave() {
    if (tags.size() > 1) {
      tags.pop();
    }
    content.within(tags.element());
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
      content.mark(
          new Mark.PageOf(
              block.getAttribute(PrintHtml.PAGE_OF), compositor.look(block), tags.getLast()));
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
      edge(style, true, look);
      if (own != null) {
        enter(compositor.tagger.inline(own, tags.element()));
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
      if (own != null) {
        leave();
      }
      edge(style, false, look);
    }
  }

  /** Adds the margin, the border and the padding at one side of an element. */
  private void edge(CalculatedStyle style, boolean isLeft, Look look) {
    float margin = looks.length(style, isLeft ? CSSName.MARGIN_LEFT : CSSName.MARGIN_RIGHT, 0);
    float padding = looks.length(style, isLeft ? CSSName.PADDING_LEFT : CSSName.PADDING_RIGHT, 0);
    BorderPropertySet border = style.getBorder(compositor.context);
    float thickness = (isLeft ? border.left() : border.right()) / DOTS_PER_POINT;
    if (thickness > 0) {
      content.spacing(isLeft ? 0 : padding, look);
      content.inset(new InlineBorder(thickness), look);
      content.spacing(isLeft ? padding : 0, look);
    } else {
      content.spacing(margin + padding, look);
    }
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
      compositor.tagger.call(mark, tags.element());
    } else if (point instanceof PageReference reference) {
      float room = Paragraph.label(reference.withLine() ? "00.00" : "00", look).right();
      content.inset(new PageReference(reference.id(), reference.withLine(), room), look);
    } else if (point instanceof Illustration illustration) {
      picture(
          illustration,
          compositor.context.getSharedContext().getStyle((Element) element.getParentNode()),
          look);
    } else if (element.getTagName().equals("br")) {
      content.verbatim("\n", look);
    }
  }

  private void picture(Illustration illustration, CalculatedStyle size, Look look) {
    float widest = looks.length(size, CSSName.MAX_WIDTH, compositor.width);
    enter(tags.element().add(Tag.Kind.FIGURE, look.language()));
    tags.element().description = illustration.description();
    content.inset(
        new InlinePicture(
            illustration,
            room -> looks.length(size, CSSName.WIDTH, (float) room),
            looks.length(size, CSSName.HEIGHT, compositor.height),
            compositor.height * TALLEST_PICTURE,
            widest > 0 ? widest : compositor.width),
        look);
    leave();
  }

  private void text(InlineBox box, Look plain) {
    CalculatedStyle style = FlyingSaucer.style(box);
    String written = compositor.html.texts().get(box.getTextNode());
    String text =
        written == null ? box.getText() : LookReader.transformed(written, style, plain.language());
    Look look = looks.forText(text, style, plain);
    if (style.getWhitespace() == IdentValue.NORMAL || style.getWhitespace() == IdentValue.NOWRAP) {
      content.words(text, look);
    } else if (style.getWhitespace() == IdentValue.PRE_LINE) {
      content.verbatim(text.replaceAll("[ \t]+", " ").replace("\n ", "\n"), look);
    } else {
      content.verbatim(text, look);
    }
  }

  private void inlineBlock(BlockBox box) {
    Element element = box.getElement() != null ? box.getElement() : block;
    String ruby = box.getElement() == null ? "" : box.getElement().getAttribute(PrintHtml.RUBY);
    compositor.swapInParagraphs(box, compositor.width, new StringBuilder(), tags.element());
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
    Look look = looks.of(FlyingSaucer.style(box), element);
    float width = box.getWidth() / DOTS_PER_POINT;
    content.inset(
        ruby.isEmpty()
            ? asBlock(box, galley, width)
            : Ruby.of(galley, width, ruby.equals("under"), look),
        look);
    galley.whole().marks().forEach(content::mark);
  }

  private InlineBlock asBlock(BlockBox box, Galley galley, float width) {
    CalculatedStyle style = FlyingSaucer.style(box);
    float height = box.getHeight() / DOTS_PER_POINT;
    float ascent;
    if (style.isIdent(CSSName.VERTICAL_ALIGN, IdentValue.MIDDLE)) {
      ascent = height / 2 + looks.of(requireNonNull(style.getParent()), block).size() / 4;
    } else {
      boolean onTop = style.isIdent(CSSName.VERTICAL_ALIGN, IdentValue.TOP);
      ascent = (float) galley.lines().get(onTop ? 0 : galley.lines().size() - 1).baseline();
    }
    return new InlineBlock(
        galley, new Inset.Size(width, ascent, height - ascent), 0, ascent, false);
  }
}
