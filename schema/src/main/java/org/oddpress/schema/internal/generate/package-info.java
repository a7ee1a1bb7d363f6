/**
 * Runs the steps from an ODD to its schemas or a verdict, and caches the schemas. It uses releases,
 * vocabulary, rng, sch, compiled, glossary, edition, reference, validate, support and the engine.
 */
@NullMarked
package org.oddpress.schema.internal.generate;

import org.jspecify.annotations.NullMarked;
