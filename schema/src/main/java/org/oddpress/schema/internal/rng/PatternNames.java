package org.oddpress.schema.internal.rng;

import java.util.HashMap;
import java.util.Map;
import org.oddpress.schema.internal.vocabulary.Attribute;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/**
 * Names the patterns of a grammar as the TEI's own schemas do, since embedded RELAX NG uses them.
 */
final class PatternNames {
  private final Vocabulary vocabulary;
  private final String prefix;
  private final Map<String, String> keysByOwnPrefix = new HashMap<>();

  PatternNames(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    this.prefix = vocabulary.schemaSpec().property("prefix");
    for (Spec spec : vocabulary.specs()) {
      String own = spec.declaration().property("prefix");
      if (!own.isEmpty()) {
        keysByOwnPrefix.put(own + spec.declaration().ident(), spec.key());
      }
    }
  }

  String of(Spec spec) {
    String own = spec.declaration().property("prefix");
    String suffix = spec.kind() == Spec.Kind.ATTRIBUTE_CLASS ? ".attributes" : "";
    return (own.isEmpty() ? prefix : own) + spec.key().replace(':', '_') + suffix;
  }

  /** An attribute of a class. */
  String of(Attribute attribute) {
    String namespace =
        attribute.ident().contains(":") ? "" : attribute.declaration().property("ns");
    String suffix = namespace.isEmpty() ? "" : "_" + Integer.toHexString(namespace.hashCode());
    return prefix + attribute.owner() + ".attribute." + attribute.patternName() + suffix;
  }

  String anyElement(int number) {
    return prefix + "anyElement-" + number;
  }

  /** A name as the ODD specifies it, whether or not it was written with the prefix. */
  String bare(String name) {
    if (vocabulary.find(name).isPresent()) {
      return name;
    }
    return keysByOwnPrefix.getOrDefault(
        name, name.startsWith(prefix) ? name.substring(prefix.length()) : name);
  }
}
