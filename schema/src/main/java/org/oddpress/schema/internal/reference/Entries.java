package org.oddpress.schema.internal.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.sf.saxon.sapling.SaplingElement;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.schema.internal.vocabulary.Attribute;
import org.oddpress.schema.internal.vocabulary.Declaration;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Values;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/** Writes the entry for a specification, in the order of the Guidelines' reference pages. */
final class Entries {
  private static final Map<String, String> USAGES = Map.of("req", "required", "rec", "recommended");
  private static final Map<String, String> VALUE_LISTS =
      Map.of("closed", "Only these values:", "semi", "Suggested values:");

  /**
   * A table of a fixed layout has its values in one column, however long an example's lines are.
   */
  private static final String TABLE_STYLE = "table-layout: fixed; width: 100%; font-size: 0.92em";

  private final Vocabulary vocabulary;
  private final Links links;
  private final Prose prose;
  private final Notation notation;
  private final RuleLists rules;
  private final Map<String, List<Spec>> parents = new HashMap<>();
  private final Map<String, List<Spec>> users = new HashMap<>();

  Entries(Vocabulary vocabulary, Links links, Prose prose, RuleLists rules) {
    this.vocabulary = vocabulary;
    this.links = links;
    this.prose = prose;
    this.rules = rules;
    this.notation = new Notation(vocabulary, links);
    for (Spec spec : vocabulary.specs()) {
      if (spec.isElement()) {
        notation
            .children(spec)
            .forEach(
                child ->
                    parents.computeIfAbsent(child.key(), unused -> new ArrayList<>()).add(spec));
      }
      notation
          .named(spec)
          .forEach(key -> users.computeIfAbsent(key, unused -> new ArrayList<>()).add(spec));
    }
  }

  static String heading(Spec spec) {
    return spec.isElement() ? "<" + spec.name() + ">" : spec.key();
  }

  /**
   * An entry among others, which leads back to their index. A long one is not lit up when a link
   * leads to it.
   */
  SaplingElement of(Spec spec, String indexId) {
    return Tei.of(
            "div",
            Tei.of("head", heading(spec)),
            content(spec),
            Tei.of("p", Tei.ref("#" + indexId, "↑ Index")))
        .withAttr("style", "background: none")
        .withAttr(Elements.XML_ID, links.id(spec));
  }

  /** All but the heading. */
  List<Object> content(Spec spec) {
    Declaration declaration = spec.declaration();
    List<SaplingElement> rows = new ArrayList<>();
    String until = declaration.property("validUntil");
    if (!until.isEmpty()) {
      row("Deprecated", List.of("It may be removed after " + until + "."), rows);
    }
    row("Module", Spaces.tokens(declaration.property("module")), rows);
    row("Guidelines", links.toGuidelines(spec), rows);
    if (spec.isElement() && !spec.namespace().equals(Namespaces.TEI)) {
      row("Namespace", Spaces.tokens(spec.namespace()), rows);
    }
    row("Attributes", attributes(spec), rows);
    row("Member of", links.toAll(vocabulary.classesOf(spec, Spec.Kind.MODEL_CLASS)), rows);
    row("Members", links.toAll(vocabulary.members(spec)), rows);
    if (spec.isElement()) {
      row("Contained by", links.byModule(parents.getOrDefault(spec.key(), List.of())), rows);
      row("May contain", mayContain(spec), rows);
    } else {
      row("Used by", links.toAll(users.getOrDefault(spec.key(), List.of())), rows);
    }
    row("Values", values(declaration), rows);
    row("Notes", prose.of(declaration, "remarks"), rows);
    row(
        "Examples",
        declaration.prose("exemplum", vocabulary.language()).stream().map(prose::content).toList(),
        rows);
    row("Constraints", ConstraintLists.of(vocabulary.constraintsOf(declaration), prose), rows);
    row(
        "Content model",
        declaration.parts("content").stream()
            .flatMap(content -> notation.of(content).stream())
            .toList(),
        rows);
    row("Processing", spec.isElement() ? rules.of(spec) : List.of(), rows);
    SaplingElement summary = Tei.of("p", prose.summary(declaration));
    return rows.isEmpty()
        ? List.of(summary)
        : List.of(summary, Tei.of("table", rows).withAttr("style", TABLE_STYLE));
  }

  private static void row(String label, List<?> content, List<SaplingElement> rows) {
    if (!content.isEmpty()) {
      SaplingElement heading = Tei.of("cell", label).withAttr("role", "label");
      rows.add(
          Tei.of(
              "row",
              rows.isEmpty() ? heading.withAttr("style", "width: 7em") : heading,
              Tei.of("cell", content)));
    }
  }

  private List<Object> mayContain(Spec element) {
    List<Object> lines = links.byModule(notation.children(element));
    if (notation.has(element, "anyElement", "anyName", "nsName")) {
      lines.add(Tei.line("elements of other vocabularies"));
    }
    if (notation.has(element, "textNode", "text", "mixed", "dataRef", "data", "valList", "value")) {
      lines.add(Tei.line("character data"));
    }
    boolean isEmpty =
        lines.isEmpty() && vocabulary.isComplete() && vocabulary.externalModules().isEmpty();
    return isEmpty ? List.of("Nothing: it is an empty element.") : lines;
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
    List<Object> all = new ArrayList<>(Tei.list(items));
    inherited.forEach(
        (key, names) ->
            all.add(
                Tei.line(
                    links.to(vocabulary.find(key).orElseThrow()), ": ", Tei.joined(names, ", "))));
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
        ConstraintLists.of(vocabulary.constraintsOf(declaration), prose),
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
}
