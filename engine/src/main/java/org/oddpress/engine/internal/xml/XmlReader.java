package org.oddpress.engine.internal.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import net.sf.saxon.s9api.BuildingContentHandler;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.WhitespaceStrippingPolicy;
import net.sf.saxon.s9api.XPathCompiler;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.Report;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Reads XML into a Saxon tree that knows its lines, with includes resolved and no network. */
public final class XmlReader {
  private final Processor processor;
  final Folders folders;
  private final Report report;

  /** The files being read, each included by the one before. */
  private final Deque<URI> open = new ArrayDeque<>();

  private final Deque<byte[]> sources = new ArrayDeque<>();
  private boolean skipsIncludes;
  private boolean asWritten;

  public XmlReader(Processor processor, Folders folders, Report report) {
    this.processor = processor;
    this.folders = folders;
    this.report = report;
  }

  /** Reads a file that the user named, wherever it is. */
  public XdmNode read(Input input) {
    folders.note(input.path());
    try (InputStream in = input.open()) {
      return parse(in.readAllBytes(), input.path().toUri());
    } catch (IOException e) {
      throw new InputException(
          Position.of(Positions.name(input.path())), "the file " + Folders.describe(e));
    }
  }

  /** Reads a file that another file named, if it lies in the allowed folders. */
  public XdmNode read(URI uri) throws IOException {
    return parse(folders.read(uri), folders.locate(uri).map(Path::toUri).orElse(uri));
  }

  /** From now on, a document that lacks the TEI namespace is not given it. */
  public XmlReader asWritten() {
    asWritten = true;
    return this;
  }

  public Report report() {
    return report;
  }

  /**
   * The file that is being read, once more and without its includes, for one that points into it.
   */
  XdmNode reread() {
    skipsIncludes = true;
    try {
      return parse(sources.element(), open.element());
    } finally {
      skipsIncludes = false;
    }
  }

  boolean skipsIncludes() {
    return skipsIncludes;
  }

  boolean isCurrent(URI uri) {
    return uri.equals(open.peek());
  }

  boolean isReading(URI uri) {
    return open.contains(folders.locate(uri).map(Path::toUri).orElse(uri));
  }

  XPathCompiler xpath() {
    return processor.newXPathCompiler();
  }

  private XdmNode parse(byte[] bytes, URI uri) {
    Position file = Position.of(Positions.name(uri));
    if (bytes.length == 0) {
      throw new InputException(file, "the file is empty");
    }
    open.push(uri);
    sources.push(bytes);
    try {
      net.sf.saxon.s9api.DocumentBuilder builder = processor.newDocumentBuilder();
      builder.setLineNumbering(true);
      builder.setBaseURI(uri);
      builder.setWhitespaceStrippingPolicy(WhitespaceStrippingPolicy.NONE);
      BuildingContentHandler tree = builder.newBuildingContentHandler();
      InputSource source = new InputSource(new ByteArrayInputStream(bytes));
      source.setSystemId(uri.toString());
      parser(
              new SourceHandler(
                  this,
                  new TreeWriter(tree, skipsIncludes ? new Report() : report, asWritten),
                  uri))
          .parse(source);
      XdmNode document = tree.getDocumentNode();
      Positions.prepare(document);
      return document;
    } catch (SAXParseException e) {
      String name =
          e.getSystemId() == null ? file.file() : Positions.name(Uris.parse(e.getSystemId()));
      throw new InputException(
          new Position(name, e.getLineNumber(), e.getColumnNumber()),
          "not well-formed XML: " + explained(String.valueOf(e.getMessage())));
    } catch (UnsupportedEncodingException e) {
      throw new InputException(
          new Position(file.file(), 1, 0),
          "the encoding '" + e.getMessage() + "' is unknown; correct it in the XML declaration");
    } catch (SAXException | SaxonApiException | IOException e) {
      throw new InputException(
          file, "not readable as XML: " + explained(String.valueOf(e.getMessage())));
    } finally {
      open.pop();
      sources.pop();
    }
  }

  /** Adds the remedy to those messages of the parser that do not imply it. */
  private static String explained(String message) {
    if (message.contains("'&'") || message.contains("';' delimiter")) {
      return message + " Write a literal & as &amp;.";
    }
    if (message.contains("well-formed character data")) {
      return message + " Write a literal < as &lt;.";
    }
    if (message.contains("but not declared")) {
      return message + " Type the character itself, or declare the entity in the DOCTYPE.";
    }
    if (message.contains("UTF-8 sequence")) {
      return message + " Save the file as UTF-8, or name its encoding in the XML declaration.";
    }
    if (message.contains("not allowed in prolog")) {
      return message + " An XML file begins with '<'; is this one?";
    }
    return message;
  }

  /** The JDK's parser, which leaves every external entity to the handler. */
  static XMLReader parser(DefaultHandler2 handler) throws SAXException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      // The JDK's 64,000 are too few for a long text that writes each accent as an entity.
      parser.setProperty(
          "http://www.oracle.com/xml/jaxp/properties/entityExpansionLimit", "2000000");
      parser.setContentHandler(handler);
      parser.setErrorHandler(handler);
      parser.setEntityResolver(handler);
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
