/**
 * Compiles and evaluates the expressions of an ODD, with the functions and documents that they see.
 *
 * <p>May use {@code direct}, {@code files}, {@code limits}, {@code messages}, {@code odd}, {@code
 * saxon}, {@code text} and {@code xml}.
 */
@NullMarked
package org.oddpress.engine.internal.query;

import org.jspecify.annotations.NullMarked;
