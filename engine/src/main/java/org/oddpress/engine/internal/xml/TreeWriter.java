package org.oddpress.engine.internal.xml;

import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.BuildingContentHandler;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.Report;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;

/** Builds the tree from parsed and included elements, and takes TEI with no namespace for TEI. */
final class TreeWriter {
  private static final Set<String> TEI_ROOTS = Set.of("TEI", "TEI.2", "teiCorpus", "teiCorpus.2");

  private final BuildingContentHandler tree;
  private final Report report;
  private final LocatorImpl place = new LocatorImpl();
  private final Set<String> ids = new HashSet<>();
  private final boolean asWritten;
  private boolean started;
  private boolean lacksNamespace;

  TreeWriter(BuildingContentHandler tree, Report report, boolean asWritten) {
    this.asWritten = asWritten;
    this.tree = tree;
    this.report = report;
  }

  void start(URI uri) throws SAXException {
    place.setSystemId(uri.toString());
    tree.setDocumentLocator(place);
    tree.startDocument();
  }

  void end() throws SAXException {
    tree.endDocument();
  }

  void moveTo(String systemId, int line, int column) {
    place.setSystemId(systemId);
    place.setLineNumber(line);
    place.setColumnNumber(column);
  }

  void startElement(
      String namespace,
      String name,
      String qualified,
      Attributes attributes,
      Map<String, String> prefixes)
      throws SAXException {
    if (!started && !asWritten && namespace.isEmpty() && TEI_ROOTS.contains(name)) {
      lacksNamespace = true;
      report.warn(
          position(),
          "<"
              + name
              + "> is not in the TEI namespace and is read as if it were; to make it TEI P5, write"
              + " <"
              + p5(name)
              + " xmlns=\""
              + Namespaces.TEI
              + "\">");
    }
    started = true;
    for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
      tree.startPrefixMapping(prefix.getKey(), prefix.getValue());
    }
    String id = attributes.getValue(Namespaces.XML, "id");
    if (id != null && !namespace.equals(Namespaces.EXAMPLES) && !ids.add(id)) {
      report.warn(
          position(),
          "the xml:id '"
              + id
              + "' is used twice, and links go to the first; give each element an id of its own");
    }
    if (lacksNamespace && namespace.isEmpty()) {
      tree.startPrefixMapping("", Namespaces.TEI);
      tree.startElement(Namespaces.TEI, p5(name), p5(name), p5(attributes));
    } else {
      tree.startElement(namespace, name, qualified, attributes);
    }
  }

  void endElement(String namespace, String name, String qualified) throws SAXException {
    tree.endElement(namespace, name, qualified);
  }

  void text(char[] text, int start, int length) throws SAXException {
    tree.characters(text, start, length);
  }

  void text(String text) throws SAXException {
    text(text.toCharArray(), 0, text.length());
  }

  void comment(String text) throws SAXException {
    if (tree instanceof LexicalHandler lexical) {
      lexical.comment(text.toCharArray(), 0, text.length());
    }
  }

  void instruction(String target, String data) throws SAXException {
    tree.processingInstruction(target, data);
  }

  /** Writes a node of another tree, which keeps its own file and lines. */
  void copy(XdmNode node) throws SAXException {
    switch (node.getNodeKind()) {
      case ELEMENT -> copyElement(node);
      case COMMENT -> comment(node.getStringValue());
      case PROCESSING_INSTRUCTION ->
          instruction(node.getNodeName().getLocalName(), node.getStringValue());
      default -> text(node.getStringValue());
    }
  }

  private void copyElement(XdmNode element) throws SAXException {
    NodeInfo info = element.getUnderlyingNode();
    Map<String, String> prefixes = Elements.prefixes(element);
    prefixes.put("", info.getAllNamespaces().getDefaultNamespace().toString());
    moveTo(info.getSystemId(), info.getLineNumber(), info.getColumnNumber());
    startElement(
        info.getURI(),
        info.getLocalPart(),
        info.getDisplayName(),
        Elements.attributes(element),
        prefixes);
    for (XdmNode child : element.children()) {
      copy(child);
    }
    endElement(info.getURI(), info.getLocalPart(), info.getDisplayName());
  }

  private static String p5(String name) {
    return TEI_ROOTS.contains(name) ? name.replace(".2", "") : name;
  }

  /** TEI P4 has {@code id} and {@code lang} where P5 has {@code xml:id} and {@code xml:lang}. */
  private static Attributes p5(Attributes attributes) {
    AttributesImpl result = new AttributesImpl(attributes);
    for (String name : List.of("id", "lang")) {
      int index = result.getIndex("", name);
      if (index >= 0 && result.getIndex(Namespaces.XML, name) < 0) {
        result.setAttribute(
            index, Namespaces.XML, name, "xml:" + name, "CDATA", result.getValue(index));
      }
    }
    return result;
  }

  private Position position() {
    return new Position(
        Positions.name(Uris.parse(place.getSystemId())),
        place.getLineNumber(),
        place.getColumnNumber());
  }
}
