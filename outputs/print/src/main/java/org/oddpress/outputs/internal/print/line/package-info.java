/**
 * Hyphenates paragraphs and breaks them into lines. It may use {@code font} and {@code tag}.
 * Outside print it uses {@code html}, for its resources.
 */
@NullMarked
package org.oddpress.outputs.internal.print.line;

import org.jspecify.annotations.NullMarked;
