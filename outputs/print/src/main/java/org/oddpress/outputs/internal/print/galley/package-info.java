/**
 * Applies the CSS and sets the HTML in galleys, which are columns of lines not yet cut into pages.
 * It may use {@code css}, {@code picture}, {@code tag}, {@code line} and {@code font}. Outside
 * print it uses {@code common} and {@code html}.
 */
@NullMarked
package org.oddpress.outputs.internal.print.galley;

import org.jspecify.annotations.NullMarked;
