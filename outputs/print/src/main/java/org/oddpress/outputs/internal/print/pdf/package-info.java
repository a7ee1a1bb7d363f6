/**
 * Draws the finished pages into a PDF. It may use {@code page}, {@code galley}, {@code line} and
 * {@code font}. Outside print it uses {@code common}.
 */
@NullMarked
package org.oddpress.outputs.internal.print.pdf;

import org.jspecify.annotations.NullMarked;
