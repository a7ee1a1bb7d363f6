/**
 * What a document declares of itself: languages, renditions, prefixes, the members of a corpus.
 *
 * <p>May use {@code css}, {@code files}, {@code limits}, {@code messages}, {@code odd}, {@code
 * query}, {@code saxon}, {@code text} and {@code xml}.
 */
@NullMarked
package org.oddpress.engine.internal.source;

import org.jspecify.annotations.NullMarked;
