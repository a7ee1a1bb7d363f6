/**
 * Finds fonts and turns characters into glyphs. It may use {@code opentype} and {@code layout}.
 * Outside print it uses {@code common}, for the files that come with it.
 */
@NullMarked
package org.oddpress.outputs.internal.print.font;

import org.jspecify.annotations.NullMarked;
