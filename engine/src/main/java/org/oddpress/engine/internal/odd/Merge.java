package org.oddpress.engine.internal.odd;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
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
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.engine.internal.css.CssParser;
import org.oddpress.engine.internal.css.CssRules;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;

/** Lays each ODD of a chain over those before it. */
final class Merge {
  private static final Set<String> MODES = Set.of("", "add", "change", "replace", "delete");

  private final FileGate gate;
  private final Report report;
  private final Map<Aspect, Map<String, ElementSpec>> byAspect = new EnumMap<>(Aspect.class);

  /** By an element's key, the other names that documents know it by. */
  private final Map<String, List<String>> altIdents = new LinkedHashMap<>();

  private final Map<String, Set<Role>> rolesByClass = new HashMap<>();

  private final Map<String, List<String>> details = new HashMap<>();
  private final List<TemplateBehaviour> behaviours = new ArrayList<>();
  private final Map<URI, Stylesheet> linked = new HashMap<>();
  private final List<Stylesheet> stylesheets = new ArrayList<>();
  private final Map<String, Stylesheet> renditions = new LinkedHashMap<>();
  private String schemaNamespace = Namespaces.TEI;

  Merge(FileGate gate, Report report) {
    this.gate = gate;
    this.report = report;
  }

  void add(OddFile odd) {
    schemaNamespace = odd.namespace().orElse(schemaNamespace);
    boolean builtIn = odd.isBuiltIn();
    odd.modules.forEach(this::addModule);
    odd.specsOutsideModules().forEach(spec -> addSpec(spec, builtIn));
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
    Map<Aspect, List<ElementSpec>> all = new EnumMap<>(Aspect.class);
    byAspect.forEach((aspect, specs) -> all.put(aspect, underAllNames(specs)));
    return new Odd(
        all,
        new RoleNames(Map.copyOf(rolesByClass)),
        Map.copyOf(details),
        List.copyOf(behaviours),
        List.copyOf(stylesheets),
        Collections.unmodifiableMap(renditions),
        dialect,
        List.copyOf(files),
        List.copyOf(chain));
  }

  /** A renamed element has the rules that it ends up with, whichever ODD of the chain gave them. */
  private List<ElementSpec> underAllNames(Map<String, ElementSpec> specs) {
    Map<String, ElementSpec> all = new LinkedHashMap<>(specs);
    altIdents.forEach(
        (key, names) -> {
          ElementSpec spec = specs.get(key);
          if (spec == null) {
            return;
          }
          for (String name : names) {
            String otherKey = ElementSpec.key(spec.namespace(), name);
            ElementSpec other = specs.get(otherKey);
            // The schema's own name for it wins over an element of the TEI that the edition does
            // not use.
            if (other == null || (other.builtIn() && name.equals(names.get(0)))) {
              all.put(
                  otherKey, new ElementSpec(spec.namespace(), name, spec.rules(), spec.builtIn()));
            }
          }
        });
    return List.copyOf(all.values());
  }

  private Map<String, ElementSpec> specs(Aspect aspect) {
    return byAspect.computeIfAbsent(aspect, unused -> new LinkedHashMap<>());
  }

  private void addModule(BuiltInModule module) {
    for (String ident : module.idents()) {
      Supplier<List<Rule>> rules = () -> rules(module.spec(ident), ident, Namespaces.TEI);
      specs(module.aspect)
          .put(
              ElementSpec.key(Namespaces.TEI, ident),
              new ElementSpec(Namespaces.TEI, ident, rules, true));
    }
  }

  private static List<Rule> rules(XdmNode spec, String ident, String namespace) {
    return new RuleReader(ident, Elements.descendants(spec, "model"), namespace).rules(spec);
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
    // Nothing lies under the built-in ODD, so its mode="change" adds an element.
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
    Supplier<List<Rule>> reader = () -> rules(element, ident, context);
    List<Rule> read = builtIn ? List.of() : reader.get();
    Supplier<List<Rule>> rules = builtIn ? reader : () -> read;
    Set<Aspect> aspects = Aspect.in(element);
    if (mode.equals("delete")) {
      specs(Aspect.LOOKS).remove(key);
      return;
    }
    if (mode.equals("replace")) {
      aspects.add(Aspect.LOOKS);
    }
    for (Aspect aspect : aspects) {
      Supplier<List<Rule>> own =
          () -> rules.get().stream().filter(rule -> Aspect.of(rule.outputs()) == aspect).toList();
      specs(aspect).put(key, new ElementSpec(namespace, name, own, builtIn));
    }
    if (!builtIn) {
      altIdents
          .computeIfAbsent(key, unused -> new ArrayList<>())
          .addAll(0, AltIdents.names(Elements.children(element, "altIdent")));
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
        || specs(Aspect.LOOKS).containsKey(ElementSpec.key(schemaNamespace, ident))) {
      return schemaNamespace;
    }
    // A change need not repeat the namespace of what it changes, unless the vocabulary is another.
    return specs(Aspect.LOOKS).values().stream()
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
    if (Elements.attribute(rendition, "n").equals("roles")) {
      addRoles(selector, rendition);
      return;
    }
    if (Elements.attribute(rendition, "n").equals("details")) {
      CssParser.split(selector)
          .forEach(name -> details.put(name, Spaces.tokens(rendition.getStringValue())));
      return;
    }
    String id = Elements.attribute(rendition, Elements.XML_ID);
    OutputRendition style = OutputRendition.of(rendition);
    if (!selector.isEmpty()) {
      stylesheets.add(new Stylesheet(style.ruleFor(selector), file, owner));
    }
    if (!id.isEmpty()) {
      renditions.put(
          "simple_" + id,
          new Stylesheet(style.ruleFor(CssRules.classSelector("simple_" + id)), file, owner));
    }
  }

  private void addRoles(String classes, XdmNode rendition) {
    Set<Role> roles = EnumSet.noneOf(Role.class);
    for (String word : Spaces.tokens(rendition.getStringValue())) {
      RoleNames.read(word, Positions.of(rendition), report).ifPresent(roles::add);
    }
    for (String selector : CssParser.split(classes)) {
      if (!selector.matches("\\.[-\\w]+")) {
        report.warn(
            Positions.of(rendition),
            "roles go with single classes, and '" + selector + "' is none; write it as .name");
      } else {
        rolesByClass.put(selector.substring(1), roles);
      }
    }
  }

  private void link(XdmNode rendition, String source, Stylesheet.Owner owner) {
    URI location = Uris.resolve(Elements.file(rendition), source);
    try {
      Stylesheet stylesheet = new Stylesheet(gate.text(location), location, owner);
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
