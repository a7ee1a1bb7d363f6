/**
 * Walks a document by first match, and calls the behaviours.
 *
 * <p>May use {@code direct}, {@code dispatch}, {@code files}, {@code limits}, {@code markup},
 * {@code messages}, {@code odd}, {@code passes}, {@code query}, {@code source}, {@code text} and
 * {@code xml}.
 */
@NullMarked
package org.oddpress.engine.internal.walk;

import org.jspecify.annotations.NullMarked;
