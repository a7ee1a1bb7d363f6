package org.oddpress.outputs.internal.print;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.html.Sink;
import org.oddpress.outputs.internal.print.line.Mark;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** HTML as the DOM that Flying Saucer reads. */
final class HtmlTree implements Sink {
  final Document document;
  final Set<String> classes = new HashSet<>();
  final IdentityHashMap<Element, Object> points = new IdentityHashMap<>();
  final IdentityHashMap<org.w3c.dom.Node, String> texts = new IdentityHashMap<>();
  private final UnaryOperator<String> styles;
  private org.w3c.dom.Node current;

  HtmlTree(UnaryOperator<String> styles) {
    this.styles = styles;
    try {
      document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    document.setStrictErrorChecking(false);
    current = document;
  }

  Element current() {
    return (Element) current;
  }

  /** Goes on writing at the end of an element. */
  void moveTo(Element element) {
    current = element;
  }

  /** Adds an empty element that stands for a {@link Mark} or an {@link Illustration}. */
  void point(Object meaning) {
    points.put(add("op-point", Map.of()), meaning);
  }

  /** Adds an empty element. */
  Element add(String name, Map<String, String> attributes) {
    start(name, attributes);
    Element element = current();
    endEmpty();
    return element;
  }

  @Override
  public void start(String name, Map<String, String> attributes) {
    Element element = document.createElement(name);
    attributes.forEach(
        (attribute, value) ->
            element.setAttribute(
                attribute, attribute.equals("style") ? styles.apply(value) : value));
    classes.addAll(Spaces.tokens(attributes.getOrDefault("class", "")));
    current = current.appendChild(element);
  }

  @Override
  public void end(String name) {
    endEmpty();
  }

  @Override
  public void endEmpty() {
    current = current.getParentNode();
  }

  @Override
  public void text(String text) {
    if (!text.isEmpty()) {
      // Flying Saucer would spend much time on white space that is collapsed again later.
      org.w3c.dom.Node standIn = document.createTextNode(Spaces.isBlank(text) ? " " : "x");
      texts.put(current.appendChild(standIn), text);
    }
  }

  /** Does nothing, because {@link PrintCss} takes the style elements from the flow itself. */
  @Override
  public void style(String css) {}
}
