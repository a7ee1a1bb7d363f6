package org.oddpress.engine.internal.odd;

import java.util.List;
import java.util.Set;
import org.oddpress.engine.Position;

/** Rules that apply one after the other. */
public record ModelSequence(
    Position position, List<Expression> predicates, Set<String> outputs, List<Rule> members)
    implements Rule {}
