package org.oddpress.engine.internal.xml;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Decoding;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.TextFiles;
import org.oddpress.engine.internal.files.Uris;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Takes the parser's events for one file, and resolves its entities and includes. */
final class SourceHandler extends DefaultHandler2 {
  /** That of a draft of the standard, which libxml2 accepts and so some files have. */
  private static final String DRAFT_XINCLUDE = "http://www.w3.org/2003/XInclude";

  private final XmlReader reader;
  private final TreeWriter tree;
  private final URI uri;
  private final Map<String, String> newPrefixes = new HashMap<>();
  private final Deque<Frame> frames = new ArrayDeque<>();
  private Locator locator = new LocatorImpl();
  private final String text;
  private final String systemId;
  private final TagStarts tagStarts;

  /** The last place in a file. Inside an entity of the DOCTYPE, that is where it is used. */
  private int line;

  private int column;
  private boolean inDtd;
  private @Nullable String dtd;

  /** The first part of the DTD that could not be read, and why. */
  private String unread = "";

  /** What is being done with an open element. */
  private static final class Frame {
    int line;
    @Nullable String entity;
    @Nullable String xmlBase;
    @Nullable String language;
    boolean written;
    boolean contentWanted;
    Map<String, String> prefixesForChildren = Map.of();
    @Nullable InputException unlessFallback;
  }

  SourceHandler(XmlReader reader, TreeWriter tree, URI uri, String text) {
    this.text = text;
    this.tagStarts = new TagStarts(text);
    this.systemId = uri.toString();
    this.reader = reader;
    this.tree = tree;
    this.uri = uri;
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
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
    keepPlace();
    frame.line = line;
    frame.entity =
        locator.getSystemId() == null && parent != null ? parent.entity : locator.getSystemId();
    if (attributes.getLength() > 0) {
      frame.xmlBase = attributes.getValue("xml:base");
      frame.language = attributes.getValue("xml:lang");
    }
    if (parent != null && !parent.prefixesForChildren.isEmpty()) {
      parent.prefixesForChildren.forEach(newPrefixes::putIfAbsent);
    }
    boolean xinclude = namespace.equals(Namespaces.XINCLUDE) || namespace.equals(DRAFT_XINCLUDE);
    if (xinclude && name.equals("fallback") && parent != null && parent.unlessFallback != null) {
      Throwable cause = parent.unlessFallback.getCause();
      if (cause instanceof FileGate.Refused || cause instanceof TextFiles.Undecodable) {
        Diagnostic fault = parent.unlessFallback.diagnostic();
        reader.report().warn(fault.position(), "the fallback is used, because " + fault.message());
      }
      parent.unlessFallback = null;
      frame.contentWanted = true;
    } else if (wanted() && xinclude && name.equals("include")) {
      try {
        if (!reader.skipsIncludes()) {
          new Include(reader, surroundings(frame.entity), attributes, position()).writeTo(tree);
        }
      } catch (IOException e) {
        frame.unlessFallback =
            new InputException(
                position(),
                "the included file '" + attributes.getValue("href") + "' " + e.getMessage());
        frame.unlessFallback.initCause(e);
      }
    } else if (wanted()) {
      for (int i = 0; dtd != null && i < attributes.getLength(); i++) {
        refuseUnknownEntity(attributes.getValue(i));
      }
      // Inside an entity of the DOCTYPE, the parser counts that entity's own lines.
      String file = locator.getSystemId();
      if (file != null) {
        tree.moveTo(
            file.equals(systemId) ? systemId : current().toString(),
            locator.getLineNumber(),
            locator.getColumnNumber());
      }
      markStart();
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
      keepPlace();
      tree.endElement(line, column);
    }
  }

  /** The parser notices a missing end tag only at the next one, which may be far away. */
  @Override
  public void fatalError(SAXParseException e) throws SAXException {
    Frame open = frames.peek();
    if (open == null
        || open.line == e.getLineNumber()
        || !String.valueOf(e.getMessage()).contains("matching end-tag")) {
      throw e;
    }
    throw new SAXParseException(
        e.getMessage() + " It begins at line " + open.line + ".",
        e.getPublicId(),
        e.getSystemId(),
        e.getLineNumber(),
        e.getColumnNumber());
  }

