/**
 * Turns a flow into HTML and CSS for print, and runs the steps that make a PDF of them. It may use
 * {@code css}, {@code font}, {@code picture}, {@code tag}, {@code line}, {@code galley}, {@code
 * page} and {@code pdf}, and none of them may use it. Outside print it uses {@code common}, {@code
 * book}, {@code style} and {@code html}.
 */
@NullMarked
package org.oddpress.outputs.internal.print;

import org.jspecify.annotations.NullMarked;
