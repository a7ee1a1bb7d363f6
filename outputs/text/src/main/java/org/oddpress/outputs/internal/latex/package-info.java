/**
 * A document's copy as LaTeX.
 *
 * <p>May use {@code copy}, {@code book}, {@code common}, and what the engine offers.
 */
@NullMarked
package org.oddpress.outputs.internal.latex;

import org.jspecify.annotations.NullMarked;
