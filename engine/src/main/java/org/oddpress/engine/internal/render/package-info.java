/**
 * Puts the steps together: a compiled ODD, and one rendering of one document with it.
 *
 * <p>May use {@code direct}, {@code dispatch}, {@code facts}, {@code files}, {@code messages},
 * {@code odd}, {@code passes}, {@code publisher}, {@code query}, {@code saxon}, {@code source},
 * {@code text}, {@code walk} and {@code xml}.
 */
@NullMarked
package org.oddpress.engine.internal.render;

import org.jspecify.annotations.NullMarked;
