/**
 * Turns XHTML, SVG and MathML, from a document or a template, into flow nodes.
 *
 * <p>May use {@code css}, {@code files}, {@code messages}, {@code odd}, {@code source}, {@code
 * text} and {@code xml}.
 */
@NullMarked
package org.oddpress.engine.internal.markup;

import org.jspecify.annotations.NullMarked;
