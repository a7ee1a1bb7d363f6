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
  private static final Map<String, String> USAGES = Map.of("req", "required", "rec", "recommended");
  private static final Map<String, String> VALUE_LISTS =
      Map.of("closed", "Only these values:", "semi", "Suggested values:");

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
    SaplingElement title = Tei.of("titleStmt", Tei.of("title", name.isEmpty() ? "The TEI" : name));
    SaplingElement back =
        Tei.of("back", reference).withAttr(Elements.XML_LANG, vocabulary.language());
    String language = root.map(top -> Elements.attribute(top, Elements.XML_LANG)).orElse("");
    Object head = header.isEmpty() ? Tei.of("teiHeader", Tei.of("fileDesc", title)) : header;
    return Tei.of("TEI", head, Tei.of("text", text, back))
        .withAttr(Elements.XML_LANG, language.isEmpty() ? vocabulary.language() : language);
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
    boolean element = spec.isElement();
    List<SaplingElement> rows = new ArrayList<>();
    String until = declaration.property("validUntil");
    if (!until.isEmpty()) {
      row("Deprecated", List.of("It may be removed after " + until + "."), rows);
    }
    row("Module", Spaces.tokens(declaration.property("module")), rows);
    if (element && !spec.namespace().equals(Namespaces.TEI)) {
      row("Namespace", Spaces.tokens(spec.namespace()), rows);
    }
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
      } else {
        items.add(attribute(attribute, spec));
      }
    }
    List<Object> classes = new ArrayList<>();
    inherited.forEach(
        (key, names) -> {
          SaplingElement link = Tei.link(vocabulary.find(key).orElseThrow());
          classes.add(List.of(link, " (", Tei.joined(names, ", "), ")"));
        });
    List<Object> all = new ArrayList<>(Tei.list(items));
    if (!classes.isEmpty()) {
      all.add(Tei.of("ab", "From ", Tei.joined(classes, ", ")));
    }
    return all;
  }

  private SaplingElement attribute(Attribute attribute, Spec spec) {
    Declaration declaration = attribute.declaration();
    List<Object> facts = new ArrayList<>();
    facts.add(USAGES.getOrDefault(declaration.property("usage"), "optional"));
    List<String> alternatives =
        vocabulary.attributes(spec).stream()
            .filter(attribute::excludes)
            .map(other -> "@" + other.declaration().name())
            .toList();
    if (!alternatives.isEmpty()) {
      facts.add("as an alternative to " + String.join(", ", alternatives));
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
        .forEach(value -> facts.add(List.of("by default ", Tei.of("val", value.getStringValue()))));
    if (!declaration.property("validUntil").isEmpty()) {
      facts.add("deprecated, and may be removed after " + declaration.property("validUntil"));
    }
    return Tei.of(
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
        prose.of(declaration, "remarks"));
  }

  private List<Object> values(Declaration owner) {
    Values values = Values.of(owner);
    List<SaplingElement> items =
        values.items().stream()
            .map(item -> Tei.of("item", Tei.of("val", item.name()), " ", prose.summary(item)))
            .toList();
    String introduction = VALUE_LISTS.getOrDefault(values.type(), "For example:");
    return items.isEmpty() ? List.of() : List.of(introduction, Tei.list(items));
  }

  private List<Object> constraints(Collection<Declaration> constraints) {
    List<Object> items = new ArrayList<>();
    for (Declaration constraint : constraints) {
      for (XdmNode body : constraint.parts("constraint")) {
        List<Object> tests = new ArrayList<>();
        for (XdmNode node : Elements.descendants(body)) {
          switch (Elements.name(node)) {
            case "rule" -> tests.add(Tei.of("ab", "For ", code(node, "context"), ":"));
            case "let" -> tests.add(variable(node));
            case "assert" -> tests.add(assertion(node, " [unless "));
            case "report" -> tests.add(assertion(node, " [if "));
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
    return Tei.list(items);
  }

  private static SaplingElement variable(XdmNode let) {
    SaplingElement name = Tei.of("val", "$" + Elements.attribute(let, "name"));
    return Tei.of("ab", name, " is ", code(let, "value"));
  }

  private static SaplingElement assertion(XdmNode node, String condition) {
    SaplingNode[] message =
        Trees.content(node, part -> List.of(Saplings.text(textOrEllipsis(part))));
    return Tei.of("ab", List.of(message), condition, code(node, "test"), "]");
  }

  private static String textOrEllipsis(XdmNode node) {
    return node.getStringValue().isEmpty() ? "…" : node.getStringValue();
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
      if (Elements.is(rule, "model")) {
        parts.add(Tei.of("hi", Elements.attribute(rule, "behaviour")).withAttr("rend", "bold"));
      } else {
        parts.add(Elements.is(rule, "modelGrp") ? "the first of" : "each of");
      }
      for (XdmNode param : Elements.children(rule, "param")) {
        boolean isText = param.attribute("value") == null;
        Object value = isText ? Tei.of("val", param.getStringValue()) : code(param, "value");
        parts.add(List.of(Elements.attribute(param, "name") + " = ", value));
      }
      for (XdmNode style : Elements.children(rule, "outputRendition")) {
        String scope = (Elements.attribute(style, "scope") + " styled ").stripLeading();
        parts.add(List.of(scope, Tei.of("val", style.getStringValue())));
      }
      rules.add(
          Tei.of(
              "item",
              Tei.joined(parts, ", "),
              Elements.children(rule, "desc").stream()
                  .map(desc -> Tei.of("ab", prose.content(desc)))
                  .toList(),
              Tei.list(rules(rule))));
    }
    return rules;
  }

  private static SaplingElement code(XdmNode node, String attribute) {
    return Tei.of("val", Spaces.normalize(Elements.attribute(node, attribute)));
  }
}
