/**
 * Hyphenates paragraphs and breaks them into lines. It may use {@code font} and {@code tag}.
 * Outside print it uses {@code common}, for the files that come with it.
 */
@NullMarked
package org.oddpress.outputs.internal.print.line;

import org.jspecify.annotations.NullMarked;
