/** Plain text. */
@NullMarked
package org.oddpress.outputs.plain;

import org.jspecify.annotations.NullMarked;
