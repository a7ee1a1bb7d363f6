/**
 * Follows a chain of ODDs, for rendering and for schemas alike, and merges their rules.
 *
 * <p>May use {@code css}, {@code files}, {@code limits}, {@code messages}, {@code text} and {@code
 * xml}.
 */
@NullMarked
package org.oddpress.engine.internal.odd;

import org.jspecify.annotations.NullMarked;
