/**
 * Writes the finished pages as a tagged, archival PDF. It may use {@code page}, {@code galley},
 * {@code line}, {@code picture}, {@code tag}, {@code font} and {@code opentype}. Outside print it
 * uses {@code common} and {@code html}.
 */
@NullMarked
package org.oddpress.outputs.internal.print.pdf;

import org.jspecify.annotations.NullMarked;
