/** Makes one book of many documents, and its indexes. It may use {@code common}. */
@NullMarked
package org.oddpress.outputs.internal.book;

import org.jspecify.annotations.NullMarked;
