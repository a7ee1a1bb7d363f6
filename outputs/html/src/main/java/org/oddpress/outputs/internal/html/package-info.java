/**
 * Writes flow nodes as HTML. A format adapts it through {@code HtmlFormat}.
 *
 * <p>May use {@code common}, and what the engine offers.
 */
@NullMarked
package org.oddpress.outputs.internal.html;

import org.jspecify.annotations.NullMarked;
