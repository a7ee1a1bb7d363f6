/**
 * Collects the Schematron of a vocabulary or a file. It uses vocabulary, support and the engine.
 */
@NullMarked
package org.oddpress.schema.internal.sch;

import org.jspecify.annotations.NullMarked;
