/**
 * Configures Saxon, and holds what has to reach below its public API to do so.
 *
 * <p>May use {@code files} and {@code limits}.
 */
@NullMarked
package org.oddpress.engine.internal.saxon;

import org.jspecify.annotations.NullMarked;
