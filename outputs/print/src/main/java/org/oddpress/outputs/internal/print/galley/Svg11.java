package org.oddpress.outputs.internal.print.galley;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.batik.anim.dom.SVGOMDocument;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.UserAgent;
import org.apache.batik.css.engine.CSSEngine;
import org.apache.batik.css.engine.CSSStylableElement;
import org.apache.batik.dom.AbstractElement;
import org.oddpress.engine.internal.css.CssParser;
import org.oddpress.engine.internal.css.CssRules;
import org.oddpress.engine.internal.css.Tokenizer;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Namespaces;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.w3c.dom.Text;

/** Rewrites what browsers can draw and Batik cannot, as nearly as SVG 1.1 allows. */
final class Svg11 {
  private static final List<String> PAINTS =
      List.of("style", "fill", "stroke", "color", "stop-color");

  /** The average width of a letter, in ems. */
  private static final float LETTER = 0.45f;

  private final SVGOMDocument document;
  private final CSSEngine css;
  private final Map<List<String>, String> markerCopies = new HashMap<>();
  private boolean sheetUsesStroke;

  private Svg11(SVGOMDocument svg, UserAgent viewer) {
    document = svg;
    css =
        new BridgeContext(viewer) {
          CSSEngine styles() {
            initializeDocument(svg);
            return svg.getCSSEngine();
          }
        }.styles();
  }

  static void rewrite(SVGOMDocument document, UserAgent viewer) {
    List<Element> all = below(document.getDocumentElement());
    Svg11 svg = new Svg11(document, viewer);
    svg.resolvePaints(all);
    for (Element element : all) {
      if (element.getLocalName().matches("path|line|polyline|polygon")) {
        Stream.of("marker-start", "marker-mid", "marker-end")
            .forEach(at -> svg.fitMarker(element, at));
      } else if (element.getLocalName().equals("foreignObject")) {
        svg.replaceByText(element);
      }
    }
    all.stream()
        .filter(Svg11::reversesAtStart)
        .forEach(marker -> marker.setAttribute("orient", "auto"));
    // These styles are out of date now. Batik makes new ones when it builds the drawing.
    svg.css.dispose();
    document.setCSSEngine(null);
  }

  /** An element and the SVG elements in it, in the order of the document. */
  private static List<Element> below(Element root) {
    NodeList found = root.getElementsByTagNameNS(Namespaces.SVG, "*");
    List<Element> all = new ArrayList<>(List.of(root));
    IntStream.range(0, found.getLength()).forEach(i -> all.add((Element) found.item(i)));
    return all;
  }

  /** Replaces variables. In a stylesheet, the context's stroke becomes the current colour. */
  private void resolvePaints(List<Element> all) {
    CssVariables variables = new CssVariables();
    List<Element> sheets = all.stream().filter(one -> one.getLocalName().equals("style")).toList();
    sheets.forEach(sheet -> variables.collect(CssParser.parse(sheet.getTextContent())));
    for (Element element : all) {
      variables.collect(CssParser.parse(element.getAttribute("style")));
      changePaints(element, paint -> readable(variables.resolve(paint)));
    }
    for (Element sheet : sheets) {
      String text = readable(variables.resolve(sheet.getTextContent()));
      sheetUsesStroke |= text.contains("context-stroke");
      sheet.setTextContent(text.replace("context-stroke", "currentColor"));
    }
  }

  /** Batik gives up at a name that begins with two hyphens, but passes over an unknown one. */
  private static String readable(String css) {
    return Tokenizer.tokens(css).stream()
        .map(token -> token.text().matches("--.+") ? "x" + token.text() : token.text())
        .collect(joining());
  }

  private static void changePaints(Element element, UnaryOperator<String> change) {
    PAINTS.stream()
        .filter(element::hasAttribute)
        .forEach(name -> element.setAttribute(name, change.apply(element.getAttribute(name))));
  }

  private static boolean reversesAtStart(Element marker) {
    return marker.getAttribute("orient").equals("auto-start-reverse");
  }

  private boolean takesContextPaint(Element element) {
    return sheetUsesStroke
        || PAINTS.stream().anyMatch(name -> element.getAttribute(name).contains("context-"));
  }

