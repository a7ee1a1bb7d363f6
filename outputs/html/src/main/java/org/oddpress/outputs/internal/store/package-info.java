/**
 * Keeps values and bytes in the cache, for the next run of the same build.
 *
 * <p>Uses no other package of the outputs.
 */
@NullMarked
package org.oddpress.outputs.internal.store;

import org.jspecify.annotations.NullMarked;
