package org.oddpress.schema.internal.compiled;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.schema.internal.support.Trees;
import org.oddpress.schema.internal.vocabulary.Attribute;
import org.oddpress.schema.internal.vocabulary.Declaration;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Values;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/** Writes each specification with all its changes worked in. */
record MergedSpecs(Vocabulary vocabulary) {
  private static final List<String> DESCRIPTIONS = List.of("altIdent", "equiv", "gloss", "desc");
  private static final List<String> NOTES = List.of("exemplum", "remarks", "listRef");
  private static final Set<String> REFERENCES =
      Set.of("elementRef", "classRef", "macroRef", "dataRef", "ref");
  private static final Set<String> GROUPS =
      Set.copyOf(
          Spaces.tokens(
              "content datatype sequence alternate interleave group choice optional zeroOrMore"
                  + " oneOrMore list"));

  SaplingElement of(Spec spec) {
    Declaration declaration = spec.declaration();
    List<SaplingElement> parts = new ArrayList<>(copies(declaration, DESCRIPTIONS));
    parts.addAll(classes(spec));
    declaration.parts("content").forEach(content -> parts.addAll(pruned(content)));
    parts.addAll(values(declaration));
    parts.addAll(constraints(vocabulary.constraintsOf(declaration)));
    parts.addAll(attributes(spec));
    declaration.rules().forEach(rule -> parts.add(Trees.copy(rule)));
    parts.addAll(copies(declaration, NOTES));
    SaplingElement merged = merged(declaration, parts);
    return spec.isElement() && !spec.namespace().equals(Namespaces.TEI)
        ? merged.withAttr("ns", spec.namespace())
        : merged;
  }

  List<SaplingElement> constraints(Collection<Declaration> constraints) {
    return constraints.stream()
        .filter(
            constraint -> constraint.parts("constraint").stream().noneMatch(this::buildsOnNothing))
        .map(
            constraint ->
                merged(constraint, copies(constraint, List.of("gloss", "desc", "constraint"))))
        .toList();
  }

  /**
   * The TEI source has instances of a pattern that it lacks. In an edition's own ODD they would be
   * errors.
   */
  private boolean buildsOnNothing(XdmNode constraint) {
    return !vocabulary.isOwn(constraint)
        && Elements.descendants(constraint, Namespaces.SCHEMATRON, "pattern").stream()
            .map(pattern -> Elements.attribute(pattern, "is-a"))
            .filter(id -> !id.isEmpty())
            .anyMatch(
                id ->
                    Elements.descendants(constraint.getRoot(), Namespaces.SCHEMATRON, "pattern")
                        .stream()
                        .noneMatch(other -> Elements.attribute(other, "id").equals(id)));
  }

