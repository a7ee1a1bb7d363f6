package org.oddpress.schema.internal.validate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.odd.NamedOdd;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.XmlReader;
import org.oddpress.schema.internal.glossary.Glossary;
import org.oddpress.schema.internal.glossary.GrammarGlossary;
import org.oddpress.schema.internal.releases.Releases;
import org.oddpress.schema.internal.sch.Schematron;
import org.oddpress.schema.internal.sch.SchematronFile;
import org.oddpress.schema.internal.support.SchemaContext;

/** The schemas that documents name with {@code xml-model}, each compiled once. */
public final class NamedSchemas {
  /** The TEI's own address for its schema of everything, in the current or a numbered release. */
  private static final Pattern TEI_ALL =
      Pattern.compile(
          "(?i)https?://(www\\.|vault\\.)?tei-c\\.org/.*/tei_all\\.(rng|rnc|xsd|sch|isosch)");

  private final SchemaContext context;
  private final Function<String, Checks> wholeTei;
  private final SchXslt schxslt;
  private final Map<List<Object>, Optional<Check>> compiled = new HashMap<>();

  /** The function gives the checks of a whole release of the TEI. */
  public NamedSchemas(SchemaContext context, SchXslt schxslt, Function<String, Checks> wholeTei) {
    this.wholeTei = wholeTei;
    this.context = context;
    this.schxslt = schxslt;
  }

  /** The checks that a document asks for; a schema that cannot be used is reported. */
  public synchronized Checks of(XdmNode document) {
    SchemaContext near = context.around(Path.of(Elements.file(document)));
    Set<Check> checks = new LinkedHashSet<>();
    Set<Diagnostic> ofTei = new LinkedHashSet<>();
    Set<String> names = new LinkedHashSet<>();
    Map<String, Diagnostic> skipped = new LinkedHashMap<>();
    for (XdmNode node : document.children()) {
      if (node.getNodeKind() != XdmNodeKind.PROCESSING_INSTRUCTION
          || !Elements.name(node).equals("xml-model")) {
        continue;
      }
      Map<String, String> model = NamedOdd.pseudoAttributes(node.getStringValue());
      String href = model.getOrDefault("href", "");
      if (href.isEmpty() || "application/tei+xml".equals(model.get("type"))) {
        continue;
      }
      URI location = Uris.resolve(Elements.file(document), href);
      List<Object> key =
          List.of(
              location, model.getOrDefault("schematypens", ""), model.getOrDefault("phase", ""));
      try {
        Path file = near.gate().existing(location);
        if (!compiled.containsKey(key)) {
          compiled.put(key, compile(file, model, near));
        }
        Optional<Check> check = compiled.get(key);
        if (check.isPresent()) {
          checks.add(check.get());
          names.add(FileNames.of(file));
        }
      } catch (IOException e) {
        boolean isTeiAll = TEI_ALL.matcher(href).matches();
        Checks tei = isTeiAll ? wholeTei.apply(Releases.version(href)) : null;
        if (tei != null && tei.whole()) {
          checks.addAll(tei.checks());
          names.add(tei.name());
          ofTei.addAll(tei.warnings());
        } else {
          String reason =
              isTeiAll
                  ? "needs the TEI source; add --fetch to download that once, or name a"
                      + " p5subset.xml with --p5"
                  : e.getMessage();
          skipped.putIfAbsent(
              href,
              Diagnostic.warning(
                  Position.of(FileNames.of(Elements.file(document))),
                  "the schema '" + href + "' " + reason));
        }
      }
    }
    List<Diagnostic> warnings = Stream.concat(skipped.values().stream(), ofTei.stream()).toList();
    return new Checks(
        List.copyOf(checks), String.join(" and ", names), skipped.isEmpty(), warnings);
  }

  private Optional<Check> compile(Path file, Map<String, String> model, SchemaContext near)
      throws IOException {
    URI location = file.toUri();
    if (file.toString().endsWith(".rnc")) {
      return Optional.of(
          new Grammar(near.gate().read(location), location, near.gate(), () -> Glossary.EMPTY));
    }
    XmlReader reader = near.fresh().reader();
    XdmNode root = file.toString().endsWith(".dtd") ? null : Elements.root(reader.read(location));
    String language = root == null ? "" : Elements.namespace(root);
    if (root != null
        && (language.equals(Namespaces.SCHEMATRON)
            || Namespaces.SCHEMATRON.equals(model.get("schematypens")))) {
      Schematron schematron = SchematronFile.read(root, model.getOrDefault("phase", ""), reader);
      Assertions assertions = new Assertions(schxslt.compile(schematron, file), file, near);
      return assertions.isEmpty() ? Optional.empty() : Optional.of(assertions);
    }
    return Optional.of(
        switch (language) {
          case Namespaces.RELAX_NG ->
              new Grammar(
                  near.gate().read(location),
                  location,
                  near.gate(),
                  () -> GrammarGlossary.read(requireNonNull(root)));
          case "http://www.w3.org/2001/XMLSchema" ->
              new XmlSchema(near.gate().read(location), location, near.gate()::read);
          default ->
              throw new IOException(
                  "is skipped: only RELAX NG, Schematron and XML Schema can be used");
        });
  }
}
