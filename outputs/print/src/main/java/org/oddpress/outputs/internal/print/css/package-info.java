/**
 * Brings stylesheets down to what print can follow, and names the rest in a warning. It may use
 * {@code font}. Outside print it uses {@code common} and {@code style}.
 */
@NullMarked
package org.oddpress.outputs.internal.print.css;

import org.jspecify.annotations.NullMarked;
