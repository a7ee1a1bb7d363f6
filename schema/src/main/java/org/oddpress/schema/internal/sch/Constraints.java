package org.oddpress.schema.internal.sch;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.schema.internal.support.SchemaContext;
import org.oddpress.schema.internal.vocabulary.Attribute;
import org.oddpress.schema.internal.vocabulary.Declaration;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Values;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/** Finds the constraints and deprecations of a vocabulary, and the nodes that each applies to. */
public final class Constraints {
  private static final Set<String> RUNNABLE = Set.of(Namespaces.SCHEMATRON, Namespaces.XSLT);

  private final Vocabulary vocabulary;
  private final Schematron schematron;
  private final Report report;
  private final Map<Declaration, Set<String>> contexts = new LinkedHashMap<>();
  private final Map<List<Object>, Deprecation> deprecations = new LinkedHashMap<>();

  private final IdentityHashMap<Declaration, AttributeRules> attributeRules =
      new IdentityHashMap<>();

  private record Deprecation(Declaration what, String name, Set<String> contexts) {}

  private Constraints(Vocabulary vocabulary, Schematron schematron, Report report) {
    this.vocabulary = vocabulary;
    this.schematron = schematron;
    this.report = report;
  }

  public static Schematron of(Vocabulary vocabulary, SchemaContext context) {
    Includes includes = new Includes(context::readerNear);
    return new Constraints(vocabulary, new Schematron(includes), context.report()).collect();
  }

  private Schematron collect() {
    List<XdmNode> declarations =
        vocabulary.constraintDeclarations().stream()
            .filter(node -> isSchematron(Elements.attribute(node, "scheme")))
            .toList();
    Stream.of(
            declarations.stream(),
            vocabulary.specs().stream()
                .flatMap(spec -> spec.declaration().layers().stream())
                .flatMap(layer -> Elements.descendants(layer, "constraint").stream()),
            vocabulary.constraints().stream()
                .flatMap(constraint -> constraint.parts("constraint").stream()))
        .flatMap(Function.identity())
        .forEach(schematron.prefixes::declare);
    for (XdmNode declaration : declarations) {
      schematron.queryBinding(Elements.attribute(declaration, "queryBinding"));
      schematron.add(Elements.children(declaration), "declared", "/", "");
    }
    vocabulary.constraints().forEach(constraint -> contextsOf(constraint).add("/"));
    vocabulary.specs().forEach(this::collect);
    contexts.forEach(this::add);
    for (Deprecation deprecation : deprecations.values()) {
      Declaration what = deprecation.what();
      String advice =
          what.layers().stream()
              .flatMap(layer -> Elements.children(layer, "desc").stream())
              .filter(desc -> Elements.attribute(desc, "type").equals("deprecationInfo"))
              .findFirst()
              .map(desc -> ": " + Spaces.normalize(desc.getStringValue()))
              .orElse("");
      schematron.warn(
          "deprecated-" + what.ident(),
          String.join(" | ", deprecation.contexts()),
          deprecation.name()
              + " is deprecated, and may be removed from the schema after "
              + what.property("validUntil")
              + advice,
          what.latest());
    }
    return schematron;
  }

  private void collect(Spec spec) {
    boolean element = spec.isElement();
    for (Declaration constraint : vocabulary.constraintsOf(spec.declaration())) {
      (element ? List.of(spec) : vocabulary.elementsOf(spec))
          .forEach(member -> contextsOf(constraint).add(name(member)));
      contextsOf(constraint);
    }
    if (element) {
      deprecate(spec.declaration(), "<" + spec.name() + ">", () -> name(spec));
    } else if (spec.kind() != Spec.Kind.ATTRIBUTE_CLASS) {
      return;
    }
    for (Attribute attribute : vocabulary.attributes(spec)) {
      // Without the source, the members of a class are unknown, and any element may be one.
      if (element || (!vocabulary.isComplete() && attribute.owner().equals(spec.key()))) {
        collect(attribute, () -> path(spec, attribute));
      } else if (attribute.owner().equals(spec.key())) {
        vocabulary.constraintsOf(attribute.declaration()).forEach(this::contextsOf);
      }
    }
  }

