package org.oddpress.schema.internal.vocabulary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.text.Spelling;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/**
 * The specifications of one schema, merged with its source. It does not change once it is merged.
 */
public final class Vocabulary {
  private static final String TEI_MODULES =
      "analysis certainty cmc core corpus dictionaries drama figures gaiji header iso-fs linking"
          + " msdescription namesdates nets spoken tagdocs tei textcrit textstructure transcr"
          + " verse";

  final Map<String, Spec> specs = new LinkedHashMap<>();

  /** What the sources specify, selected or not, unless it has been deleted. */
  final Map<String, Spec> available = new HashMap<>();

  final Set<String> deleted = new HashSet<>();
  final Set<String> modules = new TreeSet<>();
  final Map<String, Declaration> constraints = new LinkedHashMap<>();
  final Set<String> withdrawnConstraints = new HashSet<>();
  final List<XdmNode> constraintDeclarations = new ArrayList<>();
  final List<XdmNode> externalModules = new ArrayList<>();

  /** The {@code schemaSpec} elements of the chain, its base first. */
  final List<XdmNode> schemaSpecs = new ArrayList<>();

  /** The documents that the user cannot mend: the TEI source and compiled ODDs. */
  final Set<XdmNode> libraries = new HashSet<>();

  /** The release of the TEI that is needed and not at hand; empty if there is none. */
  String missingRelease = "";

  /**
   * The TEI source, and the number of its release; none for another vocabulary or a compiled ODD.
   */
  @Nullable XdmNode teiSource;

  String release = "";

  private final Report report;
  private final AttributeLists attributes;
  private final Map<String, List<Spec>> members = new HashMap<>();

  private @Nullable Map<String, String> keysByOwnPrefix;

  Vocabulary(Report report) {
    this.report = report;
    this.attributes = new AttributeLists(this, report);
  }

  public Collection<Spec> specs() {
    return specs.values();
  }

  public List<Spec> specs(Spec.Kind kind) {
    return specs.values().stream().filter(spec -> spec.kind() == kind).toList();
  }

  public Optional<Spec> find(String key) {
    return Optional.ofNullable(specs.get(key));
  }

  /**
   * The key that a reference in a content model names. Real ODDs write {@code @name} for {@code
   * @key}, and the name of a pattern, with its prefix, for that of its specification.
   */
  public String keyOf(XdmNode reference) {
    String key = Elements.attribute(reference, "key");
    // The @name of a dataRef is that of a datatype of XML Schema.
    return withoutPrefix(
        key.isEmpty() && !Elements.is(reference, "dataRef")
            ? Elements.attribute(reference, "name")
            : key);
  }

  /**
   * A name as the ODD specifies it, whether or not it was written with the prefix of its pattern.
   */
  public String withoutPrefix(String name) {
    if (name.isEmpty() || specs.containsKey(name)) {
      return name;
    }
    if (keysByOwnPrefix == null) {
      keysByOwnPrefix = new HashMap<>();
      for (Spec spec : specs.values()) {
        String own = spec.declaration().property("prefix");
        if (!own.isEmpty()) {
          keysByOwnPrefix.put(own + spec.declaration().ident(), spec.key());
        }
      }
    }
    String prefix = schemaSpec().property("prefix");
    return keysByOwnPrefix.getOrDefault(
        name, name.startsWith(prefix) ? name.substring(prefix.length()) : name);
  }

  /** Warns of a reference that lacks the attribute for its target. */
  public void warnOfNoTarget(XdmNode reference) {
    String attribute = Elements.name(reference).equals("ref") ? "@name" : "@key";
    report.warn(
        Positions.of(reference),
        "this %s has no %s, so it is skipped; write in %2$s what it refers to"
            .formatted(Elements.name(reference), attribute));
  }

  /** The end of a message that suggests a key like this one; empty if there is none. */
  public String spellingHint(String key) {
    return Spelling.hint(key, specs.keySet());
  }

  /** Whether a name that the schema lacks was left out or deleted, and so is no misspelling. */
  public boolean isRemoved(String key) {
    return available.containsKey(key) || deleted.contains(key);
  }

  /** Whether the sources have such an attribute anywhere, so that its name is no misspelling. */
  boolean mentionsAttribute(String ident) {
    return ownersOf("attDef", ident).findAny().isPresent();
  }

  /** The specifications, selected or not, that declare a part of this name. */
  Stream<Spec> ownersOf(String part, String ident) {
    return Stream.concat(specs.values().stream(), available.values().stream())
        .filter(
            spec ->
                spec.declaration().layers().stream()
                    .flatMap(layer -> Elements.descendants(layer, part).stream())
                    .anyMatch(
                        node ->
                            Mode.of(node) != Mode.DELETE
                                && Elements.attribute(node, "ident").equals(ident)));
  }

  public boolean isComplete() {
    return missingRelease.isEmpty();
  }

  /** The number of the TEI's release that it builds on; empty if that is not known. */
  public String release() {
    return release;
  }

