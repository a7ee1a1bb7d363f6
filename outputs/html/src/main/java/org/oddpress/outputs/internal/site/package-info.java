/**
 * Many documents as a static site, with registers and search.
 *
 * <p>May use {@code common}, {@code html}, {@code parts}, {@code store}, {@code style} and {@code
 * web}, and what the engine offers.
 */
@NullMarked
package org.oddpress.outputs.internal.site;

import org.jspecify.annotations.NullMarked;
