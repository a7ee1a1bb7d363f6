/**
 * Turns a flow into HTML and CSS for print, and runs the steps that make a PDF of them. It may use
 * all the packages below it, and none of them may use it.
 */
@NullMarked
package org.oddpress.outputs.internal.print;

import org.jspecify.annotations.NullMarked;
