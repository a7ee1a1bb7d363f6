package org.oddpress.engine.internal.odd;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.oddpress.engine.Position;

/** What a first match can choose. A {@code modelGrp} has been dissolved into its members. */
public sealed interface Rule permits Model, ModelSequence {
  Position position();

  /** All of these must hold. */
  List<Expression> predicates();

  /** The outputs that the rule is for; none means all. */
  Set<String> outputs();

  /** Names of outputs, with {@code plaintext} spelled {@code plain}. */
  static Set<String> outputNames(Collection<String> names) {
    return names.stream()
        .map(name -> name.equals("plaintext") ? "plain" : name)
        .collect(Collectors.toUnmodifiableSet());
  }
}
