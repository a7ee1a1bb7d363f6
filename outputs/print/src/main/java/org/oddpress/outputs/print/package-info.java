/** The PDF. */
@NullMarked
package org.oddpress.outputs.print;

import org.jspecify.annotations.NullMarked;
