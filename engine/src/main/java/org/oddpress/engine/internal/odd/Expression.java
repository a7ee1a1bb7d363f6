package org.oddpress.engine.internal.odd;

import java.net.URI;
import java.util.Map;
import org.oddpress.engine.Position;

/**
 * A predicate or a parameter's value as the ODD writes it, with its static context.
 *
 * @param namespace the namespace of element names that have no prefix
 * @param base the file that it stands in
 */
public record Expression(
    String text, Position position, Map<String, String> prefixes, String namespace, URI base) {}