  /** Whether the TEI itself specifies something, so that its Guidelines have an entry for it. */
  public boolean isOfTei(Spec spec) {
    XdmNode first = spec.declaration().first();
    if (teiSource != null) {
      return first.getRoot().equals(teiSource);
    }
    // A compiled ODD does not say where each part came from, but gives what it adds no module of
    // the TEI.
    return !isOwn(first)
        && specs.containsKey("teiHeader")
        && Spaces.tokens(TEI_MODULES).contains(spec.module());
  }

  public String missingRelease() {
    return missingRelease;
  }

  /** Whether a node stands in an ODD, which its user can mend, and not in the TEI source. */
  public boolean isOwn(XdmNode node) {
    return !libraries.contains(node.getRoot());
  }

  /** The {@code schemaSpec} elements of the chain, as one. */
  public Declaration schemaSpec() {
    return new Declaration(schemaSpecs);
  }

  public List<String> start() {
    List<String> named = Spaces.tokens(schemaSpec().property("start"));
    if (!named.isEmpty()) {
      return named;
    }
    return schemaSpecs.isEmpty() ? List.of("TEI", "teiCorpus") : List.of("TEI");
  }

  /** The language of the documentation. */
  public String language() {
    return Spaces.tokens(schemaSpec().property("docLang")).stream().findFirst().orElse("en");
  }

  /** The {@code moduleRef} elements that name a RELAX NG file. */
  public List<XdmNode> externalModules() {
    return externalModules;
  }

  /** The constraints of the schema as a whole. */
  public Collection<Declaration> constraints() {
    return constraints.values();
  }

  /** The constraints of an element, class or attribute that the schema has not withdrawn. */
  public List<Declaration> constraintsOf(Declaration owner) {
    return owner.constraints().stream()
        .filter(constraint -> !withdrawnConstraints.contains(constraint.ident()))
        .toList();
  }

  public List<XdmNode> constraintDeclarations() {
    return constraintDeclarations;
  }

  public List<Attribute> attributes(Spec spec) {
    return attributes.of(spec).stream().filter(one -> one.externalPattern().isEmpty()).toList();
  }

  /** The attributes, and among them the patterns of external modules that bring more. */
  public List<Attribute> attributesAndPatterns(Spec spec) {
    return attributes.of(spec);
  }

  public List<Spec> classesOf(Spec spec, Spec.Kind kind) {
    return spec.classes().stream()
        .flatMap(key -> find(key).stream())
        .filter(parent -> parent.kind() == kind)
        .toList();
  }

  /**
   * Whether a content model has a particle of one of these names, itself or in its macros and
   * datatypes.
   */
  public boolean holds(XdmNode content, String... particles) {
    Deque<XdmNode> open = new ArrayDeque<>(List.of(content));
    Set<String> seen = new HashSet<>();
    while (!open.isEmpty()) {
      for (XdmNode node : Elements.descendants(open.pop())) {
        if (List.of(particles).contains(Elements.name(node))) {
          return true;
        }
        if (seen.add(keyOf(node))) {
          find(keyOf(node))
              .filter(spec -> !spec.isElement())
              .ifPresent(spec -> open.addAll(spec.declaration().parts("content")));
        }
      }
    }
    return false;
  }

  /** The element of the ODD that makes something a direct member of a class. */
  public Optional<XdmNode> membership(Spec member, Spec parent) {
    return member.declaration().all("classes").stream()
        .flatMap(classes -> Elements.children(classes, "memberOf").stream())
        .filter(memberOf -> Elements.attribute(memberOf, "key").equals(parent.key()))
        .reduce((unused, later) -> later);
  }

  /** The elements and classes that are direct members of a class. */
  public List<Spec> members(Spec parent) {
    if (members.isEmpty()) {
      for (Spec spec : specs.values()) {
        spec.classes()
            .forEach(key -> members.computeIfAbsent(key, unused -> new ArrayList<>()).add(spec));
      }
    }
    return members.getOrDefault(parent.key(), List.of());
  }

  /** The elements of a class and of its subclasses, in the order of their specifications. */
  public List<Spec> elementsOf(Spec parent) {
    Map<String, Spec> found = new LinkedHashMap<>();
    gather(parent, found);
    return found.values().stream().filter(Spec::isElement).toList();
  }

  /** The elements of a class that a reference's {@code @include} and {@code @except} leave. */
  public List<Spec> elementsOf(Spec parent, XdmNode reference) {
    List<String> include = Elements.tokens(reference, "include");
    List<String> except = Elements.tokens(reference, "except");
    return elementsOf(parent).stream()
        .filter(member -> include.isEmpty() || include.contains(member.key()))
        .filter(member -> !except.contains(member.key()))
        .toList();
  }

  private void gather(Spec spec, Map<String, Spec> found) {
    if (found.putIfAbsent(spec.key(), spec) == null) {
      members(spec).forEach(member -> gather(member, found));
    }
  }
}
