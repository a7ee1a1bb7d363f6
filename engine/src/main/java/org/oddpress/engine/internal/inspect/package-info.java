/**
 * Explains what the rules did to a document, and finds the faults of an ODD.
 *
 * <p>May use {@code css}, {@code dispatch}, {@code facts}, {@code files}, {@code markup}, {@code
 * odd}, {@code query}, {@code render}, {@code text}, {@code walk} and {@code xml}.
 */
@NullMarked
package org.oddpress.engine.internal.inspect;

import org.jspecify.annotations.NullMarked;
