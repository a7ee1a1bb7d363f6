/**
 * A document as one web page.
 *
 * <p>May use {@code common} and {@code html}, and what the engine offers.
 */
@NullMarked
package org.oddpress.outputs.internal.web;

import org.jspecify.annotations.NullMarked;
