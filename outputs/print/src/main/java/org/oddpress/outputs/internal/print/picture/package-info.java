/**
 * Reads images and drawings into forms that a PDF can hold. It may use {@code css} and {@code
 * font}. Outside print it uses {@code common}, {@code style} and {@code html}.
 */
@NullMarked
package org.oddpress.outputs.internal.print.picture;

import org.jspecify.annotations.NullMarked;
