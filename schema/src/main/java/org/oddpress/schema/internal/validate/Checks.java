package org.oddpress.schema.internal.validate;

import java.util.List;
import org.oddpress.engine.Diagnostic;

/**
 * All that a document is checked against.
 *
 * @param name what to call it in a verdict
 * @param whole false if a part of the schema could not be had
 * @param warnings what was found amiss in the schema
 */
public record Checks(List<Check> checks, String name, boolean whole, List<Diagnostic> warnings) {}
