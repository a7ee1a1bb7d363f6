package org.oddpress.outputs.internal.print.galley;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Dimension2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.batik.anim.dom.SAXSVGDocumentFactory;
import org.apache.batik.anim.dom.SVGOMDocument;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.EmbededExternalResourceSecurity;
import org.apache.batik.bridge.ExternalResourceSecurity;
import org.apache.batik.bridge.GVTBuilder;
import org.apache.batik.bridge.UserAgentAdapter;
import org.apache.batik.gvt.GraphicsNode;
import org.apache.batik.util.ParsedURL;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.files.LimitedParser;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.outputs.internal.html.HtmlText;
import org.w3c.dom.Document;

/** SVG, which Batik draws into the PDF as vectors. */
public record Drawing(float width, float height, GraphicsNode root) implements Artwork {
  /** Reads SVG that stands in the text. */
  public static Drawing of(Markup svg) throws IOException {
    HtmlText xml = new HtmlText();
    write(svg, Map.of("xmlns", Namespaces.SVG, "xmlns:xlink", Namespaces.XLINK), xml);
    return read(xml.toString().getBytes(UTF_8));
  }

  private static void write(Node node, Map<String, String> declarations, HtmlText xml) {
    if (node instanceof Markup markup && markup.vocabulary() == Markup.Vocabulary.SVG) {
      Map<String, String> attributes = new HashMap<>(markup.traits().attributes());
      attributes.putAll(declarations);
      attributes.put("id", markup.traits().id());
      attributes.put("class", String.join(" ", markup.traits().classes()));
      attributes.put("style", markup.traits().style());
      if (attributes.containsKey("href")) {
        attributes.put("xlink:href", attributes.remove("href"));
      }
      xml.start(markup.name(), attributes);
      markup.content().forEach(child -> write(child, Map.of(), xml));
      xml.end(markup.name());
    } else {
      xml.text(node instanceof Text text ? text.text() : Nodes.text(List.of(node)));
    }
  }

  static Drawing read(byte[] svg) throws IOException {
    try {
      Document document =
          new SAXSVGDocumentFactory(LimitedParser.class.getName())
              .createDocument("urn:oddpress:svg", new ByteArrayInputStream(svg));
      Viewer viewer = new Viewer(document.getDocumentElement().getAttribute("viewBox"));
      Svg11.rewrite((SVGOMDocument) document, viewer);
      BridgeContext context = new BridgeContext(viewer);
      GraphicsNode root = new GVTBuilder().build(context, document);
      Dimension2D size = context.getDocumentSize();
      return new Drawing(
          (float) Math.max(1, size.getWidth()) * POINTS_PER_PIXEL,
          (float) Math.max(1, size.getHeight()) * POINTS_PER_PIXEL,
          root);
    } catch (IOException | RuntimeException | LinkageError e) {
      throw new IOException(
          "cannot be drawn ("
              + Spaces.normalize(String.valueOf(e.getMessage()))
              + "); save it as plain SVG 1.1 or as PNG",
          e);
    }
  }

  @Override
  public void draw(PdfContentByte page, float x, float y, float drawnWidth, float drawnHeight) {
    float wide = width / POINTS_PER_PIXEL;
    float high = height / POINTS_PER_PIXEL;
    PdfTemplate template = page.createTemplate(wide, high);
    Graphics2D graphics = template.createGraphicsShapes(wide, high);
    root.paint(graphics);
    graphics.dispose();
    page.addTemplate(template, drawnWidth / wide, 0, 0, drawnHeight / high, x, y);
  }

  /** Loads nothing that the drawing refers to, and is as large as its view box. */
  private static final class Viewer extends UserAgentAdapter {
    private final String[] box;

    Viewer(String viewBox) {
      box = viewBox.strip().split("[\\s,]+");
    }

    @Override
    public Dimension2D getViewportSize() {
      return box.length == 4
          ? new Dimension(pixels(box[2]), pixels(box[3]))
          : new Dimension(300, 150);
    }

    private static int pixels(String length) {
      return (int) Math.ceil(Double.parseDouble(length));
    }

    @Override
    public ExternalResourceSecurity getExternalResourceSecurity(
        ParsedURL resource, ParsedURL document) {
      return new EmbededExternalResourceSecurity(resource);
    }
  }
}
