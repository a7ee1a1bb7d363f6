/**
 * Reads a TEI Publisher application, and lays a document out as its pages do.
 *
 * <p>May use {@code facts}, {@code files}, {@code limits}, {@code messages}, {@code odd}, {@code
 * passes}, {@code query}, {@code saxon}, {@code source}, {@code text}, {@code walk} and {@code
 * xml}.
 */
@NullMarked
package org.oddpress.engine.internal.publisher;

import org.jspecify.annotations.NullMarked;