  private String path(Spec owner, Attribute attribute) {
    String parent = owner.isElement() ? name(owner) : "*";
    QName name = attribute.name();
    return parent + "/@" + schematron.prefixes.name(name.getNamespace(), name.getLocalName());
  }

  private void collect(Attribute attribute, Supplier<String> context) {
    AttributeRules rules = attributeRules.computeIfAbsent(attribute.declaration(), this::rulesOf);
    rules.constraints().forEach(constraint -> contextsOf(constraint).add(context.get()));
    String name = "@" + attribute.declaration().name();
    for (Declaration what : rules.deprecated()) {
      if (what.equals(attribute.declaration())) {
        deprecate(what, name, context);
      } else {
        String literal = "'" + what.name().replace("'", "''") + "'";
        String test = "[(normalize-space(.), tokenize(., '\\s+')) = " + literal + "]";
        deprecate(what, "the value '" + what.name() + "' of " + name, () -> context.get() + test);
      }
    }
  }

  /** The constraints and deprecations of an attribute, which hundreds of elements may share. */
  private record AttributeRules(List<Declaration> constraints, List<Declaration> deprecated) {}

  private AttributeRules rulesOf(Declaration attribute) {
    return new AttributeRules(
        vocabulary.constraintsOf(attribute),
        Stream.concat(Stream.of(attribute), Values.of(attribute).items().stream())
            .filter(what -> !what.property("validUntil").isEmpty())
            .toList());
  }

  private void deprecate(Declaration what, String name, Supplier<String> context) {
    if (!what.property("validUntil").isEmpty()) {
      deprecations
          .computeIfAbsent(
              List.of(what, name), unused -> new Deprecation(what, name, new LinkedHashSet<>()))
          .contexts()
          .add(context.get());
    }
  }

  private Set<String> contextsOf(Declaration constraint) {
    return contexts.computeIfAbsent(constraint, unused -> new LinkedHashSet<>());
  }

  private String name(Spec element) {
    return schematron.prefixes.name(element.namespace(), element.name());
  }

  private void add(Declaration constraint, Set<String> where) {
    String scheme = constraint.property("scheme");
    for (XdmNode body : constraint.parts("constraint")) {
      List<XdmNode> pieces = Elements.children(body);
      if (!isSchematron(scheme)) {
        skip(constraint, "its scheme is '" + scheme + "', and only Schematron can be run");
      } else if (pieces.stream().map(Elements::namespace).noneMatch(RUNNABLE::contains)) {
        skip(
            constraint,
            "it holds no ISO Schematron; put its rules in the namespace " + Namespaces.SCHEMATRON);
      } else if (vocabulary.isOwn(body)) {
        if (where.isEmpty() && pieces.stream().anyMatch(Schematron::isAssertion)) {
          skip(
              constraint,
              "no element is known that it would apply to; put it in a sch:rule with a context");
        }
        Elements.descendants(body, Namespaces.SCHEMATRON, "rule").forEach(this::warnIfUnprefixed);
        Position at = constraint.position();
        String label = constraint.ident() + ", " + at.file() + ":" + at.line();
        schematron.add(pieces, constraint.ident(), String.join(" | ", where), label);
      } else {
        // The TEI source has had instances of an absent pattern since release 4.10.1.
        Elements.descendants(body, Namespaces.SCHEMATRON, "pattern")
            .forEach(schematron::excuseIfUnresolved);
        String label = "TEI constraint " + constraint.ident();
        schematron.add(pieces, constraint.ident(), String.join(" | ", where), label);
      }
    }
  }

  private void skip(Declaration constraint, String reason) {
    report.warn(
        constraint.position(), "the constraint '" + constraint.ident() + "' is skipped: " + reason);
  }

  private void warnIfUnprefixed(XdmNode rule) {
    String first =
        Elements.attribute(rule, "context")
            .replaceFirst("^/*", "")
            .replaceFirst("(?s)[\\[/ |].*", "");
    Spec spec = vocabulary.find(first).orElse(null);
    if (spec != null && spec.isElement() && !spec.namespace().isEmpty()) {
      report.warn(
          Positions.of(rule),
          "the context '" + first + "' has no prefix, and so matches nothing; write " + name(spec));
    }
  }

  private static boolean isSchematron(String scheme) {
    return Set.of("", "schematron", "isoschematron").contains(scheme);
  }
}
