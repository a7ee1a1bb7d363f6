package org.oddpress.engine.internal.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XPathCompiler;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Uris;

/** What an include points to: an id, or parts of which the first that finds anything counts. */
record XPointer(String pointer, Position position) {
  private static final Pattern CHILD_SEQUENCE =
      Pattern.compile("([^/'\\s]*)((?:/[1-9]\\d{0,8})*+)");
  private static final Set<String> XPATH_SCHEMES = Set.of("xpointer", "xpath", "xpath1", "xpath2");

  private record Part(String scheme, String data) {}

  List<XdmNode> select(XdmNode document) {
    if (!pointer.contains("(")) {
      return Elements.byId(document, Uris.unescape(pointer)).stream().toList();
    }
    XPathCompiler xpath = document.getProcessor().newXPathCompiler();
    xpath.declareNamespace("tei", Namespaces.TEI);
    for (Part part : parts()) {
      List<XdmNode> nodes = List.of();
      if (part.scheme().equals("xmlns") && part.data().contains("=")) {
        String[] binding = part.data().split("=", 2);
        xpath.declareNamespace(binding[0].strip(), binding[1].strip());
      } else if (part.scheme().equals("element")) {
        nodes = evaluate(xpath, childSequence(part.data()), document);
      } else if (XPATH_SCHEMES.contains(part.scheme())) {
        nodes = evaluate(xpath, part.data(), document);
      }
      if (!nodes.isEmpty()) {
        return nodes;
      }
    }
    return List.of();
  }

  /** In a part's data, a circumflex escapes a bracket or another circumflex. */
  private List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    String scheme = "";
    int depth = 0;
    int at = 0;
    while (at < pointer.length()) {
      char c = pointer.charAt(at++);
      if (c == '^' && at < pointer.length() && "()^".indexOf(pointer.charAt(at)) >= 0) {
        text.append(pointer.charAt(at++));
      } else if (c == '(' && depth++ == 0) {
        scheme = text.toString().strip();
        text.setLength(0);
      } else if (c == ')' && --depth == 0) {
        parts.add(new Part(scheme, text.toString()));
        text.setLength(0);
      } else {
        text.append(c);
      }
    }
    if (depth != 0) {
      throw faulty("its brackets do not match; write a lone one as ^( or ^)");
    }
    return parts;
  }

  private String childSequence(String data) {
    Matcher sequence = CHILD_SEQUENCE.matcher(data.strip());
    if (data.isBlank() || !sequence.matches()) {
      throw faulty(
          "element() takes an id, numbers or both, as in element(intro/2) or element(/1/2)");
    }
    String start = sequence.group(1).isEmpty() ? "." : "id('" + sequence.group(1) + "')";
    return start + sequence.group(2).replaceAll("/(\\d+)", "/*[$1]");
  }

  private List<XdmNode> evaluate(XPathCompiler xpath, String path, XdmNode document) {
    try {
      XdmValue value = new DocumentPaths(xpath).evaluate(path, document, position);
      return value.stream()
          .filter(XdmNode.class::isInstance)
          .map(XdmNode.class::cast)
          .map(node -> node.getNodeKind() == XdmNodeKind.DOCUMENT ? Elements.root(node) : node)
          .toList();
    } catch (SaxonApiException e) {
      throw faulty(String.valueOf(e.getMessage()));
    }
  }

  private InputException faulty(String reason) {
    return new InputException(position, "the xpointer '" + pointer + "' is faulty: " + reason);
  }
}
