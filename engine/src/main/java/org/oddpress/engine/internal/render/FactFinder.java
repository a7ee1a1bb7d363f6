package org.oddpress.engine.internal.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Call;
import org.oddpress.engine.internal.direct.Items;
import org.oddpress.engine.internal.direct.SaxonValues;
import org.oddpress.engine.internal.direct.Values;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.odd.Aspect;
import org.oddpress.engine.internal.odd.ElementSpec;
import org.oddpress.engine.internal.odd.Odd;
import org.oddpress.engine.internal.passes.Passes;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.walk.Meanings;
import org.oddpress.engine.internal.walk.ModelCall;
import org.oddpress.engine.internal.walk.Walk;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** Collects what the rules for facts say of a document. */
final class FactFinder {

  private final Walk walk;
  private final Meanings meanings;
  private final Scope scope;
  private final List<Fact> facts = new ArrayList<>();

  /** The entries in other files that names have led to. */
  private final Set<XdmNode> followed = new HashSet<>();

  FactFinder(Walk walk, Scope scope) {
    this.walk = walk;
    this.meanings = walk.meanings();
    this.scope = scope;
  }

  /** The facts that a site needs, in the order of the elements. */
  List<Fact> find(List<XdmNode> elements) {
    return find(elements, EnumSet.allOf(Fact.Kind.class));
  }

  List<Fact> find(List<XdmNode> elements, Set<Fact.Kind> kinds) {
    for (XdmNode element : elements) {
      for (Map.Entry<String, ModelCall> rule : meanings.allFacts(element, scope)) {
        Fact.Kind.named(rule.getKey())
            .filter(kinds::contains)
            .ifPresent(kind -> apply(kind, rule.getValue()));
      }
    }
    return facts;
  }

  /** A rule gives one fact, or if its value is made of maps, one from the entries of each. */
  private void apply(Fact.Kind kind, ModelCall rule) {
    boolean hasMaps = false;
    for (Object item : Items.list(rule.items("value"))) {
      if (Values.isMap(item)) {
        hasMaps = true;
        add(kind, rule.element(), name -> Items.orNone(Values.entry(item, name)));
      }
    }
    if (!hasMaps) {
      add(
          kind,
          rule.element(),
          name -> rule.parameters().contains(name) ? rule.items(name) : Items.NONE);
    }
  }

  private void add(Fact.Kind kind, XdmNode element, Function<String, Object> given) {
    Map<String, List<String>> parameters = new HashMap<>();
    List<XdmNode> subjects = new ArrayList<>();
    for (String name : kind.parameters()) {
      Object value = given.apply(name);
      if (name.equals("content")) {
        for (Object item : Items.list(value)) {
          if (item instanceof XdmNode subject) {
            subjects.add(subject);
          }
        }
      } else if (!Items.isEmpty(value)) {
        parameters.put(name, strings(value));
      }
    }
    facts.add(
        new Fact(
            kind,
            Positions.identify(element).id(),
            Positions.of(element),
            parameters,
            subjects.stream().map(subject -> Positions.identify(subject).id()).toList(),
            () -> Passes.finish(walk.renderWhole(element, scope)).content()));
    if (kind == Fact.Kind.MENTION) {
      subjects.removeIf(
          entry -> entry.getRoot().equals(walk.source.document()) || !followed.add(entry));
      find(subjects);
    }
  }

  /**
   * The title and the authors that the edition's own rules give. The first element to give one
   * counts.
   */
  Map<String, List<String>> ownMetadata(XdmNode document, Odd odd) {
    List<XdmNode> elements = new ArrayList<>();
    for (ElementSpec spec : odd.specs(Aspect.FACTS)) {
      if (!spec.builtIn()) {
        elements.addAll(Elements.descendants(document, spec.namespace(), spec.name()));
      }
    }
    elements.sort(Comparator.comparingLong(element -> Positions.identify(element).id()));
    return metadata(elements);
  }

  /** The title and the authors, as any rules give them for the first part of a document. */
  Map<String, List<String>> headerMetadata(XdmNode document) {
    return metadata(
        Elements.children(Elements.root(document)).stream()
            .limit(1)
            .flatMap(header -> Elements.descendants(header).stream())
            .toList());
  }

  private Map<String, List<String>> metadata(List<XdmNode> elements) {
    Map<String, List<String>> metadata = new HashMap<>();
    for (XdmNode element : elements) {
      Map<String, Call> rules = meanings.facts(element, scope);
      for (String name : List.of("title", "author")) {
        Call rule = rules.get(name);
        if (rule == null) {
          continue;
        }
        List<String> values =
            strings(SaxonValues.from(rule.value("value"))).stream().distinct().toList();
        if (!values.isEmpty()) {
          metadata.putIfAbsent(name, values);
        }
      }
    }
    return metadata;
  }

  private static List<String> strings(Object value) {
    List<String> strings = new ArrayList<>(Items.size(value));
    for (int i = 0; i < Items.size(value); i++) {
      Object item = Items.get(value, i);
      boolean hasText = item instanceof XdmNode || Values.isAtomic(item);
      String text = hasText ? Spaces.normalize(Values.string(item)) : "";
      if (!text.isEmpty()) {
        strings.add(text);
      }
    }
    return List.copyOf(strings);
  }
}
