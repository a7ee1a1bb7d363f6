/** Reads and writes the formats of font files. It uses no other package of print. */
@NullMarked
package org.oddpress.outputs.internal.print.opentype;

import org.jspecify.annotations.NullMarked;
