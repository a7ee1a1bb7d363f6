package org.oddpress.engine.internal.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Takes the parser's events for one file, and resolves its entities and includes. */
final class SourceHandler extends DefaultHandler2 {
  private final XmlReader reader;
  private final TreeWriter tree;
  private final URI uri;
  private final Map<String, String> newPrefixes = new HashMap<>();
  private final Deque<Frame> frames = new ArrayDeque<>();
  private Locator locator = new LocatorImpl();
  private boolean inDtd;

  /** What is being done with an open element. */
  private static final class Frame {
    boolean written;
    boolean contentWanted;
    Map<String, String> prefixesForChildren = Map.of();
    @Nullable InputException unlessFallback;
  }

  SourceHandler(XmlReader reader, TreeWriter tree, URI uri) {
    this.reader = reader;
    this.tree = tree;
    this.uri = uri;
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startDocument() throws SAXException {
    tree.start(uri);
  }

  @Override
  public void endDocument() throws SAXException {
    tree.end();
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) {
    newPrefixes.put(prefix, namespace);
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes attributes)
      throws SAXException {
    Frame parent = frames.peek();
    Frame frame = new Frame();
    if (parent != null) {
      parent.prefixesForChildren.forEach(newPrefixes::putIfAbsent);
    }
    boolean xinclude = namespace.equals(Namespaces.XINCLUDE);
    if (xinclude && name.equals("fallback") && parent != null && parent.unlessFallback != null) {
      parent.unlessFallback = null;
      frame.contentWanted = true;
    } else if (wanted() && xinclude && name.equals("include")) {
      try {
        if (!reader.skipsIncludes()) {
          new Include(reader, current(), attributes, position()).writeTo(tree);
        }
      } catch (IOException e) {
        frame.unlessFallback =
            new InputException(
                position(),
                "the included file '" + attributes.getValue("href") + "' " + e.getMessage());
      }
    } else if (wanted()) {
      tree.moveTo(current().toString(), locator.getLineNumber(), locator.getColumnNumber());
      tree.startElement(namespace, name, qualified, attributes, newPrefixes);
      frame.written = true;
      frame.contentWanted = true;
    }
    if (!frame.written) {
      frame.prefixesForChildren = Map.copyOf(newPrefixes);
    }
    newPrefixes.clear();
    frames.push(frame);
  }

  @Override
  public void endElement(String namespace, String name, String qualified) throws SAXException {
    Frame frame = frames.pop();
    if (frame.unlessFallback != null) {
      throw frame.unlessFallback;
    }
    if (frame.written) {
      tree.endElement(namespace, name, qualified);
    }
  }

  private boolean wanted() {
    return !inDtd && (frames.isEmpty() || frames.element().contentWanted);
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (wanted()) {
      tree.text(text, start, length);
    }
  }

  @Override
  public void ignorableWhitespace(char[] text, int start, int length) throws SAXException {
    characters(text, start, length);
  }

  @Override
  public void comment(char[] text, int start, int length) throws SAXException {
    if (wanted()) {
      tree.comment(new String(text, start, length));
    }
  }

  @Override
  public void processingInstruction(String target, String data) throws SAXException {
    if (wanted()) {
      tree.instruction(target, data);
    }
  }

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
    inDtd = true;
  }

  @Override
  public void endDTD() {
    inDtd = false;
  }

  @Override
  public InputSource resolveEntity(
      @Nullable String name, @Nullable String publicId, @Nullable String base, String systemId) {
    URI location = Uris.resolve(base == null ? uri : Uris.parse(base), systemId);
    byte[] bytes = new byte[0];
    try {
      bytes = reader.folders.read(location);
    } catch (IOException e) {
      // Most documents need nothing from their DTD; one that does meets skippedEntity.
      if (!inDtd) {
        throw new InputException(
            position(), "the entity file '" + systemId + "' " + e.getMessage());
      }
    }
    InputSource source = new InputSource(new ByteArrayInputStream(bytes));
    source.setSystemId(location.toString());
    return source;
  }

  @Override
  public void skippedEntity(String name) {
    if (!inDtd) {
      throw new InputException(
          position(),
          "the entity &"
              + name
              + "; is not declared in any DTD that could be read here; type the character itself,"
              + " or keep the DTD beside the document");
    }
  }

  private URI current() {
    String systemId = locator.getSystemId();
    return systemId == null || systemId.equals(uri.toString()) ? uri : Uris.parse(systemId);
  }

  private Position position() {
    return new Position(
        Positions.name(current()), locator.getLineNumber(), locator.getColumnNumber());
  }
}
