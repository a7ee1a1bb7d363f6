package org.oddpress.engine.internal.xml;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.oddpress.engine.internal.limits.Limits;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Reads the common kind of XML file in a fraction of the time that the JDK's parser takes: XML 1.0
 * in UTF-8, with no DOCTYPE, no includes and names in ASCII. It has no errors of its own. At
 * anything else, and at any fault, it throws {@link LeftToParser}.
 */
final class QuickParser {
  private static final Pattern DECLARATION =
      Pattern.compile(
          "version=([\"'])1\\.0\\1(\\s+encoding=([\"'])(?i:UTF-8)\\3)?"
              + "(\\s+standalone=([\"'])(yes|no)\\5)?\\s*");

  /** Looking for a repeated attribute takes the square of their number. */
  private static final int MOST_ATTRIBUTES = 100;

  private final QuickScanner in;
  private final TreeWriter tree;
  private final String systemId;
  private final Deque<Open> open = new ArrayDeque<>();

  // Of the start tag that is being read.
  private final AttributesImpl attributes = new AttributesImpl();
  private final List<QuickScanner.Name> attributeNames = new ArrayList<>();
  private final Map<String, String> declared = new HashMap<>();

  /** An element whose end is yet to come, and the namespaces of the prefixes inside it. */
  private record Open(String name, Map<String, String> namespaces) {}

  QuickParser(byte[] bytes, URI uri, TreeWriter tree) {
    this.in = new QuickScanner(bytes);
    this.tree = tree;
    this.systemId = uri.toString();
  }

  void parse() {
    if (in.take("<?xml ") && !DECLARATION.matcher(verbatim("?>")).matches()) {
      throw new LeftToParser();
    }
    outsideRoot();
    in.expect('<');
    startTag(Map.of("", "", "xml", Namespaces.XML));
    while (!open.isEmpty()) {
      textAndTag();
    }
    outsideRoot();
    if (!in.isAtEnd()) {
      throw new LeftToParser();
    }
  }

  private void outsideRoot() {
    while (true) {
      in.skipSpace();
      if (in.take("<!--")) {
        comment();
      } else if (in.take("<?")) {
        instruction();
      } else {
        return;
      }
    }
  }

  private void textAndTag() {
    in.readUpTo("<", QuickScanner.Run.TEXT);
    while (in.peek() == '!' && in.take("![CDATA[")) {
      in.readUpTo("]]>", QuickScanner.Run.VERBATIM);
      in.readUpTo("<", QuickScanner.Run.TEXT);
    }
    if (in.hasCharacters()) {
      tree.text(in.characters());
    }
    if (in.take('/')) {
      endTag();
    } else if (in.take('?')) {
      instruction();
    } else if (in.peek() == '!' && in.take("!--")) {
      comment();
    } else {
      startTag(open.element().namespaces);
    }
  }

  private String verbatim(String end) {
    in.readUpTo(end, QuickScanner.Run.VERBATIM);
    return in.characters();
  }

  private void comment() {
    tree.comment(verbatim("--"));
    in.expect('>');
  }

  private void instruction() {
    String target = in.name().whole();
    boolean isParted = in.skipSpace();
    String data = verbatim("?>");
    if (target.equalsIgnoreCase("xml") || target.contains(":") || !(isParted || data.isEmpty())) {
      throw new LeftToParser();
    }
    tree.instruction(target, data);
  }

  /** Its first sign has been passed. */
  private void startTag(Map<String, String> outer) {
    tree.startAt(in.line(), in.column() - 1);
    QuickScanner.Name name = in.name();
    while (in.skipSpace() && in.peek() != '>' && in.peek() != '/') {
      attribute();
    }
    boolean isEmpty = in.take('/');
    in.expect('>');

    Map<String, String> namespaces = outer;
    if (!declared.isEmpty()) {
      namespaces = new HashMap<>(outer);
      namespaces.putAll(declared);
    }
    String namespace = namespaces.get(name.prefix());
    if (namespace == null || namespace.endsWith("/XInclude")) {
      throw new LeftToParser();
    }
    placeAttributes(namespaces);
    tree.moveTo(systemId, in.line(), in.column());
    tree.startElement(namespace, name.local(), name.whole(), attributes, declared);
    attributes.clear();
    attributeNames.clear();
    declared.clear();
    if (isEmpty) {
      tree.endElement(in.line(), in.column());
    } else {
      open.push(new Open(name.whole(), namespaces));
    }
  }

  private void attribute() {
    QuickScanner.Name name = in.name();
    in.skipSpace();
    in.expect('=');
    in.skipSpace();
    if (in.take('"')) {
      in.readUpTo("\"", QuickScanner.Run.ATTRIBUTE);
    } else {
      in.expect('\'');
      in.readUpTo("'", QuickScanner.Run.ATTRIBUTE);
    }
    String value = in.characters();
    if (name.whole().equals("xmlns")) {
      declare("", value);
    } else if (name.prefix().equals("xmlns")) {
      declare(name.local(), value);
    } else {
      attributes.addAttribute("", name.local(), name.whole(), "CDATA", value);
      attributeNames.add(name);
    }
    if (attributeNames.size() + declared.size() > MOST_ATTRIBUTES) {
      throw new LeftToParser();
    }
  }

  private void declare(String prefix, String namespace) {
    boolean isOfXml =
        prefix.startsWith("xml")
            || namespace.equals(Namespaces.XML)
            || namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
    if (isOfXml
        || (namespace.isEmpty() && !prefix.isEmpty())
        || namespace.length() > Limits.NAME_LENGTH
        || declared.put(prefix, namespace) != null) {
      throw new LeftToParser();
    }
  }

  /** Gives each attribute its namespace, which a later one may have declared. */
  private void placeAttributes(Map<String, String> namespaces) {
    for (int i = 0; i < attributeNames.size(); i++) {
      QuickScanner.Name name = attributeNames.get(i);
      String namespace = name.prefix().isEmpty() ? "" : namespaces.get(name.prefix());
      if (namespace == null) {
        throw new LeftToParser();
      }
      attributes.setURI(i, namespace);
      if (i > 0 && attributes.getIndex(namespace, name.local()) < i) {
        throw new LeftToParser();
      }
    }
  }

  private void endTag() {
    if (!in.take(open.pop().name)) {
      throw new LeftToParser();
    }
    in.skipSpace();
    in.expect('>');
    tree.endElement(in.line(), in.column());
  }
}
