package org.oddpress.engine.internal.odd;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parameter's value: an expression, or else nested rules that are applied to the element. */
public record Param(@Nullable Expression expression, List<Rule> rules) {}
