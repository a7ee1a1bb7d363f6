package org.oddpress.engine.internal.xml;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.Report;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * OASIS XML catalogs, which say what local file stands for an address or a public identifier. The
 * JDK's resolver would follow one catalog to another over the network.
 */
final class Catalog {
  private static final String NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

  private final Map<String, URI> exact = new HashMap<>();
  private final Map<String, URI> prefixes = new TreeMap<>(Comparator.reverseOrder());
  private final Map<String, URI> suffixes = new LinkedHashMap<>();
  private final Set<URI> read = new HashSet<>();

  /** Where two catalogs have an entry, the first counts. */
  Catalog(List<Path> files, Folders folders) {
    files.forEach(file -> read(file.toUri(), folders));
  }

  private void read(URI location, Folders folders) {
    if (!read.add(location)) {
      return;
    }
    List<URI> further = new ArrayList<>();
    Deque<URI> bases = new ArrayDeque<>(List.of(location));
    DefaultHandler2 handler =
        new DefaultHandler2() {
          @Override
          public void startElement(
              String namespace, String name, String qualified, Attributes attributes) {
            bases.push(
                Uris.resolve(
                    bases.element(),
                    requireNonNullElse(attributes.getValue(Namespaces.XML, "base"), "x")));
            if (namespace.equals(NAMESPACE)) {
              entry(name, attributes, bases.element(), further);
            }
          }

          @Override
          public void endElement(String namespace, String name, String qualified) {
            bases.pop();
          }

          @Override
          public InputSource resolveEntity(
              @Nullable String name,
              @Nullable String publicId,
              @Nullable String base,
              String systemId) {
            return new InputSource(new StringReader(""));
          }
        };
    try {
      XmlReader.parse(
          Decoding.text(folders.read(location), Positions.name(location), new Report()),
          location,
          handler);
    } catch (IOException | SAXException e) {
      // One that is on the web or missing is passed over, as the standard asks.
      if (e instanceof SAXParseException fault) {
        throw new InputException(
            new Position(Positions.name(location), fault.getLineNumber(), fault.getColumnNumber()),
            "this catalog is not well-formed XML: " + e.getMessage());
      }
    }
    further.forEach(next -> read(next, folders));
  }

  private void entry(String kind, Attributes attributes, URI base, List<URI> further) {
    UnaryOperator<String> value = name -> requireNonNullElse(attributes.getValue(name), "");
    URI target =
        Uris.resolve(
            base, value.apply("uri") + value.apply("rewritePrefix") + value.apply("catalog"));
    switch (kind) {
      case "system", "uri", "public" ->
          exact.putIfAbsent(
              Spaces.normalize(
                  value.apply("systemId") + value.apply("name") + value.apply("publicId")),
              target);
      case "rewriteSystem", "rewriteURI" ->
          prefixes.putIfAbsent(
              value.apply("systemIdStartString") + value.apply("uriStartString"), target);
      case "systemSuffix", "uriSuffix" ->
          suffixes.putIfAbsent(value.apply("systemIdSuffix") + value.apply("uriSuffix"), target);
      case "nextCatalog", "delegatePublic", "delegateSystem", "delegateURI" -> further.add(target);
      default -> {}
    }
  }

  /** What stands for an address, or for a public identifier. */
  Optional<URI> find(String identifier) {
    return Optional.ofNullable(exact.get(identifier))
        .or(
            () ->
                prefixes.entrySet().stream()
                    .filter(entry -> identifier.startsWith(entry.getKey()))
                    .findFirst()
                    .map(
                        entry ->
                            Uris.parse(
                                entry.getValue() + identifier.substring(entry.getKey().length()))))
        .or(
            () ->
                suffixes.entrySet().stream()
                    .filter(entry -> identifier.endsWith(entry.getKey()))
                    .findFirst()
                    .map(Map.Entry::getValue));
  }
}
