/**
 * A document as Markdown.
 *
 * <p>May use {@code common}, and what the engine offers.
 */
@NullMarked
package org.oddpress.outputs.internal.markdown;

import org.jspecify.annotations.NullMarked;
