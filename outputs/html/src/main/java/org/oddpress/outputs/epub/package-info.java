/** EPUB 3. */
@NullMarked
package org.oddpress.outputs.epub;

import org.jspecify.annotations.NullMarked;
