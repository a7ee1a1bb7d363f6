package org.oddpress.engine.internal.files;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.messages.Report;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xmlresolver.CatalogManager;
import org.xmlresolver.ResolverFeature;
import org.xmlresolver.XMLResolverConfiguration;
import org.xmlresolver.catalog.entry.EntryCatalog;

/**
 * OASIS XML catalogs, which say what local file stands for an address or a public identifier. Where
 * two have an entry, the first counts.
 */
final class Catalog {
  static final Catalog NONE = new Catalog(null);

  /** Without a catalog, the library need not be loaded. */
  private final @Nullable Manager manager;

  private Catalog(@Nullable Manager manager) {
    this.manager = manager;
  }

  static Catalog of(List<Path> files, FileGate gate) {
    return files.isEmpty() ? NONE : new Catalog(new Manager(files, gate));
  }

  synchronized Optional<URI> forAddress(String address) {
    Optional<Manager> catalogs = Optional.ofNullable(manager);
    return catalogs
        .map(all -> all.lookupSystem(address))
        .or(() -> catalogs.map(all -> all.lookupURI(address)));
  }

  synchronized Optional<URI> forPublicId(String id) {
    return Optional.ofNullable(manager).map(all -> all.lookupPublic(null, id));
  }

  /**
   * Reads each catalog through the gate. The library would follow one to the next over the network.
   */
  private static final class Manager extends CatalogManager {
    private final List<URI> catalogs;
    private final FileGate gate;

    Manager(List<Path> files, FileGate gate) {
      super(configuration());
      this.catalogs = files.stream().map(Path::toUri).toList();
      this.gate = gate;
    }

    private static XMLResolverConfiguration configuration() {
      XMLResolverConfiguration configuration = new XMLResolverConfiguration(List.of(), List.of());
      configuration.setFeature(ResolverFeature.ARCHIVED_CATALOGS, false);
      configuration.setFeature(ResolverFeature.DEFAULT_LOGGER_LOG_LEVEL, "none");
      return configuration;
    }

    @Override
    public List<URI> catalogs() {
      return catalogs;
    }

    @Override
    public EntryCatalog loadCatalog(URI location) {
      return loadCatalog(location, (handler, unusedDtd, unusedErrors) -> parse(location, handler));
    }

    /** One that is on the web or missing is passed over, as the standard asks. */
    private void parse(URI location, ContentHandler handler) throws IOException, SAXException {
      String name = FileNames.of(location);
      try {
        LimitedParser.parseAlone(
            Decoding.text(gate.read(location), name, new Report()), location, handler);
      } catch (SAXParseException e) {
        throw new InputException(
            new Position(name, e.getLineNumber(), e.getColumnNumber()),
            "this catalog is not well-formed XML: " + e.getMessage());
      }
    }
  }
}
