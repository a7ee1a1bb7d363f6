/**
 * Finds fonts and turns characters into glyphs. It uses no other package of print. Outside print it
 * uses {@code html}, for its resources.
 */
@NullMarked
package org.oddpress.outputs.internal.print.font;

import org.jspecify.annotations.NullMarked;
