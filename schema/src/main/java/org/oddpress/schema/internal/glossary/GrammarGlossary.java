package org.oddpress.schema.internal.glossary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;

/** Takes a glossary from the annotations of a RELAX NG file, for an edition that has no ODD. */
public final class GrammarGlossary {
  private final Map<String, List<XdmNode>> definitions = new HashMap<>();
  private final Map<XdmNode, Term> attributes = new HashMap<>();

  private GrammarGlossary() {}

  public static Glossary read(XdmNode grammar) {
    GrammarGlossary reader = new GrammarGlossary();
    for (XdmNode define : Elements.descendants(grammar, Namespaces.RELAX_NG, "define")) {
      reader
          .definitions
          .computeIfAbsent(Elements.attribute(define, "name"), unused -> new ArrayList<>())
          .add(define);
    }
    Map<String, Term> elements = new HashMap<>();
    for (XdmNode element : Elements.descendants(grammar, Namespaces.RELAX_NG, "element")) {
      Map<String, Term> members = new HashMap<>();
      for (XdmNode attribute : reader.reached(element, "attribute")) {
        members.putIfAbsent(
            Elements.attribute(attribute, "name"),
            reader.attributes.computeIfAbsent(attribute, reader::attribute));
      }
      elements.putIfAbsent(Elements.attribute(element, "name"), described(element, members));
    }
    return new Glossary(elements, Map.of());
  }

  private Term attribute(XdmNode attribute) {
    Map<String, Term> values = new LinkedHashMap<>();
    for (XdmNode value : reached(attribute, "value")) {
      String description =
          value
              .select(Steps.followingSibling(Predicates.isElement()))
              .findFirst()
              .map(GrammarGlossary::documentation)
              .orElse("");
      values.put(
          value.getStringValue().strip(), new Term(description, Positions.of(value), Map.of()));
    }
    return described(attribute, values);
  }

  private static Term described(XdmNode pattern, Map<String, Term> members) {
    String description =
        Elements.children(pattern).stream()
            .map(GrammarGlossary::documentation)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    return new Term(description, Positions.of(pattern), members);
  }

  private static String documentation(XdmNode node) {
    return Elements.name(node).equals("documentation")
        ? Spaces.normalize(node.getStringValue())
        : "";
  }

  /** The patterns of a name in another, through references but not inside further elements. */
  private List<XdmNode> reached(XdmNode pattern, String name) {
    List<XdmNode> found = new ArrayList<>();
    Set<String> followed = new HashSet<>();
    Deque<XdmNode> open = new ArrayDeque<>(Elements.children(pattern));
    while (!open.isEmpty()) {
      XdmNode node = open.removeFirst();
      if (Elements.is(node, Namespaces.RELAX_NG, name)) {
        found.add(node);
      } else if (Elements.is(node, Namespaces.RELAX_NG, "ref")) {
        if (followed.add(Elements.attribute(node, "name"))) {
          open.addAll(definitions.getOrDefault(Elements.attribute(node, "name"), List.of()));
        }
      } else if (!Set.of("element", "except").contains(Elements.name(node))) {
        open.addAll(Elements.children(node));
      }
    }
    return found;
  }
}
