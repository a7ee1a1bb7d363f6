package org.oddpress.engine.internal.odd;

import java.util.Map;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;

/** A behaviour that an ODD defines itself, with {@code pb:behaviour}. */
public record TemplateBehaviour(
    String name, Set<String> outputs, Map<String, Param> params, XdmNode template) {}
