package org.oddpress.engine.internal.odd;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.InputException;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.engine.internal.Report;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Folders;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.Uris;

/** Lays each ODD of a chain over those before it. */
final class Merge {
  private static final Set<String> MODES = Set.of("", "add", "change", "replace", "delete");

  private final Folders folders;
  private final Report report;
  private final Map<String, ElementSpec> specs = new LinkedHashMap<>();

  private final List<TemplateBehaviour> behaviours = new ArrayList<>();
  private final Map<URI, Stylesheet> linked = new HashMap<>();
  private final List<Stylesheet> stylesheets = new ArrayList<>();
  private final Map<String, Stylesheet> renditions = new LinkedHashMap<>();
  private String schemaNamespace = Namespaces.TEI;

  Merge(Folders folders, Report report) {
    this.folders = folders;
    this.report = report;
  }

  void add(OddFile odd) {
    schemaNamespace = odd.namespace().orElse(schemaNamespace);
    boolean builtIn = odd.isBuiltIn();
    odd.elementSpecs().forEach(spec -> addSpec(spec, builtIn));
    behaviours.addAll(
        0,
        odd.real(Namespaces.PUBLISHER, "behaviour").stream()
            .map(new RuleReader("", List.of(), schemaNamespace)::behaviour)
            .toList());
    for (XdmNode rendition : odd.real(Namespaces.TEI, "rendition")) {
      addRendition(rendition, builtIn ? Stylesheet.Owner.BUILT_IN : Stylesheet.Owner.EDITION);
    }
  }

  Odd result(Dialect dialect, List<Path> files, List<OddFile> chain) {
    return new Odd(
        List.copyOf(specs.values()),
        List.copyOf(behaviours),
        List.copyOf(stylesheets),
        Collections.unmodifiableMap(renditions),
        dialect,
        List.copyOf(files),
        List.copyOf(chain));
  }

  private void addSpec(XdmNode element, boolean builtIn) {
    String ident = Elements.attribute(element, "ident");
    String mode = Elements.attribute(element, "mode");
    if (ident.isEmpty()) {
      throw new InputException(
          Positions.of(element),
          "<elementSpec> has no @ident; name the element that it is for, as in ident=\"p\"");
    }
    if (!MODES.contains(mode)) {
      throw new InputException(
          Positions.of(element),
          "mode=\"" + mode + "\" is unknown; write add, change, replace or delete");
    }
    String name = ident.substring(ident.indexOf(':') + 1);
    // The built-in ODD is the first of its chain, so it adds whatever it says that it changes.
    String namespace = namespace(element, ident, builtIn ? "add" : mode);
    if (namespace == null) {
      report.warn(
          Positions.of(element),
          "the prefix of ident=\""
              + ident
              + "\" is not declared, so this elementSpec is skipped; declare it with xmlns, or give"
              + " the namespace in @ns");
      return;
    }
    String key = ElementSpec.key(namespace, name);
    String context = namespace.equals(Namespaces.TEI) ? namespace : schemaNamespace;
    Supplier<List<Rule>> reader =
        () -> new RuleReader(ident, Elements.descendants(element, "model"), context).rules(element);
    List<Rule> rules = builtIn ? List.of() : reader.get();
    if (mode.equals("delete")) {
      specs.remove(key);

    } else if (builtIn || mode.equals("replace") || !rules.isEmpty()) {

      specs.put(key, new ElementSpec(namespace, name, builtIn ? reader : () -> rules, builtIn));
    }
    // Documents know an element by its altIdent.
    ElementSpec spec = specs.get(key);
    for (XdmNode altIdent :
        spec == null || builtIn ? List.<XdmNode>of() : Elements.children(element, "altIdent")) {
      String other = altIdent.getStringValue().strip();
      specs.putIfAbsent(
          ElementSpec.key(namespace, other),
          new ElementSpec(namespace, other, requireNonNull(spec).rules(), spec.builtIn()));
    }
  }

  private @Nullable String namespace(XdmNode element, String ident, String mode) {
    String own = element.attribute("ns");
    if (own != null) {
      return own.strip();
    }
    int colon = ident.indexOf(':');
    if (colon >= 0) {
      return Elements.prefixes(element).get(ident.substring(0, colon));
    }
    if (mode.isEmpty()
        || mode.equals("add")
        || specs.containsKey(ElementSpec.key(schemaNamespace, ident))) {
      return schemaNamespace;
    }
    // A change need not repeat the namespace of what it changes, unless the vocabulary is another.
    return specs.values().stream()
        .filter(spec -> spec.name().equals(ident))
        .map(ElementSpec::namespace)
        .findFirst()
        .orElse(schemaNamespace);
  }

  private void addRendition(XdmNode rendition, Stylesheet.Owner owner) {
    URI file = Elements.file(rendition);
    String source = Elements.attribute(rendition, "source");
    if (!source.isEmpty() && rendition.getStringValue().isBlank()) {
      link(rendition, source, owner);
      return;
    }
    String selector = Elements.attribute(rendition, "selector");
    String id = Elements.attribute(rendition, Elements.XML_ID);
    OutputRendition style = OutputRendition.of(rendition);
    if (!selector.isEmpty()) {
      stylesheets.add(new Stylesheet(Css.rule(selector, style), file, owner));
    }
    if (!id.isEmpty()) {
      renditions.put(
          "simple_" + id,
          new Stylesheet(Css.rule(Css.classSelector("simple_" + id), style), file, owner));
    }
  }

  private void link(XdmNode rendition, String source, Stylesheet.Owner owner) {
    URI location = Uris.resolve(Elements.file(rendition), source);
    try {
      Stylesheet stylesheet = new Stylesheet(folders.text(location), location, owner);
      if (linked.put(location, stylesheet) == null) {
        stylesheets.add(stylesheet);
      }
    } catch (IOException e) {
      report.warn(
          Positions.of(rendition),
          "the stylesheet '"
              + source
              + "' "
              + e.getMessage()
              + ", so the page goes without it; it is looked for beside the ODD");
    }
  }
}
