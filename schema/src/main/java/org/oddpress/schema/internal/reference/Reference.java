package org.oddpress.schema.internal.reference;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import net.sf.saxon.sapling.Saplings;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.schema.internal.support.Trees;
import org.oddpress.schema.internal.vocabulary.Attribute;
import org.oddpress.schema.internal.vocabulary.Declaration;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Values;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/**
 * The documentation of a schema as a TEI document: the ODD's prose, then an entry for each
 * specification.
 */
public final class Reference {
  private final Vocabulary vocabulary;
  private final @Nullable XdmNode odd;
  private final Prose prose;
  private final Notation notation;
  private final Map<String, Collection<Spec>> children = new HashMap<>();
  private final Map<String, List<Spec>> parents = new HashMap<>();

  public Reference(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    Declaration schemaSpec = vocabulary.schemaSpec();
    this.odd = schemaSpec.layers().isEmpty() ? null : schemaSpec.latest().getRoot();
    this.prose = new Prose(vocabulary, odd);
    this.notation = new Notation(vocabulary);
    for (Spec element : vocabulary.specs(Spec.Kind.ELEMENT)) {
      Collection<Spec> found = notation.children(element);
      children.put(element.key(), found);
      found.forEach(
          child -> parents.computeIfAbsent(child.key(), unused -> new ArrayList<>()).add(element));
    }
  }

  public SaplingElement document() {
    List<SaplingElement> reference = new ArrayList<>();
    section("Elements", Spec.Kind.ELEMENT, reference);
    section("Model classes", Spec.Kind.MODEL_CLASS, reference);
    section("Attribute classes", Spec.Kind.ATTRIBUTE_CLASS, reference);
    section("Macros", Spec.Kind.MACRO, reference);
    section("Datatypes", Spec.Kind.DATATYPE, reference);
    if (!vocabulary.constraints().isEmpty()) {
      reference.add(
          Tei.of(
              "div",
              Tei.of("head", "Constraints on the whole document"),
              constraints(vocabulary.constraints())));
    }
    Optional<XdmNode> root = Optional.ofNullable(odd).map(Elements::root);
    List<SaplingNode> header =
        root.stream()
            .flatMap(top -> Elements.children(top, "teiHeader").stream())
            .flatMap(node -> prose.copy(node).stream())
            .toList();
    List<SaplingNode> text =
        root.stream()
            .flatMap(top -> Elements.children(top, "text").stream())
            .flatMap(node -> prose.content(node).stream())
            .toList();
    String name = vocabulary.schemaSpec().property("ident");
    return Tei.of(
            "TEI",
            header.isEmpty()
                ? Tei.of(
                    "teiHeader",
                    Tei.of(
                        "fileDesc",
                        Tei.of("titleStmt", Tei.of("title", name.isEmpty() ? "The TEI" : name))))
                : header,
            Tei.of(
                "text",
                text,
                Tei.of("back", reference).withAttr(Elements.XML_LANG, vocabulary.language())))
        .withAttr(
            Elements.XML_LANG,
            root.map(top -> Elements.attribute(top, Elements.XML_LANG))
                .filter(language -> !language.isEmpty())
                .orElse(vocabulary.language()));
  }

  private void section(String heading, Spec.Kind kind, List<SaplingElement> sections) {
    List<Spec> specs = Tei.sorted(vocabulary.specs(kind));
    if (!specs.isEmpty()) {
      sections.add(
          Tei.of(
              "div",
              Tei.of("head", heading),
              Tei.of("p", Tei.links(specs)),
              specs.stream().map(this::entry).toList()));
    }
  }

