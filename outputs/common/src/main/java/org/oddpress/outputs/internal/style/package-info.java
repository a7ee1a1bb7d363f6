/**
 * The cascade, which gives each node its computed style where there is no browser to do it.
 *
 * <p>May use {@code common}, and what the engine offers.
 */
@NullMarked
package org.oddpress.outputs.internal.style;

import org.jspecify.annotations.NullMarked;
