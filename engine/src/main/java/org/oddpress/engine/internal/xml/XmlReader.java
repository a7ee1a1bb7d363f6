package org.oddpress.engine.internal.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Decoding;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.LimitedParser;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.limits.Limits;
import org.oddpress.engine.internal.limits.Watchdog;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.text.Spaces;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Reads XML into a Saxon tree that knows its lines, with includes resolved and no network. */
public final class XmlReader {
  private static final Set<String> TEI_ROOTS = Set.of("TEI", "TEI.2", "teiCorpus", "teiCorpus.2");

  private final Processor processor;
  final FileGate gate;
  private final Report report;

  /** The files being read, each included by the one before. */
  private final Deque<URI> open = new ArrayDeque<>();

  private final Deque<String> sources = new ArrayDeque<>();

  /** The files included so far; the tree of one is kept once it has been asked for again. */
  private final Map<URI, Optional<XdmNode>> included = new HashMap<>();

  private final Set<URI> counted = new HashSet<>();
  private long repeated;
  private final Set<Path> parts = new HashSet<>();
  private boolean skipsIncludes;
  private Predicate<String> isTeiRoot = TEI_ROOTS::contains;

  public XmlReader(Processor processor, FileGate gate, Report report) {
    this.processor = processor;
    this.gate = gate;
    this.report = report;
  }

  /** From now on, a document that lacks the TEI namespace is not given it. */
  public XmlReader asWritten() {
    isTeiRoot = unused -> false;
    return this;
  }

  /**
   * From now on, a root or a part of TEI in no namespace is also taken for TEI if it has one of
   * these names.
   */
  public XmlReader takingForTei(Predicate<String> names) {
    isTeiRoot = isTeiRoot.or(name -> open.size() == 1 && names.test(name));
    return this;
  }

  /** A fresh reader, for other folders. */
  public XmlReader within(FileGate others) {
    XmlReader fresh = new XmlReader(processor, others, report);
    fresh.isTeiRoot = isTeiRoot;
    return fresh;
  }

  /** Reads a file that the user named, wherever it is. */
  public XdmNode read(Input input) {
    gate.note(input.path());
    return parse(bytes(input), FileNames.of(input.path()), input.path().toUri());
  }

  /** The characters of a file that the user named. */
  public static String text(Input input, Report report) {
    return Decoding.text(bytes(input), FileNames.of(input.path()), report);
  }

  private static byte[] bytes(Input input) {
    try (InputStream in = input.open()) {
      return Limits.read(in);
    } catch (IOException e) {
      throw new InputException(
          Position.of(FileNames.of(input.path())), "the file " + Failures.describe(e));
    }
  }

  /** Reads a file that another file named, if it lies in the allowed folders. */
  public XdmNode read(URI uri) throws IOException {
    URI located = located(uri);
    return parse(gate.read(uri), FileNames.of(located), located);
  }

  private URI located(URI uri) {
    return gate.locate(uri).map(Path::toUri).orElse(uri);
  }

  /** The files that have been included as a whole. */
  public Set<Path> parts() {
    return parts;
  }

  public Report report() {
    return report;
  }

  /**
   * The tree that an include takes its nodes from: the current file's own if it points into that.
   */
  XdmNode include(URI location, boolean hasPointer, Position position) throws IOException {
    URI uri = located(location);
    boolean intoItself = hasPointer && uri.equals(open.peek());
    if (!hasPointer) {
      Uris.path(uri).ifPresent(parts::add);
    }
    if (!intoItself && open.contains(uri)) {
      throw new InputException(
          position,
          "'"
              + FileNames.of(location)
              + "' includes itself, directly or through other files; remove one of the includes");
    }
    if (open.size() > Limits.INCLUDE_NESTING) {
      throw new InputException(
          position,
          "the includes nest deeper than the limit of "
              + Limits.INCLUDE_NESTING
              + " files; include more of them from one place");
    }
    Optional<XdmNode> known = included.get(uri);
    if (known != null && known.isPresent()) {
      return known.get();
    }
    XdmNode document = intoItself ? reread() : read(location);
    included.put(uri, known == null ? Optional.empty() : Optional.of(document));
    return document;
  }

  /** Counts what an include has brought, if its file has been included before. */
  void count(URI location, LongSupplier characters, Position position) {
    repeated += counted.add(located(location)) ? 0 : characters.getAsLong();
    if (repeated > Limits.REPEATED_CHARACTERS) {
      throw new InputException(
          position,
          "the same files are included again and again, beyond the limit of "
              + Limits.REPEATED_CHARACTERS / 1_000_000
              + " million characters; look for includes that repeat one another");
    }
  }

  /** The file that is being read, once more and without its includes. */
  private XdmNode reread() {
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

  private XdmNode parse(byte[] bytes, String name, URI uri) {
    return parseQuickly(bytes, uri).orElseGet(() -> parse(Decoding.text(bytes, name, report), uri));
  }

  /** Nothing if the file is left to the JDK's parser. */
  Optional<XdmNode> parseQuickly(byte[] bytes, URI uri) {
    Report ofAttempt = new Report();
    open.push(uri);
    try {
      TreeWriter tree = new TreeWriter(processor, uri, bytes.length, ofAttempt, isTeiRoot);
      new QuickParser(bytes, uri, tree).parse();
      Watchdog.progress();
      XdmNode document = tree.document();
      report.addAll(ofAttempt);
      return Optional.of(document);
    } catch (LeftToParser | InputException e) {
      return Optional.empty();
    } finally {
      open.pop();
    }
  }

  XdmNode parse(String text, URI uri) {
    Position file = Position.of(FileNames.of(uri));
    if (Spaces.isBlank(text)) {
      throw new InputException(file, "the file is empty");
    }
    open.push(uri);
    sources.push(text);
    try {
      TreeWriter tree =
          new TreeWriter(
              processor, uri, text.length(), skipsIncludes ? new Report() : report, isTeiRoot);
      parse(text, uri, new SourceHandler(this, tree, uri, text));
      Watchdog.progress();
      return tree.document();
    } catch (SAXParseException e) {
      boolean placed = e.getSystemId() != null && !e.getSystemId().equals(StandardEntities.NO_DTD);
      throw new InputException(
          placed
              ? new Position(
                  FileNames.of(Uris.parse(e.getSystemId())), e.getLineNumber(), e.getColumnNumber())
              : file,
          ParserMessages.explained(String.valueOf(e.getMessage())));
    } catch (SAXException | IOException e) {
      throw new InputException(file, "not readable as XML: " + e.getMessage());
    } finally {
      open.pop();
      sources.pop();
      if (open.isEmpty()) {
        included.clear();
        counted.clear();
        repeated = 0;
      }
    }
  }

  /** Runs the JDK's parser, which leaves every external entity to the handler. */
  public static void parse(String text, URI uri, DefaultHandler2 handler)
      throws SAXException, IOException {
    XMLReader parser = LimitedParser.forText(text.length());
    parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
    parser.setContentHandler(handler);
    parser.setErrorHandler(handler);
    parser.setEntityResolver(handler);
    InputSource source = new InputSource(new StringReader(StandardEntities.withDtd(text)));
    source.setSystemId(uri.toString());
    parser.parse(source);
  }
}
