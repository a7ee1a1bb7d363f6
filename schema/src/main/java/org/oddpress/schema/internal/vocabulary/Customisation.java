package org.oddpress.schema.internal.vocabulary;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.odd.ElementSpec;
import org.oddpress.engine.internal.odd.OddChain;
import org.oddpress.engine.internal.odd.OddFile;
import org.oddpress.engine.internal.text.Spelling;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.schema.internal.releases.Releases;

/**
 * Merges one ODD with its sources: first what it selects from them, then its own specifications.
 */
final class Customisation {
  private static final List<String> SCHEMA_PARTS = List.of("content", "classes", "attList");

  private final OddFile odd;
  private final Sources sources;
  private final Report report;
  private final Vocabulary result;
  private final Set<Vocabulary> used = new LinkedHashSet<>();

  Customisation(OddFile odd, Sources sources, Report report) {
    this.odd = odd;
    this.sources = sources;
    this.report = report;
    this.result = new Vocabulary(report);
  }

  Vocabulary merge() {
    List<XdmNode> references =
        odd.declarations().stream()
            .filter(node -> Elements.name(node).endsWith("Ref"))
            .filter(node -> !Elements.attribute(node, "key").isEmpty())
            .toList();
    if (odd.schemaSpec().isEmpty()
        && odd.declarations().stream().anyMatch(node -> Elements.is(node, "moduleSpec"))) {
      result.libraries.add(odd.document());
      noteRelease();
    } else if (!references.isEmpty()) {
      select(references);
    } else if (!standsAlone()) {
      // An ODD that is written for rendering selects nothing, and means all of its source.
      result.specs.putAll(source().specs);
    } else if (sources.isMergingSource()) {
      // A compiled ODD still mentions what was left out of it.
      result.libraries.add(odd.document());
    }
    if (!references.isEmpty()) {
      odd.namespace().ifPresent(this::moveToNamespace);
    }
    odd.schemaSpec().ifPresent(result.schemaSpecs::add);
    result.constraintDeclarations.addAll(odd.real(Namespaces.TEI, "constraintDecl"));
    for (XdmNode node : odd.declarations()) {
      Spec.Kind.of(node).ifPresent(kind -> specify(node, kind));
      if (Elements.is(node, "constraintSpec")) {
        if (Mode.of(node) != Mode.ADD && !result.constraints.containsKey(ident(node))) {
          result.withdrawnConstraints.add(ident(node));
        }
        Declaration.apply(node, result.constraints);
      } else if (Elements.is(node, "moduleRef") && node.attribute("url") != null) {
        result.externalModules.add(node);
      }
    }
    for (Spec spec : List.copyOf(result.specs())) {
      result.modules.add(spec.module());
      spec.declaration().layers().forEach(this::takeDatatypes);
    }
    if (result.isComplete() && result.isOwn(odd.document())) {
      odd.declarations().forEach(new IneffectiveChanges(result, report)::find);
    }
    return result;
  }

  private void noteRelease() {
    if (odd.declarations().stream()
        .anyMatch(node -> Elements.attribute(node, "ident").equals("teiHeader"))) {
      result.teiSource = odd.document();
      result.release =
          Elements.descendants(odd.document(), "edition").stream()
              .findFirst()
              .map(edition -> Releases.numberIn(edition.getStringValue()))
              .orElse("");
    }
  }

  /** As in the TEI Stylesheets, the schema's namespace holds for the selected elements too. */
  private void moveToNamespace(String namespace) {
    result.specs.replaceAll(
        (key, spec) ->
            spec.isElement()
                    && spec.namespace().equals(Namespaces.TEI)
                    && spec.declaration().property("ns").isEmpty()
                ? new Spec(spec.kind(), key, namespace, spec.declaration(), spec.leftOut())
                : spec);
  }

  private boolean standsAlone() {
    List<String> start =
        odd.schemaSpec()
            .map(spec -> Elements.tokens(spec, "start"))
            .filter(names -> !names.isEmpty())
            .orElse(List.of("TEI"));
    boolean onTei = odd.source().isEmpty() || OddChain.isTeiRelease(odd.source());
    return onTei
        && (odd.namespace().filter(namespace -> !namespace.equals(Namespaces.TEI)).isPresent()
            || odd.declarations().stream()
                .anyMatch(
                    node ->
                        Elements.is(node, "elementSpec")
                            && Mode.of(node) == Mode.ADD
                            && start.contains(ident(node))
                            && hasSchemaParts(node)));
  }

