package org.oddpress.schema.internal.glossary;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.schema.internal.vocabulary.Attribute;
import org.oddpress.schema.internal.vocabulary.Declaration;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Values;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/**
 * The descriptions in a schema.
 *
 * @param elements by their local names
 * @param others its classes, macros, datatypes and modules, by the name of the element that
 *     specifies each kind
 */
public record Glossary(Map<String, Term> elements, Map<String, Map<String, Term>> others) {
  public static final Glossary EMPTY = new Glossary(Map.of(), Map.of());

  public Term element(String localName) {
    return elements.getOrDefault(localName, Term.UNKNOWN);
  }

  public static Glossary of(Vocabulary vocabulary) {
    Map<String, Term> elements = new HashMap<>();
    IdentityHashMap<Declaration, Term> shared = new IdentityHashMap<>();
    Map<String, Map<String, Term>> others = new HashMap<>();
    for (Spec spec : vocabulary.specs()) {
      Map<String, Term> attributes = new HashMap<>();
      for (Attribute attribute : vocabulary.attributes(spec)) {
        String prefix = attribute.name().getNamespace().equals(Namespaces.XML) ? "xml:" : "";
        attributes.put(
            prefix + attribute.name().getLocalName(),
            shared.computeIfAbsent(attribute.declaration(), own -> withValues(own, vocabulary)));
      }
      Map<String, Term> ofKind =
          spec.isElement()
              ? elements
              : others.computeIfAbsent(
                  Elements.name(spec.declaration().first()), unused -> new HashMap<>());
      ofKind.putIfAbsent(spec.name(), term(spec.declaration(), attributes, vocabulary));
      if (!spec.module().isEmpty()) {
        Term module =
            others
                .computeIfAbsent("moduleSpec", unused -> new HashMap<>())
                .computeIfAbsent(
                    spec.module(), unused -> new Term("", Position.NOWHERE, new HashMap<>()));
        if (spec.isElement()) {
          module.members().put(spec.name(), requireNonNull(elements.get(spec.name())));
        }
      }
    }
    return new Glossary(elements, others);
  }

  private static Term withValues(Declaration attribute, Vocabulary vocabulary) {
    Map<String, Term> values = new LinkedHashMap<>();
    Values.of(attribute)
        .items()
        .forEach(item -> values.put(item.name(), term(item, Map.of(), vocabulary)));
    return term(attribute, values, vocabulary);
  }

  private static Term term(
      Declaration declaration, Map<String, Term> members, Vocabulary vocabulary) {
    return new Term(declaration.summary(vocabulary.language()), declaration.position(), members);
  }
}
