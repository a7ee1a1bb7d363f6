package org.oddpress.engine.internal.xml;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.TextFiles;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Accents;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/**
 * One {@code xi:include}. The JDK's own XInclude finds no element by {@code xml:id}, loses the
 * included file's lines, and cannot be kept to the allowed folders.
 */
final class Include {
  /** What an element is taken to cost, in characters. */
  private static final int TAG_LENGTH = 40;

  private final XmlReader reader;
  private final URI location;
  private final Attributes attributes;
  private final Position position;

  private final Surroundings around;

  /** The file, base and language of the place where an include stands. */
  record Surroundings(URI file, URI base, String language) {}

  Include(XmlReader reader, Surroundings around, Attributes attributes, Position position) {
    this.reader = reader;
    this.around = around;
    this.attributes = attributes;
    this.position = position;
    this.location = locate(attribute("href", ""));
  }

  private URI locate(String href) {
    URI beside = Uris.resolve(around.file(), href);
    if (href.isEmpty() || href.startsWith("#")) {
      return beside;
    }
    URI based = Uris.resolve(Uris.rebase(around.base(), attribute("xml:base", "")), href);
    // An edition may give its address on the web as its base, and mean that for its links alone.
    if (!based.equals(beside)
        && reader.gate.locate(based).isEmpty()
        && reader.gate.locate(beside).filter(Files::exists).isPresent()) {
      reader
          .report()
          .warn(
              position,
              "xml:base puts '"
                  + href
                  + "' on the web, so the file of that name beside this one is included; move the"
                  + " xml:base to the elements that need it, or use --map URL=FOLDER");
      return beside;
    }
    return based;
  }

  /** Writes what is included; an {@link IOException} calls for the fallback. */
  void writeTo(TreeWriter tree) throws IOException, SAXException {
    if (attribute("parse", "xml").equals("text")) {
      String text = TextFiles.exactly(reader.gate.read(location), attribute("encoding", ""));
      reader.count(location, text::length, position);
      tree.text(Accents.composed(text));
      return;
    }
    String pointer =
        attribute("xpointer", attribute("fragid", requireNonNullElse(location.getFragment(), "")));
    XdmNode document = reader.include(location, !pointer.isEmpty(), position);
    List<XdmNode> nodes =
        pointer.isEmpty()
            ? List.of(Elements.root(document))
            : new XPointer(pointer, position).select(document);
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
      tree.copy(node, inherited(node));
    }
  }

  /** The {@code xml:lang} and {@code xml:base} that an element needs to mean here what it meant. */
  private Map<String, String> inherited(XdmNode node) {
    Map<String, String> needed = new TreeMap<>();
    if (node.getNodeKind() != XdmNodeKind.ELEMENT) {
      return needed;
    }
    // XInclude would mark a file that states no language as having none. It is meant to have the
    // book's.
    String language = Elements.language(node);
    if (!language.isEmpty() && !language.equalsIgnoreCase(around.language())) {
      needed.put("lang", language);
    }
    // The tree knows each element's file, so another file alone needs no attribute.
    URI file = Elements.file(node);
    URI outer = file.equals(around.file()) ? around.base() : file;
    if (!Uris.rebase(outer, Elements.attribute(node, Elements.XML_BASE))
        .equals(Elements.base(node))) {
      needed.put("base", Elements.base(node).toString());
    }
    return needed;
  }

  private String attribute(String name, String otherwise) {
    return requireNonNullElse(attributes.getValue(name), otherwise).strip();
  }
}
