/** Hyphenates paragraphs and breaks them into lines. It may use {@code font}. */
@NullMarked
package org.oddpress.outputs.internal.print.line;

import org.jspecify.annotations.NullMarked;
