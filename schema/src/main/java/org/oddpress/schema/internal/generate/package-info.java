/**
 * Runs the steps from an ODD to its schemas or a verdict, and caches the schemas. It uses all the
 * other packages of this module, and the engine.
 */
@NullMarked
package org.oddpress.schema.internal.generate;

import org.jspecify.annotations.NullMarked;
