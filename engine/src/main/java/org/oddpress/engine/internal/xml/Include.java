package org.oddpress.engine.internal.xml;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XPathCompiler;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.Limits;
import org.oddpress.engine.internal.Watchdog;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/**
 * One {@code xi:include}. The JDK's own XInclude finds no element by {@code xml:id}, loses the
 * included file's lines, and cannot be kept to the allowed folders.
 */
final class Include {
  private static final Pattern SCHEME =
      Pattern.compile("(\\w+)\\(((?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*)\\)");

  /** What an element is taken to cost, in characters. */
  private static final int TAG_LENGTH = 40;

  private final XmlReader reader;
  private final URI location;
  private final Attributes attributes;
  private final Position position;

  Include(XmlReader reader, URI base, Attributes attributes, Position position) {
    this.reader = reader;
    this.attributes = attributes;
    this.position = position;
    String href = attribute("href", "");
    this.location = href.isEmpty() ? base : Uris.resolve(base, href);
  }

  /** Writes what is included; an {@link IOException} calls for the fallback. */
  void writeTo(TreeWriter tree) throws IOException, SAXException {
    if (attribute("parse", "xml").equals("text")) {
      String text = TextFiles.exactly(reader.folders.read(location), attribute("encoding", ""));
      reader.count(location, text::length, position);
      tree.text(Accents.composed(text));
      return;
    }
    String pointer =
        attribute("xpointer", attribute("fragid", requireNonNullElse(location.getFragment(), "")));
    XdmNode document = reader.include(location, !pointer.isEmpty(), position);
    List<XdmNode> nodes =
        pointer.isEmpty() ? List.of(Elements.root(document)) : select(document, pointer);
    if (nodes.isEmpty()) {
      throw new IOException(
          "has nothing that xpointer=\""
              + pointer
              + "\" selects"
              + (pointer.matches("xpointer\\([^:]*")
                  ? "; in a path, a TEI element needs its prefix, as in //tei:p"
                  : ""));
    }
    reader.count(
        location,
        () ->
            nodes.stream()
                .mapToLong(
                    node ->
                        node.getStringValue().length()
                            + TAG_LENGTH * (1L + Elements.descendants(node).size()))
                .sum(),
        position);
    for (XdmNode node : nodes) {
      tree.copy(node);
    }
  }

  private List<XdmNode> select(XdmNode document, String pointer) {
    if (!pointer.contains("(")) {
      return Elements.byId(document, pointer).stream().toList();
    }
    XPathCompiler xpath = reader.xpath();
    xpath.declareNamespace("tei", Namespaces.TEI);
    for (Matcher part = SCHEME.matcher(pointer); part.find(); ) {
      String argument = part.group(2);
      if (part.group(1).equals("xmlns") && argument.contains("=")) {
        String[] binding = argument.split("=", 2);
        xpath.declareNamespace(binding[0].strip(), binding[1].strip());
        continue;
      }
      String path =
          part.group(1).equals("element")
              ? argument.replaceFirst("^([^/]+)", "id('$1')").replaceAll("/(\\d+)", "/*[$1]")
              : argument;
      try {
        List<XdmNode> nodes =
            Watchdog.guard(
                    Limits.seconds(),
                    position,
                    () -> "this xpointer",
                    () -> xpath.evaluate(path, document))
                .stream()
                .filter(XdmNode.class::isInstance)
                .map(XdmNode.class::cast)
                .toList();
        if (!nodes.isEmpty()) {
          return nodes;
        }
      } catch (SaxonApiException e) {
        throw new InputException(
            position, "the xpointer '" + pointer + "' is faulty: " + e.getMessage());
      }
    }
    return List.of();
  }

  private String attribute(String name, String otherwise) {
    return requireNonNullElse(attributes.getValue(name), otherwise).strip();
  }
}