  private SaplingElement entry(Spec spec) {
    Declaration declaration = spec.declaration();
    boolean element = spec.kind() == Spec.Kind.ELEMENT;
    List<SaplingElement> rows = new ArrayList<>();
    row(
        "Deprecated",
        declaration.property("validUntil").isEmpty()
            ? List.of()
            : List.of("It may be removed after " + declaration.property("validUntil") + "."),
        rows);
    row("Module", Spaces.tokens(declaration.property("module")), rows);
    row(
        "Namespace",
        element && !spec.namespace().equals(Namespaces.TEI)
            ? Spaces.tokens(spec.namespace())
            : List.of(),
        rows);
    row("Attributes", attributes(spec), rows);
    row("Member of", Tei.links(vocabulary.classesOf(spec, Spec.Kind.MODEL_CLASS)), rows);
    row("Members", Tei.links(vocabulary.members(spec)), rows);
    row(
        "Content",
        declaration.parts("content").stream()
            .flatMap(content -> notation.of(content).stream())
            .toList(),
        rows);
    row("Values", values(declaration), rows);
    row("Constraints", constraints(vocabulary.constraintsOf(declaration)), rows);
    row("Notes", prose.of(declaration, "remarks"), rows);
    row(
        "Examples",
        declaration.prose("exemplum", vocabulary.language()).stream().map(prose::content).toList(),
        rows);
    row("Processing", models(declaration), rows);
    row("May contain", Tei.links(children.getOrDefault(spec.key(), List.of())), rows);
    row("Contained by", Tei.links(parents.getOrDefault(spec.key(), List.of())), rows);

    return Tei.of(
            "div",
            Tei.of("head", element ? "<" + spec.name() + ">" : spec.key()),
            Tei.of("p", prose.summary(declaration)),
            Tei.of("list", rows).withAttr("type", "gloss"))
        .withAttr(Elements.XML_ID, Tei.id(spec));
  }

  private static void row(String label, List<?> content, List<SaplingElement> rows) {
    if (!content.isEmpty()) {
      rows.add(Tei.of("label", label).withAttr("style", "min-width: 7em"));
      rows.add(Tei.of("item", content));
    }
  }

  /** Its own attributes in full; the inherited ones by name, under their classes. */
  private List<Object> attributes(Spec spec) {
    Map<String, List<Object>> inherited = new LinkedHashMap<>();
    List<Object> items = new ArrayList<>();
    for (Attribute attribute : vocabulary.attributes(spec)) {
      Declaration declaration = attribute.declaration();
      if (!attribute.owner().equals(spec.key()) && vocabulary.find(attribute.owner()).isPresent()) {
        inherited
            .computeIfAbsent(attribute.owner(), unused -> new ArrayList<>())
            .add("@" + declaration.name());
        continue;
      }
      List<Object> facts =
          new ArrayList<>(
              List.of(
                  attribute.isRequired()
                      ? "required"
                      : declaration.property("usage").equals("rec") ? "recommended" : "optional"));
      List<String> rivals =
          vocabulary.attributes(spec).stream()
              .filter(attribute::excludes)
              .map(other -> "@" + other.declaration().name())
              .toList();
      if (!rivals.isEmpty()) {
        facts.add("as an alternative to " + String.join(", ", rivals));
      }
      if (!declaration.property("ns").isEmpty()) {
        facts.add("in the namespace " + declaration.property("ns"));
      }
      declaration.parts("datatype").stream()
          .map(notation::of)
          .filter(type -> !type.isEmpty())
          .forEach(facts::add);
      declaration
          .parts("defaultVal")
          .forEach(
              value -> facts.add(List.of("by default ", Tei.of("val", value.getStringValue()))));
      if (!declaration.property("validUntil").isEmpty()) {
        facts.add("deprecated, and may be removed after " + declaration.property("validUntil"));
      }
      items.add(
          Tei.of(
              "item",
              Tei.of("hi", Tei.of("att", declaration.name())).withAttr("rend", "bold"),
              " ",
              prose.summary(declaration),
              " [",
              Tei.joined(facts, "; "),
              "] ",
              prose.of(declaration, "valDesc"),
              values(declaration),
              constraints(vocabulary.constraintsOf(declaration)),
              prose.of(declaration, "remarks")));
    }
    List<Object> classes =
        inherited.entrySet().stream()
            .<Object>map(
                entry ->
                    List.of(
                        Tei.link(vocabulary.find(entry.getKey()).orElseThrow()),
                        " (",
                        Tei.joined(entry.getValue(), ", "),
                        ")"))
            .toList();
    List<Object> all =
        new ArrayList<>(items.isEmpty() ? List.of() : List.of(Tei.of("list", items)));
    if (!classes.isEmpty()) {
      all.add(Tei.of("ab", "From ", Tei.joined(classes, ", ")));
    }
    return all;
  }