  /** An element with each attribute as it was given last, but without a mode or a source. */
  static SaplingElement merged(Declaration declaration, List<SaplingElement> children) {
    SaplingElement merged =
        Trees.element(Namespaces.TEI, Elements.name(declaration.first()), children);
    Map<String, String> prefixes = new TreeMap<>();
    for (XdmNode layer : declaration.layers()) {
      prefixes.putAll(Elements.prefixes(layer));
      for (XdmNode attribute : layer.select(Steps.attribute()).asListOfNodes()) {
        if (!Set.of("mode", "source", "base").contains(Elements.name(attribute))) {
          merged = merged.withAttr(attribute.getNodeName(), attribute.getStringValue());
        }
      }
    }
    for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
      merged = merged.withNamespace(prefix.getKey(), prefix.getValue());
    }
    return merged;
  }

  private static List<SaplingElement> copies(Declaration declaration, List<String> names) {
    return names.stream()
        .flatMap(name -> declaration.parts(name).stream())
        .map(Trees::copy)
        .toList();
  }

  private List<SaplingElement> classes(Spec spec) {
    List<SaplingElement> members =
        spec.classes().stream()
            .flatMap(key -> vocabulary.find(key).stream())
            .flatMap(parent -> vocabulary.membership(spec, parent).stream())
            .map(member -> Trees.shallowCopy(member, name -> !name.getLocalName().equals("mode")))
            .toList();
    return members.isEmpty() ? members : List.of(Trees.element(Namespaces.TEI, "classes", members));
  }

  /** A content model, less what refers to things that the schema has left out. */
  private List<SaplingElement> pruned(XdmNode particle) {
    String name = Elements.name(particle);
    String key = vocabulary.keyOf(particle);
    if (REFERENCES.contains(name) && vocabulary.find(key).isEmpty() && vocabulary.isRemoved(key)) {
      return List.of();
    }
    if (!GROUPS.contains(name)) {
      return List.of(Trees.copy(particle));
    }
    List<SaplingElement> children =
        Elements.children(particle).stream().flatMap(child -> pruned(child).stream()).toList();
    if (children.size() == 1
        && Elements.namespace(particle).equals(Namespaces.TEI)
        && !name.matches("content|datatype")) {
      // The TEI wants two members in every group.
      if (particle.attribute("minOccurs") == null && particle.attribute("maxOccurs") == null) {
        return children;
      }
      SaplingElement sequence =
          Trees.element(
              Namespaces.TEI,
              "sequence",
              List.of(children.get(0), Trees.element(Namespaces.TEI, "empty", List.of())));
      for (String limit : List.of("minOccurs", "maxOccurs")) {
        sequence =
            particle.attribute(limit) == null
                ? sequence
                : sequence.withAttr(limit, particle.attribute(limit));
      }
      return List.of(sequence);
    }
    return children.isEmpty()
        ? children
        : List.of(
            Trees.shallowCopy(particle, unused -> true)
                .withChild(children.toArray(SaplingNode[]::new)));
  }

  private static List<SaplingElement> values(Declaration owner) {
    Values values = Values.of(owner);
    List<SaplingElement> items =
        values.items().stream()
            .map(
                item ->
                    merged(
                        item,
                        copies(
                            item,
                            List.of("altIdent", "equiv", "gloss", "desc", "remarks", "paramList"))))
            .toList();
    return items.isEmpty()
        ? items
        : List.of(Trees.element(Namespaces.TEI, "valList", items).withAttr("type", values.type()));
  }

  /** What a specification has otherwise than its classes give it. */
  private List<SaplingElement> attributes(Spec spec) {
    List<Attribute> inherited =
        vocabulary.classesOf(spec, Spec.Kind.ATTRIBUTE_CLASS).stream()
            .flatMap(parent -> vocabulary.attributesAndPatterns(parent).stream())
            .toList();
    List<Attribute> own = new ArrayList<>(vocabulary.attributesAndPatterns(spec));
    Set<String> present = own.stream().map(Attribute::ident).collect(toSet());
    own.removeAll(inherited);
    Set<String> ofClasses =
        inherited.stream().map(Attribute::ident).collect(Collectors.toCollection(TreeSet::new));
    List<SaplingElement> list = nested(own, 0, ofClasses);
    for (String ident : ofClasses) {
      if (!present.contains(ident) && !ident.isEmpty()) {
        list.add(
            Trees.element(Namespaces.TEI, "attDef", List.of())
                .withAttr("ident", ident)
                .withAttr("mode", "delete"));
      }
    }
    return list.isEmpty() ? list : List.of(Trees.element(Namespaces.TEI, "attList", list));
  }

  private List<SaplingElement> nested(
      List<Attribute> attributes, int depth, Set<String> ofClasses) {
    List<SaplingElement> written = new ArrayList<>();
    for (Attribute attribute : attributes) {
      if (attribute.lists().size() <= depth) {
        written.add(attribute(attribute, ofClasses.contains(attribute.ident())));
      }
    }
    Attribute.byList(attributes, depth)
        .forEach(
            (list, members) ->
                written.add(
                    Trees.shallowCopy(list, name -> name.getLocalName().equals("org"))
                        .withChild(
                            nested(members, depth + 1, ofClasses).toArray(SaplingNode[]::new))));
    return written;
  }

  private SaplingElement attribute(Attribute attribute, boolean replaces) {
    Declaration declaration = attribute.declaration();
    if (!attribute.externalPattern().isEmpty()) {
      return Trees.copy(declaration.first());
    }
    List<SaplingElement> parts = new ArrayList<>(copies(declaration, DESCRIPTIONS));
    declaration.parts("datatype").forEach(datatype -> parts.addAll(pruned(datatype)));
    parts.addAll(constraints(vocabulary.constraintsOf(declaration)));
    parts.addAll(copies(declaration, List.of("defaultVal")));
    parts.addAll(values(declaration));
    parts.addAll(copies(declaration, List.of("valDesc")));
    // An example may have ids, and so stands only with the class that it was written for.
    parts.addAll(
        copies(declaration, replaces ? List.of("remarks") : List.of("exemplum", "remarks")));
    SaplingElement merged = merged(declaration, parts);
    return replaces ? merged.withAttr("mode", "replace") : merged;
  }
}
