package org.oddpress.engine.internal.query;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.saxon.Controller;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.lib.Resource;
import net.sf.saxon.lib.ResourceCollection;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.resource.XmlResource;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.sapling.Saplings;
import net.sf.saxon.trans.XPathException;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Listings;
import org.oddpress.engine.internal.files.TextFiles;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.XmlReader;

/** What {@code doc()}, {@code collection()} and {@code unparsed-text()} see in one rendering. */
public final class Documents {
  private static final Pattern XML_FILE = Pattern.compile("(?i)[^.].*\\.(xml|tei)");

  /** In files. */
  private static final int LARGE_FOLDER = 200;

  private final Path main;
  private final XmlReader reader;
  private final FileGate gate;
  private final DocumentCache cache;
  private final Map<Path, XdmNode> read = new HashMap<>();
  private final Map<Path, String> unreadable = new HashMap<>();
  private final Map<List<Object>, Listing> collections = new HashMap<>();

  private boolean takesMissingForEmpty;

  public Documents(XdmNode document, XmlReader reader, FileGate gate, DocumentCache cache) {
    this.main = Path.of(Elements.file(document));
    this.reader = reader;
    this.gate = gate;
    this.cache = cache;
    read.put(main, document);
  }

  /** From now on, as in eXist, a file or a folder that does not exist is no fault. */
  public void takeMissingForEmpty() {
    takesMissingForEmpty = true;
  }

  /** Reads a file; the message of a failure completes a sentence that begins with its name. */
  public XdmNode get(URI uri) throws IOException {
    return get(uri, gate);
  }

  /** Whether a file is there and may be read. */
  public boolean exists(URI uri) {
    try {
      return Files.isRegularFile(gate.existing(uri));
    } catch (IOException e) {
      return false;
    }
  }

  private XdmNode get(URI uri, FileGate readable) throws IOException {
    if (Uris.path(uri).filter(main::equals).isPresent()) {
      return requireNonNull(read.get(main));
    }
    Path file = readable.existing(uri);
    XdmNode document = read.get(file);
    if (document == null && !unreadable.containsKey(file)) {
      try {
        document = cache.read(file, reader, readable);
        read.put(file, document);
      } catch (InputException e) {
        unreadable.put(
            file, "has a fault at " + e.diagnostic().position() + ": " + e.diagnostic().message());
      }
    }
    if (document == null) {
      throw new IOException(unreadable.get(file));
    }
    return document;
  }

  /** Answers the requests of the expressions that stand in the file {@code base}. */
  public void serve(Xslt30Transformer transformer, URI base) {
    serve(transformer.getUnderlyingController(), base);
  }

  void serve(Controller controller, URI base) {
    FileGate readable = gate.forExpressionsIn(base);
    controller.setResourceResolver(
        request ->
            attempt(
                request.uri,
                base,
                uri -> (isPassedOver(uri) ? nothing() : get(uri, readable)).getUnderlyingNode()));
    controller.setUnparsedTextURIResolver(
        (location, encoding, unused) ->
            attempt(
                location.toString(),
                base,
                uri ->
                    new StringReader(
                        TextFiles.exactly(readable.read(uri), encoding == null ? "" : encoding))));
    controller.setCollectionFinder(
        (unused, location) -> {
          List<Object> key = List.of(location, base);
          Listing listing = collections.get(key);
          if (listing == null) {
            listing =
                attempt(
                    location,
                    base,
                    uri ->
                        isPassedOver(uri) ? new Listing(location, List.of()) : list(uri, readable));
            collections.put(key, listing);
          }
          return listing;
        });
  }

  private boolean isPassedOver(URI uri) {
    return takesMissingForEmpty && gate.locate(uri).filter(Files::exists).isEmpty();
  }

  private XdmNode nothing() throws IOException {
    try {
      return Saplings.doc().toXdmNode(requireNonNull(read.get(main)).getProcessor());
    } catch (SaxonApiException e) {
      throw new IOException(e);
    }
  }

  private interface Reading<T> {
    T from(URI uri) throws IOException;
  }

  private <T> T attempt(String location, URI base, Reading<T> reading) throws XPathException {
    URI uri = find(Uris.parse(location), base);
    try {
      return reading.from(uri);
    } catch (IOException | UncheckedIOException e) {
      throw new XPathException("'" + FileNames.of(uri) + "' " + e.getMessage(), "FODC0002");
    }
  }

  /**
   * Saxon has resolved a relative name against the ODD. If nothing is there, the name may be meant
   * from the document, or, when it came from the command line, from the working folder.
   */
  private URI find(URI resolved, URI base) {
    Optional<Path> wanted = Uris.path(resolved);
    Optional<Path> home = Uris.path(base).map(Path::getParent);
    if (wanted.isEmpty()
        || home.isEmpty()
        || gate.locate(resolved).filter(Files::exists).isPresent()
        || !Objects.equals(wanted.get().getRoot(), home.get().getRoot())) {
      return resolved;
    }
    Path relative = home.get().relativize(wanted.get());
    return Stream.of(main.resolveSibling(relative), relative.toAbsolutePath())
        .map(Path::normalize)
        .filter(Files::exists)
        .findFirst()
        .map(Path::toUri)
        .orElse(resolved);
  }

  /** The XML files of a folder and all below it, as a collection of eXist has them. */
  private Listing list(URI uri, FileGate readable) throws IOException {
    Path folder = readable.existing(uri);
    List<XdmNode> documents;
    if (cache.isLargeFolder(folder) || Listings.under(folder, XML_FILE).size() > LARGE_FOLDER) {
      // The result rests on the folder as a whole, and not on each of its files.
      documents = cache.largeFolder(folder, () -> readAll(folder, readable.unobserved(), false));
    } else {
      documents = readAll(folder, readable, true);
    }
    XdmNode own = requireNonNull(read.get(main));
    String ownName = own.getUnderlyingNode().getSystemId();
    return new Listing(
        uri.toString(),
        documents.stream()
            .map(XdmNode::getUnderlyingNode)
            .map(one -> ownName.equals(one.getSystemId()) ? own.getUnderlyingNode() : one)
            .toList());
  }

  /** Unless it is for this rendering alone, the document that is being rendered is read anew. */
  private List<XdmNode> readAll(Path folder, FileGate readable, boolean isOwn) throws IOException {
    List<XdmNode> documents = new ArrayList<>();
    for (Path file : Listings.under(folder, XML_FILE)) {
      try {
        boolean isShared = !isOwn && file.equals(main);
        documents.add(isShared ? cache.read(file, reader, readable) : get(file.toUri(), readable));
      } catch (IOException e) {
        reader
            .report()
            .warn(
                Position.of(FileNames.of(file)),
                "left out of its collection, because it " + e.getMessage());
      }
    }
    return documents;
  }

  private record Listing(String uri, List<NodeInfo> documents) implements ResourceCollection {
    @Override
    public String getCollectionURI() {
      return uri;
    }

    @Override
    public Iterator<String> getResourceURIs(XPathContext context) {
      return documents.stream().map(NodeInfo::getSystemId).iterator();
    }

    @Override
    public Iterator<? extends Resource> getResources(XPathContext context) {
      return documents.stream().map(XmlResource::new).iterator();
    }

    /** It is stable already; Saxon would only keep a second copy. */
    @Override
    public boolean isStable(XPathContext context) {
      return false;
    }
  }
}
