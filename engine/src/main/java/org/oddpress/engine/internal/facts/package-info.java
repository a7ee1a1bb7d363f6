/**
 * What the rules for facts have found in a document, in a form that outputs can read.
 *
 * <p>May use no other internal package.
 */
@NullMarked
package org.oddpress.engine.internal.facts;

import org.jspecify.annotations.NullMarked;