  private Vocabulary source() {
    return use(
        sources.named(
            odd.source(), odd.schemaSpec().orElseGet(() -> Elements.root(odd.document()))));
  }

  private Vocabulary use(Vocabulary source) {
    if (used.add(source)) {
      result.available.putAll(source.available);
      result.available.putAll(source.specs);
      result.deleted.addAll(source.deleted);
      result.constraints.putAll(source.constraints);
      result.withdrawnConstraints.addAll(source.withdrawnConstraints);
      result.constraintDeclarations.addAll(source.constraintDeclarations);
      result.externalModules.addAll(source.externalModules);
      result.libraries.addAll(source.libraries);
      result.schemaSpecs.addAll(0, source.schemaSpecs);
      if (result.teiSource == null) {
        result.teiSource = source.teiSource;
        result.release = source.release;
      }
      if (!source.isComplete()) {
        result.missingRelease = source.missingRelease;
      }
    }
    return source;
  }

  private void select(List<XdmNode> references) {
    Map<String, Spec> selected = new HashMap<>();
    for (XdmNode reference : references) {
      String named = Elements.attribute(reference, "source");
      Vocabulary source = named.isEmpty() ? source() : use(sources.named(named, reference));
      String key = Elements.attribute(reference, "key");
      if (!source.isComplete()) {
        selected.putAll(source.specs);
      } else if (Elements.is(reference, "moduleRef")) {
        module(reference, key, source).forEach(spec -> selected.putIfAbsent(spec.key(), spec));
      } else if (source.specs.containsKey(key)) {
        selected.put(key, narrowed(source.specs.get(key), reference, source));
      } else {
        report.warn(
            Positions.of(reference),
            "the source specifies no '"
                + key
                + "', so this "
                + Elements.name(reference)
                + " is skipped"
                + source.spellingHint(key));
      }
    }
    // A class that is expanded to a sequence has its members in the order of the source.
    used.forEach(
        source ->
            source.specs.keySet().stream()
                .filter(selected::containsKey)
                .forEach(key -> result.specs.put(key, selected.get(key))));
  }

  private List<Spec> module(XdmNode reference, String key, Vocabulary source) {
    if (!source.modules.contains(key)
        && source.available.values().stream().noneMatch(spec -> spec.module().equals(key))) {
      report.warn(
          Positions.of(reference),
          "the source has no module '"
              + key
              + "', so this moduleRef is skipped"
              + Spelling.hint(key, source.modules));
      return List.of();
    }
    List<Spec> all = source.specs().stream().filter(spec -> spec.module().equals(key)).toList();
    List<String> names = all.stream().map(Spec::key).toList();
    for (String name : Elements.tokens(reference, "include")) {
      if (!names.contains(name) && !(source.isRemoved(name) && !source.specs.containsKey(name))) {
        String hint =
            source
                .find(name)
                .map(spec -> "; it is in the module '" + spec.module() + "'")
                .orElseGet(() -> Spelling.hint(name, names));
        report.warn(
            Positions.of(reference),
            "the module '" + key + "' has no '" + name + "' to include" + hint);
      }
    }
    Predicate<String> wanted = selection(reference);
    List<String> except = Elements.tokens(reference, "except");
    return all.stream()
        .filter(spec -> spec.isElement() ? wanted.test(spec.key()) : !except.contains(spec.key()))
        .toList();
  }

  /** What {@code @include} and {@code @except} let through. */
  private static Predicate<String> selection(XdmNode reference) {
    List<String> include = Elements.tokens(reference, "include");
    List<String> except = Elements.tokens(reference, "except");
    return name ->
        (reference.attribute("include") == null || include.contains(name))
            && !except.contains(name);
  }

  private static Spec narrowed(Spec spec, XdmNode reference, Vocabulary source) {
    if (spec.kind() != Spec.Kind.ATTRIBUTE_CLASS) {
      return spec;
    }
    Set<String> leftOut = new HashSet<>(spec.leftOut());
    source.attributes(spec).stream()
        .map(Attribute::ident)
        .filter(selection(reference).negate())
        .forEach(leftOut::add);
    return new Spec(spec.kind(), spec.key(), spec.namespace(), spec.declaration(), leftOut);
  }

