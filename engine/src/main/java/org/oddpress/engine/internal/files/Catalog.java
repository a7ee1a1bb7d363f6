package org.oddpress.engine.internal.files;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.messages.Report;
import org.xml.sax.InputSource;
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
      InputSource source = new InputSource(new StringReader(withoutDoctype(location)));
      source.setSystemId(location.toString());
      return loadCatalog(location, source);
    }

    /** Our own parser reads the file first, since that of the library would load its DTD. */
    private String withoutDoctype(URI location) {
      String name = FileNames.of(location);
      try {
        StringWriter copy = new StringWriter();
        TransformerHandler writer =
            ((SAXTransformerFactory) TransformerFactory.newDefaultInstance())
                .newTransformerHandler();
        writer.setResult(new StreamResult(copy));
        LimitedParser.parseAlone(
            Decoding.text(gate.read(location), name, new Report()), location, writer);
        return copy.toString();
      } catch (SAXParseException e) {
        throw new InputException(
            new Position(name, e.getLineNumber(), e.getColumnNumber()),
            "this catalog is not well-formed XML: " + e.getMessage());
      } catch (IOException e) {
        // One that is on the web or missing is passed over, as the standard asks.
        return "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'/>";
      } catch (SAXException | TransformerConfigurationException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
