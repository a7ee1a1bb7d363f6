package org.oddpress.outputs.internal.site;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.internal.facts.Fact;

/** The facts of one document, by their kinds and by their elements. */
final class Facts {
  private final Map<Fact.Kind, List<Fact>> byKind = new EnumMap<>(Fact.Kind.class);
  private final Map<Long, List<Fact>> byElement = new HashMap<>();

  Facts(List<Fact> all) {
    for (Fact fact : all) {
      byKind.computeIfAbsent(fact.kind(), unused -> new ArrayList<>()).add(fact);
      byElement.computeIfAbsent(fact.element(), unused -> new ArrayList<>(1)).add(fact);
    }
  }

  List<Fact> of(Fact.Kind kind) {
    return byKind.getOrDefault(kind, List.of());
  }

  /** The first that has a value. */
  Optional<Fact> first(Fact.Kind kind) {
    return of(kind).stream().filter(fact -> !fact.value().isEmpty()).findFirst();
  }

  /** Those about the element that a node was made from. */
  List<Fact> about(Node node) {
    return byElement.getOrDefault(node.traits().element().id(), List.of());
  }

  boolean has(Node node, Fact.Kind kind) {
    for (Fact fact : about(node)) {
      if (fact.kind() == kind) {
        return true;
      }
    }
    return false;
  }
}
