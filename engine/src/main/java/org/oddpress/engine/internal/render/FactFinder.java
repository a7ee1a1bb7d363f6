package org.oddpress.engine.internal.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Call;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.odd.Aspect;
import org.oddpress.engine.internal.odd.ElementSpec;
import org.oddpress.engine.internal.odd.Odd;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.walk.Meanings;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** Collects what the rules for facts say of a document. */
final class FactFinder {
  private final Meanings meanings;
  private final Scope scope;

  FactFinder(Meanings meanings, Scope scope) {
    this.meanings = meanings;
    this.scope = scope;
  }

  /** The facts that a site needs, in the order of the elements. */
  List<Fact> find(List<XdmNode> elements) {
    List<Fact> facts = new ArrayList<>();
    for (XdmNode element : elements) {
      Map<String, Call> rules = meanings.facts(element, scope);
      if (rules.isEmpty()) {
        continue;
      }
      for (Fact.Kind kind : Fact.Kind.values()) {
        Call rule = rules.get(kind.word());
        if (rule != null) {
          add(kind, rule, facts);
        }
      }
    }
    return facts;
  }

  /** A rule gives a fact for each item of its value, and one if it has none. */
  private static void add(Fact.Kind kind, Call rule, List<Fact> facts) {
    List<String> values = strings(rule, "value");
    for (String value : values.isEmpty() ? List.of("") : values) {
      facts.add(
          new Fact(
              kind,
              Positions.identify(rule.element()).id(),
              Positions.of(rule.element()),
              rule.text("register"),
              rule.text("key"),
              value,
              rule.text("link")));
    }
  }

  /**
   * The title and the authors that the edition's own rules give. The first element to give one
   * counts.
   */
  Map<String, List<String>> ownMetadata(XdmNode document, Odd odd) {
    Map<String, List<String>> metadata = new HashMap<>();
    List<XdmNode> elements = new ArrayList<>();
    for (ElementSpec spec : odd.specs(Aspect.FACTS)) {
      if (!spec.builtIn()) {
        elements.addAll(Elements.descendants(document, spec.namespace(), spec.name()));
      }
    }
    elements.sort(Comparator.comparingLong(element -> Positions.identify(element).id()));
    for (XdmNode element : elements) {
      Map<String, Call> rules = meanings.facts(element, scope);
      for (String name : List.of("title", "author")) {
        Call rule = rules.get(name);
        if (rule == null) {
          continue;
        }
        List<String> values =
            strings(rule, "value").stream()
                .map(Spaces::normalize)
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
        if (!values.isEmpty()) {
          metadata.putIfAbsent(name, values);
        }
      }
    }
    return metadata;
  }

  private static List<String> strings(Call rule, String parameter) {
    return rule.value(parameter).stream()
        .filter(item -> item.isNode() || item.isAtomicValue())
        .map(XdmItem::getStringValue)
        .toList();
  }
}
