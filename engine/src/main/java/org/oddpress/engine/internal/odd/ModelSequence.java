package org.oddpress.engine.internal.odd;

import java.util.List;
import java.util.Set;

/** Rules that apply one after the other. */
public record ModelSequence(List<Expression> predicates, Set<String> outputs, List<Rule> members)
    implements Rule {}
