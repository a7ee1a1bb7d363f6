/**
 * Applies a font's OpenType features to a run of glyphs: the substitutions of its table GSUB and
 * the positions of its table GPOS. It may use {@code opentype}.
 */
@NullMarked
package org.oddpress.outputs.internal.print.layout;

import org.jspecify.annotations.NullMarked;
