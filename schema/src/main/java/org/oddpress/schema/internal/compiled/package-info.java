/**
 * Writes a merged vocabulary as one ODD that needs no other. It uses vocabulary, support and the
 * engine.
 */
@NullMarked
package org.oddpress.schema.internal.compiled;

import org.jspecify.annotations.NullMarked;
