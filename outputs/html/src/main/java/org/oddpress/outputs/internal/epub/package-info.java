/**
 * A document as an EPUB book.
 *
 * <p>May use {@code common}, {@code html}, {@code parts} and {@code web}, and what the engine
 * offers.
 */
@NullMarked
package org.oddpress.outputs.internal.epub;

import org.jspecify.annotations.NullMarked;
