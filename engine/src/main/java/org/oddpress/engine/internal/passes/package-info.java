/**
 * What is done once to a flow for all formats, such as numbering notes and making ids unique.
 *
 * <p>May use {@code css}, {@code files}, {@code limits} and {@code text}.
 */
@NullMarked
package org.oddpress.engine.internal.passes;

import org.jspecify.annotations.NullMarked;
