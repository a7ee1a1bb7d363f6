package org.oddpress.engine.internal.odd;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;

/**
 * A model, with what its groups hand down to it.
 *
 * @param ownClass the class that this model alone gives, such as {@code tei-head5}
 * @param classes all that it gives, in order
 * @param rules its renditions as CSS
 * @param mode the value of {@code $mode} below it; empty to leave that as it is
 * @param overrides the entries of {@code $parameters} that it sets for all below it
 * @param isBuiltIn whether it comes from the built-in ODD
 */
public record Model(
    Position position,
    List<Expression> predicates,
    Set<String> outputs,
    String behaviour,
    String ownClass,
    List<String> classes,
    Map<String, Param> params,
    List<OutputRendition> renditions,
    List<String> rules,
    boolean useSourceRendition,
    @Nullable XdmNode template,
    String mode,
    Map<String, Expression> overrides,
    URI file,
    boolean isBuiltIn)
    implements Rule {}