  private List<Object> values(Declaration owner) {
    Values values = Values.of(owner);
    return values.items().isEmpty()
        ? List.of()
        : List.of(
            values.isClosed()
                ? "Only these values:"
                : values.type().equals("semi") ? "Suggested values:" : "For example:",
            Tei.of(
                "list",
                values.items().stream()
                    .map(
                        item ->
                            Tei.of("item", Tei.of("val", item.name()), " ", prose.summary(item)))
                    .toList()));
  }

  private List<Object> constraints(Collection<Declaration> constraints) {
    List<Object> items = new ArrayList<>();
    for (Declaration constraint : constraints) {
      for (XdmNode body : constraint.parts("constraint")) {
        List<Object> tests = new ArrayList<>();
        for (XdmNode node : Elements.descendants(body)) {
          switch (Elements.name(node)) {
            case "rule" -> tests.add(Tei.of("ab", "For ", code(node, "context"), ":"));
            case "let" ->
                tests.add(
                    Tei.of(
                        "ab",
                        Tei.of("val", "$" + Elements.attribute(node, "name")),
                        " is ",
                        code(node, "value")));
            case "assert", "report" ->
                tests.add(
                    Tei.of(
                        "ab",
                        List.of(
                            Trees.content(
                                node,
                                part ->
                                    List.of(
                                        Saplings.text(
                                            part.getStringValue().isEmpty()
                                                ? "…"
                                                : part.getStringValue())))),
                        Elements.name(node).equals("assert") ? " [unless " : " [if ",
                        code(node, "test"),
                        "]"));
            default -> {}
          }
        }
        items.add(
            Tei.of(
                "item",
                Tei.of("hi", constraint.ident()).withAttr("rend", "italic"),
                " ",
                prose.summary(constraint),
                tests.isEmpty() ? body.getStringValue() : tests));
      }
    }
    return items.isEmpty() ? items : List.of(Tei.of("list", items));
  }

  /** As in rendering, the last specification to have any models has all that count. */
  private List<Object> models(Declaration element) {
    List<SaplingElement> rules =
        element.layers().stream()
            .map(this::rules)
            .filter(found -> !found.isEmpty())
            .reduce((unused, later) -> later)
            .orElse(List.of());
    return rules.isEmpty()
        ? List.of()
        : List.of(Tei.of("list", rules).withAttr("rend", "numbered"));
  }

  private List<SaplingElement> rules(XdmNode parent) {
    List<SaplingElement> rules = new ArrayList<>();
    for (XdmNode rule : Elements.children(parent)) {
      if (!Set.of("model", "modelGrp", "modelSequence").contains(Elements.name(rule))) {
        continue;
      }
      List<Object> parts = new ArrayList<>();
      if (rule.attribute("output") != null) {
        parts.add(List.of("for ", code(rule, "output")));
      }
      if (rule.attribute("predicate") != null) {
        parts.add(List.of("if ", code(rule, "predicate")));
      }
      parts.add(
          Elements.is(rule, "model")
              ? Tei.of("hi", Elements.attribute(rule, "behaviour")).withAttr("rend", "bold")
              : Elements.is(rule, "modelGrp") ? "the first of" : "each of");
      Elements.children(rule, "param")
          .forEach(
              param ->
                  parts.add(
                      List.of(
                          Elements.attribute(param, "name") + " = ",
                          param.attribute("value") == null
                              ? Tei.of("val", param.getStringValue())
                              : code(param, "value"))));
      Elements.children(rule, "outputRendition")
          .forEach(
              style ->
                  parts.add(
                      List.of(
                          (Elements.attribute(style, "scope") + " styled ").stripLeading(),
                          Tei.of("val", style.getStringValue()))));
      List<SaplingElement> members = rules(rule);
      rules.add(
          Tei.of(
              "item",
              Tei.joined(parts, ", "),
              Elements.children(rule, "desc").stream()
                  .map(desc -> Tei.of("ab", prose.content(desc)))
                  .toList(),
              members.isEmpty() ? "" : Tei.of("list", members)));
    }
    return rules;
  }

  private static SaplingElement code(XdmNode node, String attribute) {
    return Tei.of("val", Spaces.normalize(Elements.attribute(node, attribute)));
  }
}
