/**
 * Validation, and the schemas and reference documentation of an ODD. It uses the engine and, of its
 * internal packages, generate and releases.
 */
@NullMarked
package org.oddpress.schema;

import org.jspecify.annotations.NullMarked;
