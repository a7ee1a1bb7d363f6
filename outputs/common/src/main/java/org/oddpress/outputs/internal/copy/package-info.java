/**
 * A flow as copy for a press: paragraphs and runs of words in named styles, which is what Word and
 * LaTeX are written from.
 *
 * <p>May use {@code common}, {@code style}, {@code book}, and what the engine offers.
 */
@NullMarked
package org.oddpress.outputs.internal.copy;

import org.jspecify.annotations.NullMarked;
