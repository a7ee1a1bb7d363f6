/**
 * A document's copy as Office Open XML.
 *
 * <p>May use {@code copy}, {@code book}, {@code common}, and what the engine offers.
 */
@NullMarked
package org.oddpress.outputs.internal.docx;

import org.jspecify.annotations.NullMarked;