  /** Gives a shape a copy of its marker, if that must be turned round or take the shape's paint. */
  private void fitMarker(Element shape, String property) {
    String id = style(shape, property).replaceAll(".*#|[\"')]", "");
    Element marker = id.equals("none") ? null : document.getElementById(id);
    boolean reversed = marker != null && property.equals("marker-start") && reversesAtStart(marker);
    if (marker != null && (reversed || below(marker).stream().anyMatch(this::takesContextPaint))) {
      String stroke = style(shape, "stroke");
      String fill = style(shape, "fill");
      String copy =
          markerCopies.computeIfAbsent(
              List.of(id, stroke, fill, String.valueOf(reversed)),
              unused -> copy(marker, stroke, fill, reversed));
      addStyle(shape, property + ":url(#" + copy + ")");
    }
  }

  /** Returns the id of the copy. */
  private String copy(Element marker, String stroke, String fill, boolean reversed) {
    Element copy = (Element) marker.cloneNode(true);
    for (Element part : below(copy)) {
      changePaints(
          part, paint -> paint.replace("context-stroke", stroke).replace("context-fill", fill));
    }
    if (sheetUsesStroke) {
      copy.setAttribute("color", stroke);
    }
    if (reversed) {
      Element turned =
          element(
              "g",
              "transform",
              "rotate(180 " + number(marker, "refX") + " " + number(marker, "refY") + ")");
      while (copy.hasChildNodes()) {
        turned.appendChild(copy.getFirstChild());
      }
      copy.appendChild(turned);
      addStyle(copy, "overflow:visible");
    }
    copy.setAttribute("orient", marker.getAttribute("orient").replace("-start-reverse", ""));
    copy.setAttribute("id", "op-marker-" + markerCopies.size());
    marker.getParentNode().appendChild(copy);
    return copy.getAttribute("id");
  }

  /** Sets the words of a foreign object in the middle of its box, unless it has a fallback. */
  private void replaceByText(Element object) {
    Element parent = (Element) object.getParentNode();
    String words = Spaces.normalize(words(object));
    boolean hasFallback =
        parent.getLocalName().equals("switch")
            && ((AbstractElement) object).getNextElementSibling() != null;
    if (!hasFallback && !words.isEmpty()) {
      Element box =
          element(
              "svg", "style", "overflow:visible;fill:currentColor;stroke:none;text-anchor:middle");
      Stream.of("x", "y", "width", "height")
          .filter(object::hasAttribute)
          .forEach(name -> box.setAttribute(name, object.getAttribute(name)));
      int fitting =
          (int) (number(object, "width") / LETTER / Float.parseFloat(style(object, "font-size")));
      String line = fitting > 0 ? "\\S.{0," + (fitting - 1) + "}(?= |$)|\\S+" : ".+";
      List<String> lines =
          Pattern.compile(line).matcher(words).results().map(MatchResult::group).toList();
      for (int i = 0; i < lines.size(); i++) {
        Element text = element("text", "dy", (0.35 + 1.2 * (i - (lines.size() - 1) / 2.0)) + "em");
        Stream.of("x", "y").forEach(name -> text.setAttribute(name, "50%"));
        box.appendChild(text).setTextContent(lines.get(i));
      }
      parent
          .insertBefore(element("g", "transform", object.getAttribute("transform")), object)
          .appendChild(box);
    }
    parent.removeChild(object);
  }

  private static String words(Node node) {
    StringBuilder words = new StringBuilder(node instanceof Text text ? text.getData() : "");
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      String name = String.valueOf(child.getLocalName());
      String gap = name.matches("br|div|p|li|t[dh]|h\\d") ? " " : "";
      words.append(name.matches("style|script") ? "" : gap + words(child) + gap);
    }
    return words.toString();
  }

  private String style(Element element, String property) {
    return css.getComputedStyle((CSSStylableElement) element, null, css.getPropertyIndex(property))
        .getCssText();
  }

  private static void addStyle(Element element, String declaration) {
    element.setAttribute(
        "style", CssRules.declarations(element.getAttribute("style")) + declaration);
  }

  /** An attribute that is a plain number or in pixels; else 0. */
  private static float number(Element element, String name) {
    String value = element.getAttribute(name).replace("px", "").strip();
    return value.matches("-?\\d*\\.?\\d+") ? Float.parseFloat(value) : 0;
  }

  private Element element(String name, String attribute, String value) {
    Element element = document.createElementNS(Namespaces.SVG, name);
    element.setAttribute(attribute, value);
    return element;
  }
}
