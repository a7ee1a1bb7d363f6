package org.oddpress.corpus;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Seeded slips of the kind that an encoder makes. */
final class Mutations {
  private static final List<String> VALUES =
      List.of(
          "",
          "two words",
          "1850-03-27",
          "1850-13-40",
          "7",
          "-1",
          "#nowhere",
          "true",
          "high",
          "en",
          "a:b",
          "gloss");

  private final Random random;
  private final List<String> elementNames;
  private final List<String> attributeNames;

  record Mutant(String what, String xml) {}

  /** New names are drawn from those in a grammar. */
  Mutations(long seed, String grammar) {
    random = new Random(seed);
    elementNames = names("element", grammar);
    attributeNames = names("attribute", grammar);
  }

  private static List<String> names(String kind, String grammar) {
    return Pattern.compile("<" + kind + " name=\"(\\w+)\"")
        .matcher(grammar)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  Mutant of(byte[] xml) throws Exception {
    Document document =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml));
    NodeList all = document.getDocumentElement().getElementsByTagName("*");
    // Each kind of element gets its turn, however rare it is.
    Map<String, List<Element>> byName = new TreeMap<>();
    for (int i = 0, count = all.getLength(); i < count; i++) {
      byName
          .computeIfAbsent(all.item(i).getNodeName(), unused -> new ArrayList<>())
          .add((Element) all.item(i));
    }
    List<List<Element>> kinds = List.copyOf(byName.values());
    Element element = any(any(kinds));
    Element other = any(any(kinds));
    String what =
        "<"
            + element.getTagName()
            + "> in <"
            + element.getParentNode().getNodeName()
            + "> "
            + change(element, other);
    StringWriter out = new StringWriter();
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(document), new StreamResult(out));
    return new Mutant(what, out.toString());
  }

  private String change(Element element, Element other) {
    List<Attr> attributes =
        IntStream.range(0, element.getAttributes().getLength())
            .mapToObj(i -> (Attr) element.getAttributes().item(i))
            .filter(attribute -> !attribute.getName().startsWith("xmlns"))
            .toList();
    int kind = random.nextInt(attributes.isEmpty() ? 4 : 6);
    if (kind == 0) {
      String name = random.nextBoolean() ? any(elementNames) : other.getLocalName();
      element.getOwnerDocument().renameNode(element, element.getNamespaceURI(), name);
      return "renamed " + name;
    }
    if (kind == 1
        && other != element
        && (element.compareDocumentPosition(other) & Element.DOCUMENT_POSITION_CONTAINED_BY) == 0) {
      other.getParentNode().insertBefore(element, other);
      return "moved before " + other.getTagName();
    }
    if (kind <= 2) {
      element.getParentNode().removeChild(element);
      return "dropped";
    }
    String value = any(VALUES);
    if (kind == 3) {
      String name = any(attributeNames);
      element.setAttribute(name, value);
      return "given " + name + "='" + value + "'";
    }
    Attr attribute = any(attributes);
    if (kind == 4) {
      element.removeAttributeNode(attribute);
      return "without " + attribute.getName();
    }
    attribute.setValue(value);
    return "with " + attribute.getName() + "='" + value + "'";
  }

  private <T> T any(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }
}
