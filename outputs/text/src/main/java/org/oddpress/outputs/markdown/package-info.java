/** Markdown. */
@NullMarked
package org.oddpress.outputs.markdown;

import org.jspecify.annotations.NullMarked;
