package org.oddpress.outputs.internal.print.picture;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.files.LimitedParser;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.outputs.internal.html.HtmlText;

/**
 * SVG, as the shapes that JSVG draws for it.
 *
 * @param unit the size in points of the units of its steps, in which y goes down
 * @param description its own title and description
 * @param ignored its properties that are not followed
 */
public record Drawing(
    float width,
    float height,
    float unit,
    List<Step> steps,
    String description,
    List<String> ignored)
    implements Artwork {
  /** What cannot stay vectors gets so many pixels along the drawing's longer side. */
  private static final float PIXELS = 2400;

  private static final float MOST_PIXELS_TO_ONE = 8;
  private static final DocumentLimits LIMITS = new DocumentLimits(200, 15, 500_000);

  /** JSVG would write its remarks on the terminal. */
  private static final Logger LOG = Logger.getLogger("com.github.weisj.jsvg");

  /** Something that is drawn, inside a shape if it has one to clip it. */
  public sealed interface Step {
    @Nullable Shape clip();

    float opacity();
  }

  /** A shape in one colour. */
  public record Fill(Shape shape, Color color, @Nullable Shape clip, float opacity)
      implements Step {}

  /**
   * An image, or a part that only pixels can show, such as a gradient or a blur.
   *
   * @param place where a square of side 1 goes, in which y goes up
   * @param outline the shape that it fills, if it is not shown whole
   */
  public record Bitmap(
      Pixels pixels,
      AffineTransform place,
      @Nullable Shape outline,
      @Nullable Shape clip,
      float opacity)
      implements Step {}

  /** Reads SVG that stands in the text. */
  public static Drawing of(Markup svg) throws IOException {
    return read(asFile(svg));
  }

  static byte[] asFile(Markup svg) {
    HtmlText xml = HtmlText.xml();
    write(svg, Map.of("xmlns", Namespaces.SVG, "xmlns:xlink", Namespaces.XLINK), xml);
    return xml.toBytes();
  }

  private static void write(Node node, Map<String, String> declarations, HtmlText xml) {
    if (node instanceof Markup markup && markup.vocabulary() == Markup.Vocabulary.SVG) {
      Map<String, String> attributes = new TreeMap<>(markup.traits().attributes());
      attributes.putAll(declarations);
      attributes.put("id", markup.traits().id());
      attributes.put("class", String.join(" ", markup.traits().classes()));
      attributes.put("style", markup.traits().style());
      xml.start(markup.name(), attributes);
      markup.content().forEach(child -> write(child, Map.of(), xml));
      xml.end(markup.name());
    } else if (node instanceof Text text) {
      xml.text(text.text());
    } else {
      String gap = Nodes.isBlock(node) || node instanceof Break ? " " : "";
      xml.text(gap);
      node.content().forEach(child -> write(child, Map.of(), xml));
      xml.text(gap);
    }
  }

  /** Java 24 and later allow only 100 levels by default; the drawing's own limits hold instead. */
  private static XMLEventReader reader(PlainSvg svg) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    byte[] bytes = svg.toBytes();
    LimitedParser.limits(bytes.length).forEach(factory::setProperty);
    return factory.createXMLEventReader(new ByteArrayInputStream(bytes));
  }

  static Drawing read(byte[] file) throws IOException {
    return load(file, Drawing::record);
  }

  private static Drawing record(SVGDocument document, PlainSvg svg) {
    float wide = Math.max(1, document.size().width);
    float high = Math.max(1, document.size().height);
    float scale = scale(wide, high);
    StepRecorder recorder = StepRecorder.of(wide, high, scale);
    document.renderWithPlatform(NullPlatformSupport.INSTANCE, recorder, new ViewBox(wide, high));
    return new Drawing(
        wide * POINTS_PER_PIXEL,
        high * POINTS_PER_PIXEL,
        POINTS_PER_PIXEL / scale,
        recorder.steps(),
        svg.description(),
        svg.ignored());
  }

  /** How many pixels stand for each unit of a drawing. */
  static float scale(float wide, float high) {
    return Math.min(MOST_PIXELS_TO_ONE, PIXELS / Math.max(wide, high));
  }

  /** Reads a file, and has it drawn. */
  static <T> T load(byte[] file, BiFunction<SVGDocument, PlainSvg, T> painter) throws IOException {
    LOG.setLevel(Level.OFF);
    try {
      PlainSvg svg = new PlainSvg(file);
      LoaderContext context =
          LoaderContext.builder()
              .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
              .documentLimits(LIMITS)
              .build();
      SVGDocument document = new SVGLoader().load(() -> reader(svg), null, context);
      if (document == null) {
        throw new IOException("it is faulty or too intricate");
      }
      return painter.apply(document, svg);
    } catch (IOException | RuntimeException | LinkageError | InternalError | StackOverflowError e) {
      throw new IOException(
          "cannot be drawn ("
              + Spaces.normalize(String.valueOf(e.getMessage()))
              + "); save it as plain SVG or as PNG",
          e);
    }
  }
}
