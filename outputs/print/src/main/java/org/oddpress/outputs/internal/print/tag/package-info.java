/**
 * The logical structure of a book, which a screen reader follows. It uses no other package of
 * print.
 */
@NullMarked
package org.oddpress.outputs.internal.print.tag;

import org.jspecify.annotations.NullMarked;
