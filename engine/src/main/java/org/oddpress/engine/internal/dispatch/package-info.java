/**
 * Holds each element's rules in the order in which they are tried.
 *
 * <p>May use {@code odd} and {@code xml}.
 */
@NullMarked
package org.oddpress.engine.internal.dispatch;

import org.jspecify.annotations.NullMarked;
