package org.oddpress.engine.internal.odd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.limits.Limits;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.XmlReader;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Finds the ODD that a document names, reading no further than its header. */
public final class NamedOdd extends DefaultHandler2 {
  private static final Pattern PSEUDO_ATTRIBUTE =
      Pattern.compile("([\\w-]+)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)')");

  private static final List<String> SIGNS =
      List.of("teipublisher", "tei+xml", "schemaSpec", "schemaRef");

  /** Where a TEI Publisher application keeps its ODDs, seen from its root. */
  private static final String PUBLISHER_FOLDER = "resources/odd";

  private final Map<String, Integer> linesByName = new LinkedHashMap<>();
  private Locator locator = new LocatorImpl();
  private int depth;
  private boolean holdsSchemaSpec;
  private @Nullable String ofPublisher;

  private NamedOdd() {}

  public static Optional<Input> find(
      Input document, List<Path> oddPath, Consumer<Diagnostic> warnings) {
    NamedOdd found = new NamedOdd();
    found.scan(document);
    if (found.linesByName.isEmpty() && !found.holdsSchemaSpec) {
      return Optional.empty();
    }
    List<Path> folders = new ArrayList<>();
    Path home = requireNonNull(document.path().getParent());
    folders.add(home);
    folders.addAll(oddPath);
    for (Path above = home; above != null; above = above.getParent()) {
      folders.add(above.resolve(PUBLISHER_FOLDER));
    }
    for (String name : found.linesByName.keySet()) {
      Optional<Path> file = locate(name, folders);
      if (file.isPresent()) {
        return file.map(Input::of);
      }
    }
    if (found.holdsSchemaSpec) {
      return Optional.of(document);
    }
    found.linesByName.forEach(
        (name, line) ->
            warnings.accept(
                Diagnostic.warning(
                    new Position(FileNames.of(document.path()), line, 0),
                    "the ODD '"
                        + name
                        + "' was not found, so the built-in one is used; name its folder with"
                        + " --odd-path, or the file with --odd")));
    return Optional.empty();
  }

  /** The ODD that a document's {@code teipublisher} instruction names, as it is written. */
  public static Optional<String> inPublishersInstruction(Input document) {
    NamedOdd found = new NamedOdd();
    found.scan(document);
    return Optional.ofNullable(found.ofPublisher)
        .map(String::strip)
        .filter(name -> !name.isEmpty());
  }

  /** Looks for a reference in each folder: as it is written, then by its last part alone. */
  public static Optional<Path> locate(String reference, List<Path> folders) {
    return Stream.of(reference, reference.substring(reference.lastIndexOf('/') + 1))
        .flatMap(
            name ->
                folders.stream()
                    .flatMap(
                        folder ->
                            Uris.path(
                                Uris.resolve(folder.toAbsolutePath().resolve("x").toUri(), name))
                                .stream()))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** What a processing instruction such as {@code xml-model} holds in the manner of attributes. */
  public static Map<String, String> pseudoAttributes(String data) {
    Map<String, String> values = new HashMap<>();
    for (Matcher m = PSEUDO_ATTRIBUTE.matcher(data); m.find(); ) {
      values.put(m.group(1), requireNonNullElse(m.group(2), m.group(3)));
    }
    return values;
  }

  /** Most documents name none, which their bytes tell without a parser. */
  private static boolean mayNameOne(Input document) throws IOException {
    try (InputStream in = document.open()) {
      byte[] bytes = Limits.read(in);
      String text = new String(bytes, ISO_8859_1);
      // In UTF-16 there is a zero among the first bytes.
      return text.lastIndexOf(0, 3) >= 0 || SIGNS.stream().anyMatch(text::contains);
    }
  }

  private void scan(Input document) {
    try {
      if (mayNameOne(document)) {
        XmlReader.parse(XmlReader.text(document, new Report()), document.path().toUri(), this);
      }
    } catch (IOException | SAXException | InputException e) {
      // The header has ended, or the file has a fault that reading it in earnest will report.
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void processingInstruction(String target, String data) {
    Map<String, String> values = pseudoAttributes(data);
    if (target.equals("teipublisher")) {
      name(values.get("odd"));
      ofPublisher = values.getOrDefault("odd", ofPublisher);
    } else if (target.equals("xml-model") && "application/tei+xml".equals(values.get("type"))) {
      name(values.get("href"));
    }
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes attributes)
      throws SAXException {
    if (++depth == 2 && !name.equals("teiHeader")) {
      throw new SAXException("past the header");
    }
    if (namespace.equals(Namespaces.TEI) && name.equals("schemaSpec")) {
      holdsSchemaSpec = true;
    } else if (namespace.equals(Namespaces.TEI) && name.equals("schemaRef")) {
      // It may as well name a RELAX NG or Schematron file.
      String url = requireNonNullElse(attributes.getValue("url"), "");
      String type = requireNonNullElse(attributes.getValue("type"), "");
      if (url.matches("(?i).*\\.(odd|xml|tei)") || type.toUpperCase(Locale.ROOT).contains("ODD")) {
        name(url);
      }
    }
  }

  @Override
  public void endElement(String namespace, String name, String qualified) {
    depth--;
  }

  @Override
  public InputSource resolveEntity(
      @Nullable String name, @Nullable String publicId, @Nullable String base, String systemId) {
    return new InputSource(new StringReader(""));
  }

  private void name(@Nullable String reference) {
    if (reference != null && !reference.isBlank()) {
      linesByName.putIfAbsent(reference.strip(), locator.getLineNumber());
    }
  }
}
