/**
 * The limits on time, depth and size, and the watchdog that holds a run to them.
 *
 * <p>May use no other internal package.
 */
@NullMarked
package org.oddpress.engine.internal.limits;

import org.jspecify.annotations.NullMarked;
