package org.oddpress.schema.internal.glossary;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.schema.internal.vocabulary.Attribute;
import org.oddpress.schema.internal.vocabulary.Declaration;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Values;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/** The descriptions of a schema's elements, by their local names. */
public record Glossary(Map<String, Term> elements) {
  public static final Glossary EMPTY = new Glossary(Map.of());

  public Term element(String localName) {
    return elements.getOrDefault(localName, Term.UNKNOWN);
  }

  public static Glossary of(Vocabulary vocabulary) {
    Map<String, Term> elements = new HashMap<>();
    Map<Declaration, Term> shared = new IdentityHashMap<>();
    for (Spec element : vocabulary.specs(Spec.Kind.ELEMENT)) {
      Map<String, Term> attributes = new HashMap<>();
      for (Attribute attribute : vocabulary.attributes(element)) {
        String prefix = attribute.name().getNamespace().equals(Namespaces.XML) ? "xml:" : "";
        attributes.put(
            prefix + attribute.name().getLocalName(),
            shared.computeIfAbsent(attribute.declaration(), own -> withValues(own, vocabulary)));
      }
      elements.putIfAbsent(element.name(), term(element.declaration(), attributes, vocabulary));
    }
    return new Glossary(elements);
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
