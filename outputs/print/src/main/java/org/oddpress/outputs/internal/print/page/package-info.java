/**
 * Cuts galleys into pages with their notes, and adds running heads and line numbers. It may use
 * {@code galley}, {@code line}, {@code font} and {@code tag}. Outside print it uses {@code common}.
 */
@NullMarked
package org.oddpress.outputs.internal.print.page;

import org.jspecify.annotations.NullMarked;
