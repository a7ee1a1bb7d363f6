package org.oddpress.outputs.internal.print.galley;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xhtmlrenderer.css.sheet.StylesheetInfo;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.css.value.FontSpecification;
import org.xhtmlrenderer.extend.FontContext;
import org.xhtmlrenderer.extend.FontResolver;
import org.xhtmlrenderer.extend.NamespaceHandler;
import org.xhtmlrenderer.extend.ReplacedElement;
import org.xhtmlrenderer.extend.ReplacedElementFactory;
import org.xhtmlrenderer.extend.UserAgentCallback;
import org.xhtmlrenderer.extend.UserInterface;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.layout.SharedContext;
import org.xhtmlrenderer.layout.Styleable;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.FSFont;
import org.xhtmlrenderer.render.FSFontMetrics;
import org.xhtmlrenderer.simple.extend.FormSubmissionListener;
import org.xhtmlrenderer.simple.extend.XhtmlNamespaceHandler;
import org.xhtmlrenderer.swing.Java2DTextRenderer;
import org.xhtmlrenderer.swing.NaiveUserAgent;

/** Flying Saucer, set up to apply CSS and to lay out blocks and tables on one endless page. */
final class FlyingSaucer {
  /** Flying Saucer measures in whole dots. */
  static final float DOTS_PER_POINT = 20;

  private static final int DOTS_PER_PIXEL = 15;

  private FlyingSaucer() {}

  static LayoutContext open(Document html, List<StylesheetInfo> sheets) {
    SharedContext shared =
        new SharedContext(
            new NoResources(),
            new Sizes(),
            new NothingReplaced(),
            new Estimates(),
            72 * DOTS_PER_POINT,
            DOTS_PER_PIXEL);
    shared.setPrint(false);
    shared.setMedia("print");
    NamespaceHandler handler =
        new XhtmlNamespaceHandler() {
          @Override
          public List<StylesheetInfo> getStylesheets(Document unused) {
            return sheets;
          }

          @Override
          public Optional<StylesheetInfo> getDefaultStylesheet() {
            return Optional.empty();
          }
        };
    shared.setNamespaceHandler(handler);
    shared.getCss().setDocumentContext(shared, handler, html, new NoPointer());
    return shared.newLayoutContextInstance(new FontContext() {});
  }

  /** A box has no style only while Flying Saucer is building it. */
  static CalculatedStyle style(Styleable box) {
    return requireNonNull(box.getStyle());
  }

  private static final class NoResources extends NaiveUserAgent {
    @Override
    protected @Nullable InputStream resolveAndOpenStream(@Nullable String uri) {
      return null;
    }
  }

  /** Pictures are pieces of a line, so there are no replaced elements. */
  private static final class NothingReplaced implements ReplacedElementFactory {
    @Override
    public @Nullable ReplacedElement createReplacedElement(
        LayoutContext context, BlockBox box, UserAgentCallback agent, int width, int height) {
      return null;
    }

    @Override
    public void reset() {}

    @Override
    public void remove(Element element) {}

    @Override
    public void setFormSubmissionListener(FormSubmissionListener listener) {}
  }

  private static final class NoPointer implements UserInterface {
    @Override
    public boolean isHover(Element element) {
      return false;
    }

    @Override
    public boolean isActive(Element element) {
      return false;
    }

    @Override
    public boolean isFocus(Element element) {
      return false;
    }
  }

  private static final class Sizes implements FontResolver {
    @Override
    public FSFont resolveFont(SharedContext context, FontSpecification font) {
      return () -> font.size;
    }

    @Override
    public void flushCache() {}
  }

  /**
   * Flying Saucer sets no text here, and asks for measures only to work out {@code ex} and markers.
   */
  private static final class Estimates extends Java2DTextRenderer {
    @Override
    public FSFontMetrics getFSFontMetrics(FontContext context, FSFont font, String text) {
      float size = font.getSize2D();
      return new Measures(size * 0.9f, size * 0.3f, -size / 4, size / 20, size / 8, size / 20);
    }

    @Override
    public int getWidth(FontContext context, FSFont font, String text) {
      return (int) (font.getSize2D() * text.length() / 2);
    }
  }

  private record Measures(
      float getAscent,
      float getDescent,
      float getStrikethroughOffset,
      float getStrikethroughThickness,
      float getUnderlineOffset,
      float getUnderlineThickness)
      implements FSFontMetrics {}
}
