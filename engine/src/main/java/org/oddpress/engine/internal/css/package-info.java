/**
 * The one tokenizer and parser of CSS, selectors and their matching, and what CSS a document may
 * bring.
 *
 * <p>May use {@code files} and {@code text}.
 */
@NullMarked
package org.oddpress.engine.internal.css;

import org.jspecify.annotations.NullMarked;
