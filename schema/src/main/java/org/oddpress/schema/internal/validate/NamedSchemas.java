package org.oddpress.schema.internal.validate;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.oddpress.schema.internal.sch.Schematron;
import org.oddpress.schema.internal.sch.SchematronFile;
import org.oddpress.schema.internal.support.SchemaContext;

/** The schemas that documents name with {@code xml-model}, each compiled once. */
public final class NamedSchemas {
  private final SchemaContext context;
  private final SchXslt schxslt;
  private final Map<List<Object>, Optional<Check>> compiled = new HashMap<>();

  public NamedSchemas(SchemaContext context, SchXslt schxslt) {
    this.context = context;
    this.schxslt = schxslt;
  }

  /** The checks that a document asks for; a schema that cannot be used is reported. */
  public synchronized Checks of(XdmNode document) {
    SchemaContext near = context.around(Path.of(Elements.file(document)));
    List<Check> checks = new ArrayList<>();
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
        skipped.putIfAbsent(
            href,
            Diagnostic.warning(
                Position.of(FileNames.of(Elements.file(document))),
                "the schema '" + href + "' " + e.getMessage()));
      }
    }
    return new Checks(
        checks, String.join(" and ", names), skipped.isEmpty(), List.copyOf(skipped.values()));
  }

  private Optional<Check> compile(Path file, Map<String, String> model, SchemaContext near)
      throws IOException {
    URI location = file.toUri();
    if (file.toString().endsWith(".rnc")) {
      return Optional.of(new Grammar(near.gate().read(location), location, near.gate()));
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
              new Grammar(near.gate().read(location), location, near.gate());
          case "http://www.w3.org/2001/XMLSchema" ->
              new XmlSchema(near.gate().read(location), location, near.gate());
          default ->
              throw new IOException(
                  "is skipped: only RELAX NG, Schematron and XML Schema can be used");
        });
  }
}
