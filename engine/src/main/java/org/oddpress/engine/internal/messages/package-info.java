/**
 * Collects the warnings of a run, and folds those that repeat.
 *
 * <p>May use no other internal package.
 */
@NullMarked
package org.oddpress.engine.internal.messages;

import org.jspecify.annotations.NullMarked;