  private void specify(XdmNode node, Spec.Kind kind) {
    String ident = ident(node);
    if (ident.equals(ElementSpec.ANY) || ident.equals(ElementSpec.TEXT)) {
      return;
    }
    Mode mode = Mode.of(node);
    String namespace = namespace(node, ident);
    Spec old = result.specs.get(ident);
    String key = ident;
    if (old != null
        && kind == Spec.Kind.ELEMENT
        && !old.namespace().equals(namespace)
        && (mode == Mode.ADD || result.specs.containsKey(namesake(ident, namespace)))) {
      key = namesake(ident, namespace);
      old = result.specs.get(key);
    }
    Spec fresh = new Spec(kind, key, namespace, Declaration.of(node), Set.of());
    if (mode == Mode.DELETE) {
      warnIfUnknown(node, key, old);
      result.specs.remove(key);
      result.available.remove(key);
      result.deleted.add(key);
    } else if (old == null) {
      if (mode == Mode.ADD || !result.isComplete()) {
        result.specs.put(key, fresh);
      } else if (hasSchemaParts(node) || !Elements.children(node, "constraintSpec").isEmpty()) {
        warnIfUnknown(node, key, null);
      }
    } else if (mode == Mode.CHANGE || (mode == Mode.ADD && !hasSchemaParts(node))) {
      // An elementSpec that holds only processing models means to leave the element as it is.
      String kept = node.attribute("ns") == null ? old.namespace() : namespace;
      Declaration changed = old.declaration().changedBy(node);
      result.specs.put(key, new Spec(old.kind(), key, kept, changed, old.leftOut()));
    } else {
      if (mode == Mode.ADD) {
        report.warn(
            Positions.of(node),
            "'"
                + ident
                + "' is added, but the schema has it already, and it is replaced; write"
                + " mode=\"replace\" or mode=\"change\"");
      }
      result.specs.put(key, node.attribute("ns") == null ? old.with(fresh.declaration()) : fresh);
    }
  }

  /** The key of an element whose name one in another namespace has already. */
  private static String namesake(String ident, String namespace) {
    return ident + "_" + Integer.toHexString(namespace.hashCode());
  }

  private void warnIfUnknown(XdmNode node, String key, @Nullable Spec found) {
    if (found == null && result.isComplete() && !result.isRemoved(key)) {
      String advice =
          Mode.of(node) == Mode.DELETE ? "; remove it" : "; for something new, write mode=\"add\"";
      String hint = result.spellingHint(key);
      report.warn(
          Positions.of(node),
          "there is no '%s' to %s, so this %s is skipped"
                  .formatted(key, Elements.attribute(node, "mode"), Elements.name(node))
              + (hint.isEmpty() ? advice : hint));
    }
  }

  private String namespace(XdmNode node, String ident) {
    String own = node.attribute("ns");
    if (own != null) {
      return own.strip();
    }
    String ofSchema =
        result.schemaSpecs.stream()
            .map(spec -> spec.attribute("ns"))
            .filter(Objects::nonNull)
            .reduce((unused, later) -> later)
            .orElse(Namespaces.TEI)
            .strip();
    return ident.contains(":")
        ? Elements.prefixes(node).getOrDefault(ident.substring(0, ident.indexOf(':')), ofSchema)
        : ofSchema;
  }

  /** The TEI's datatypes need no selecting: an ODD for another vocabulary uses them too. */
  private void takeDatatypes(XdmNode declaration) {
    for (XdmNode reference : Elements.descendants(declaration, "dataRef")) {
      String key = Elements.attribute(reference, "key");
      if (key.isEmpty() || result.specs.containsKey(key) || result.deleted.contains(key)) {
        continue;
      }
      if (used.isEmpty() && odd.schemaSpec().isPresent()) {
        source();
      }
      Spec datatype = result.available.get(key);
      if (datatype != null) {
        result.specs.put(key, datatype);
        datatype.declaration().layers().forEach(this::takeDatatypes);
      }
    }
  }

  private static boolean hasSchemaParts(XdmNode node) {
    return SCHEMA_PARTS.stream().anyMatch(part -> !Elements.children(node, part).isEmpty());
  }

  static String ident(XdmNode node) {
    String ident = Elements.attribute(node, "ident");
    if (ident.isEmpty()) {
      throw new InputException(
          Positions.of(node), "<" + Elements.name(node) + "> has no @ident; name what it is for");
    }
    return ident;
  }
}
