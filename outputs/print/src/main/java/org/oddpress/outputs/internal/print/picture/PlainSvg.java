package org.oddpress.outputs.internal.print.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.oddpress.engine.internal.files.LimitedParser;
import org.oddpress.engine.internal.limits.Limits;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.outputs.internal.common.Image;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** An SVG file, rewritten without what browsers can draw and JSVG cannot. */
final class PlainSvg {
  private static final int DEEPEST = 200;

  private final Document document = new Document("").parser(Parser.xmlParser());
  private final Element root;
  private final String description;

  PlainSvg(byte[] file) throws IOException {
    parse(file);
    root = document.child(0);
    if (!root.nameIs("svg")) {
      throw new IOException("its root is <" + root.tagName() + ">, and not <svg>");
    }
    description =
        root.children().stream()
            .filter(child -> child.nameIs("title") || child.nameIs("desc"))
            .map(Element::text)
            .collect(joining(". "));
    root.attr("xmlns", Namespaces.SVG);
    SvgStyles.applyTo(root);
    root.getElementsByTag("switch").forEach(PlainSvg::choose);
    root.getElementsByTag("text").forEach(SvgText::rewrite);
    root.select("marker:not([viewBox])").forEach(PlainSvg::addViewBox);
    root.getElementsByTag("foreignObject").forEach(SvgLabels::replaceByText);
    for (Element image : root.select("image[href], feImage[href]")) {
      checkImage(image);
    }
  }

  /** The properties in it that are not drawn as a browser draws them. */
  List<String> ignored() {
    return Stream.of("writing-mode", "transform-box", "mix-blend-mode", "text-decoration")
        .filter(
            name ->
                root.getElementsByAttribute(name).stream()
                    .anyMatch(
                        element ->
                            !element
                                .attr(name)
                                .matches("none|normal|lr(-tb)?|horizontal-tb|view-box")))
        .toList();
  }

  String description() {
    return description;
  }

  byte[] toBytes() {
    document
        .outputSettings()
        .syntax(Document.OutputSettings.Syntax.xml)
        .escapeMode(Entities.EscapeMode.xhtml)
        .prettyPrint(false);
    return root.outerHtml().getBytes(UTF_8);
  }

  /** Reads nothing that the file refers to, and drops the attributes of drawing programs. */
  private void parse(byte[] file) throws IOException {
    DefaultHandler builder =
        new DefaultHandler() {
          private Element current = document;
          private int depth;

          @Override
          public void startElement(String uri, String name, String written, Attributes attributes)
              throws SAXException {
            if (++depth > DEEPEST) {
              throw new SAXException("its elements nest more than " + DEEPEST + " deep");
            }
            current = current.appendElement(name, Namespaces.SVG);
            for (int i = 0; i < attributes.getLength(); i++) {
              String own = attributes.getQName(i);
              if (attributes.getURI(i).equals(Namespaces.XLINK) && !current.hasAttr("href")) {
                current.attr(attributes.getLocalName(i), attributes.getValue(i));
              } else if (attributes.getURI(i).isEmpty() || own.equals("xml:space")) {
                current.attr(own, attributes.getValue(i));
              }
            }
          }

          @Override
          public void endElement(String uri, String name, String written) {
            current = requireNonNull(current.parent());
            depth--;
          }

          @Override
          public void characters(char[] text, int start, int length) {
            current.appendChild(new TextNode(new String(text, start, length)));
          }
        };
    try {
      XMLReader parser = LimitedParser.forText(file.length);
      parser.setContentHandler(builder);
      parser.setErrorHandler(builder);
      parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
      parser.parse(new InputSource(new ByteArrayInputStream(file)));
    } catch (SAXException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** JSVG scales a marker with its line only if it has a view box. */
  private static void addViewBox(Element marker) {
    UnaryOperator<String> side = name -> marker.hasAttr(name) ? marker.attr(name) : "3";
    marker.attr("viewBox", "0 0 " + side.apply("markerWidth") + " " + side.apply("markerHeight"));
  }

  /** Keeps the first child of a switch whose conditions hold in a browser. */
  private static void choose(Element choices) {
    List<Element> possible =
        choices.children().stream()
            .filter(child -> !child.nameIs("title") && !child.nameIs("desc"))
            .filter(
                child ->
                    !child.hasAttr("requiredExtensions")
                        || child.attr("requiredExtensions").equals(Namespaces.XHTML))
            .toList();
    Optional<Element> chosen =
        possible.stream()
            .filter(child -> !child.hasAttr("systemLanguage"))
            .findFirst()
            .or(() -> possible.stream().findFirst());
    choices.empty().tagName("g");
    chosen.ifPresent(choices::appendChild);
  }

  /** An image inside a drawing has the limits of any other. */
  private static void checkImage(Element element) throws IOException {
    String address = element.attr("href");
    if (!address.startsWith("data:")) {
      return;
    }
    Image image = Image.embedded(address);
    if (image.type().equals(Image.SVG)) {
      image = new Image(new PlainSvg(image.bytes()).toBytes(), Image.SVG);
    } else if (image
        .pixels()
        .filter(size -> (long) size.width * size.height > Limits.IMAGE_MEGAPIXELS * 1_000_000L)
        .isPresent()) {
      throw new IOException(
          "an image in it has more than " + Limits.IMAGE_MEGAPIXELS + " million pixels");
    }
    element.attr("href", image.dataUri());
  }
}
