/** The output for LaTeX. */
@NullMarked
package org.oddpress.outputs.latex;

import org.jspecify.annotations.NullMarked;