  /** What holds inside the open elements. An external entity begins with a base of its own. */
  private Include.Surroundings surroundings(@Nullable String entity) {
    URI base = current();
    String language = "";
    for (Iterator<Frame> outermostFirst = frames.descendingIterator(); outermostFirst.hasNext(); ) {
      Frame frame = outermostFirst.next();
      if (frame.xmlBase != null && Objects.equals(frame.entity, entity)) {
        base = Uris.rebase(base, frame.xmlBase);
      }
      if (frame.language != null && frame.written) {
        language = frame.language;
      }
    }
    return new Include.Surroundings(current(), base, language);
  }

  private void keepPlace() {
    if (locator.getSystemId() != null) {
      line = locator.getLineNumber();
      column = locator.getColumnNumber();
    }
  }

  /** Only the text of the file itself is at hand, and not that of its entities. */
  private void markStart() {
    if (systemId.equals(locator.getSystemId())) {
      tagStarts.find(line, column);
      tree.startAt(tagStarts.startLine, tagStarts.startColumn);
    } else {
      tree.startAt(line, column);
    }
  }

  private boolean wanted() {
    return !inDtd && (frames.isEmpty() || frames.element().contentWanted);
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (wanted()) {
      if (dtd != null) {
        refuseUnknownEntity(new String(text, start, length));
      }
      keepPlace();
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
  public void startDTD(String name, @Nullable String publicId, @Nullable String location) {
    inDtd = true;
    dtd = requireNonNullElse(location, "");
  }

  @Override
  public void endDTD() {
    inDtd = false;
  }

  @Override
  public InputSource resolveEntity(
      @Nullable String name, @Nullable String publicId, @Nullable String base, String reference) {
    URI written = Uris.resolve(base == null ? uri : Uris.parse(base), reference);
    URI location =
        reader
            .gate
            .locate(written)
            .filter(Files::exists)
            .map(Path::toUri)
            .or(() -> Optional.ofNullable(publicId).flatMap(reader.gate::locatePublicId))
            .orElse(written);
    String content = "";
    try {
      content =
          reference.equals(StandardEntities.NO_DTD)
              ? ""
              : Decoding.text(reader.gate.read(location), FileNames.of(location), reader.report());
    } catch (IOException e) {
      if (!inDtd) {
        throw new InputException(
            position(), "the entity file '" + reference + "' " + e.getMessage());
      }
      // Most documents need nothing from their DTD.
      unread = unread.isEmpty() ? " ('" + reference + "' " + e.getMessage() + ")" : unread;
    }
    InputSource source =
        new InputSource(
            new StringReader(
                inDtd && reference.equals(dtd)
                    ? content + StandardEntities.declarationsFor(text)
                    : content));
    source.setSystemId(location.toString());
    return source;
  }

  private void refuseUnknownEntity(String value) {
    int start = value.indexOf(StandardEntities.UNKNOWN);
    int end = value.indexOf(StandardEntities.UNKNOWN, start + 1);
    if (start >= 0 && end > start) {
      skippedEntity(value.substring(start + 1, end));
    }
  }

  /** One that only an entity file uses has not been declared for it. */
  @Override
  public void skippedEntity(String name) {
    if (inDtd) {
      return;
    }
    String standard = org.jsoup.nodes.Entities.getByName(name);
    if (standard.isEmpty()) {
      throw new InputException(
          position(),
          "the entity &"
              + name
              + "; is not declared in any DTD that could be read here"
              + unread
              + "; type the character itself, or keep the DTD beside the document");
    }
    tree.text(standard);
  }

  private URI current() {
    String file = locator.getSystemId();
    return file == null || file.equals(systemId) ? uri : Uris.parse(file);
  }

  private Position position() {
    String file = FileNames.of(current());
    if (locator.getSystemId() == null) {
      return new Position(file, line, 0);
    }
    return new Position(file, locator.getLineNumber(), locator.getColumnNumber());
  }
}
