/** The output for Word. */
@NullMarked
package org.oddpress.outputs.docx;

import org.jspecify.annotations.NullMarked;
