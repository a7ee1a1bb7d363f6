package org.oddpress.schema.internal.reference;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Values;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/** Writes content models and datatypes in the short notation of DTDs, with links. */
record Notation(Vocabulary vocabulary, Links links) {

  /** Empty if nothing of the content is in the schema. */
  List<Object> of(XdmNode content) {
    List<Object> model = group(content, ", ");
    return model.isEmpty() ? model : List.of(model, occurrence(content));
  }

  private List<Object> group(XdmNode parent, String separator) {
    List<List<Object>> parts =
        Elements.children(parent).stream()
            .map(this::particle)
            .filter(part -> !part.isEmpty())
            .toList();
    return parts.size() > 1 ? List.of("(", Tei.joined(parts, separator), ")") : List.copyOf(parts);
  }

  private List<Object> particle(XdmNode node) {
    String name = Elements.attribute(node, "name");
    List<Object> particle =
        switch (Elements.name(node)) {
          case "alternate", "choice" -> group(node, " | ");
          case "interleave" -> group(node, " & ");
          case "sequence", "group", "optional", "zeroOrMore", "oneOrMore", "list", "mixed" ->
              group(node, Elements.attribute(node, "preserveOrder").equals("false") ? " & " : ", ");
          case "textNode", "text" -> List.of("text");
          case "empty" -> List.of("empty");
          case "anyElement" ->
              List.of(
                  "any element"
                      + clause(node, "require", " in ")
                      + clause(node, "except", " except "));
          case "value" -> List.of(Tei.of("val", node.getStringValue()));
          case "valList" -> List.of("(", Tei.joined(values(node), " | "), ")");
          case "data" -> List.of(Elements.attribute(node, "type"));
          case "element", "attribute" -> List.of(name);
          case "ref" -> reference(vocabulary.keyOf(node), node);
          case "dataRef" ->
              node.attribute("key") != null
                  ? reference(Elements.attribute(node, "key"), node)
                  : data(node);
          default -> reference(vocabulary.keyOf(node), node);
        };
    String times = occurrence(node);
    return particle.isEmpty() || times.isEmpty() ? particle : List.of(particle, times);
  }

  private static List<?> values(XdmNode valList) {
    return Values.of(List.of(valList)).items().stream()
        .map(item -> Tei.of("val", "\"" + item.name() + "\""))
        .toList();
  }

  private List<Object> reference(String key, XdmNode node) {
    String clauses =
        clause(node, "include", " with only ")
            + clause(node, "except", " except ")
            + clause(node, "expand", " as ");
    return vocabulary
        .find(key)
        .filter(
            spec -> spec.kind() != Spec.Kind.MODEL_CLASS || !vocabulary.elementsOf(spec).isEmpty())
        .map(spec -> List.<Object>of(links.to(spec), clauses))
        .orElse(List.of());
  }

  private static String clause(XdmNode node, String attribute, String words) {
    String value = Elements.attribute(node, attribute);
    return value.isEmpty() ? "" : words + value;
  }

  private static List<Object> data(XdmNode reference) {
    List<String> facets = new ArrayList<>();
    if (reference.attribute("restriction") != null) {
      facets.add(Elements.attribute(reference, "restriction"));
    }
    for (XdmNode facet : Elements.children(reference)) {
      facets.add(Elements.attribute(facet, "name") + " " + Elements.attribute(facet, "value"));
    }
    return List.of(
        Elements.attribute(reference, "name") + Elements.attribute(reference, "ref"),
        facets.isEmpty() ? "" : List.of(" ", Tei.of("val", String.join(", ", facets))));
  }

  private static String occurrence(XdmNode node) {
    String min = requireNonNullElse(node.attribute("minOccurs"), "1");
    String max =
        requireNonNullElse(node.attribute("maxOccurs"), min.equals("0") ? "1" : min)
            .replace("unbounded", "");
    boolean isRelaxNg = Elements.namespace(node).equals(Namespaces.RELAX_NG);
    String form = isRelaxNg ? Elements.name(node) : min + "," + max;
    return switch (form) {
      case "optional", "0,1" -> "?";
      case "zeroOrMore", "0," -> "*";
      case "oneOrMore", "1," -> "+";
      default -> min.equals("1") && max.equals("1") ? "" : "{" + min + "," + max + "}";
    };
  }

  /** The elements that a specification's content can have as children. */
  Collection<Spec> children(Spec spec) {
    Map<String, Spec> found = new HashMap<>();
    gather(spec, found);
    return found.values().stream().filter(Spec::isElement).toList();
  }

  private void gather(Spec spec, Map<String, Spec> found) {
    for (XdmNode content : spec.declaration().parts("content")) {
      for (XdmNode node : Elements.descendants(content)) {
        Spec target = vocabulary.find(referred(node)).orElse(null);
        if (target != null && found.putIfAbsent(target.key(), target) == null) {
          if (target.kind() == Spec.Kind.MACRO) {
            gather(target, found);
          }
          vocabulary.elementsOf(target, node).forEach(member -> found.put(member.key(), member));
        }
      }
    }
  }

  private String referred(XdmNode particle) {
    return Elements.name(particle).matches("ref|.*Ref") ? vocabulary.keyOf(particle) : "";
  }

  /** The keys that a specification's content and its attributes' datatypes name. */
  Set<String> named(Spec spec) {
    List<XdmNode> parts = new ArrayList<>(spec.declaration().parts("content"));
    vocabulary.attributes(spec).stream()
        .filter(attribute -> attribute.owner().equals(spec.key()))
        .forEach(attribute -> parts.addAll(attribute.declaration().parts("datatype")));
    return parts.stream()
        .flatMap(part -> Elements.descendants(part).stream())
        .map(this::referred)
        .collect(toSet());
  }

  /** Whether a specification's content has a particle of one of these names. */
  boolean has(Spec spec, String... particles) {
    return spec.declaration().parts("content").stream()
        .anyMatch(content -> vocabulary.holds(content, particles));
  }
}
