/**
 * Divides a flow into the pages of a site or the chapters of a book.
 *
 * <p>May use what the engine offers.
 */
@NullMarked
package org.oddpress.outputs.internal.parts;

import org.jspecify.annotations.NullMarked;
