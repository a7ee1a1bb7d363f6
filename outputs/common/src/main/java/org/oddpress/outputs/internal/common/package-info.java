/**
 * What several formats need to know of a flow: titles, directions, images, notes in place of pop-
 * ups.
 *
 * <p>May use what the engine offers.
 */
@NullMarked
package org.oddpress.outputs.internal.common;

import org.jspecify.annotations.NullMarked;
