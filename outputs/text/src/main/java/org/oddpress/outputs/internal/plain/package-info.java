/**
 * A document as plain text.
 *
 * <p>May use {@code common}, and what the engine offers.
 */
@NullMarked
package org.oddpress.outputs.internal.plain;

import org.jspecify.annotations.NullMarked;
