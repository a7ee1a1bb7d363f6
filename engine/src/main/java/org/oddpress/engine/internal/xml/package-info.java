/**
 * Reads XML into trees whose nodes have ids and ranges, and follows includes.
 *
 * <p>May use {@code files}, {@code limits}, {@code messages}, {@code saxon} and {@code text}.
 */
@NullMarked
package org.oddpress.engine.internal.xml;

import org.jspecify.annotations.NullMarked;
