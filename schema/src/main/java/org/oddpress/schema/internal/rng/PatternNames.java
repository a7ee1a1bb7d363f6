package org.oddpress.schema.internal.rng;

import org.oddpress.schema.internal.vocabulary.Attribute;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/**
 * Names the patterns of a grammar as the TEI's own schemas do, since embedded RELAX NG uses them.
 */
final class PatternNames {
  private final String prefix;

  PatternNames(Vocabulary vocabulary) {
    this.prefix = vocabulary.schemaSpec().property("prefix");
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
}
