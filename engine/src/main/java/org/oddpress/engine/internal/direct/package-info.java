/**
 * Evaluates the common part of XQuery directly on the tree. Saxon takes longer to compile most
 * expressions than a short document takes to render, and a call into it costs more than most of
 * them do. Whatever is not understood here, and whatever would be an error, is left to Saxon, which
 * so remains the judge of what an expression means.
 *
 * <p>May use {@code text} and {@code xml}.
 */
@NullMarked
package org.oddpress.engine.internal.direct;

import org.jspecify.annotations.NullMarked;
