/**
 * The flow tree: what a document looks like once its ODD has been applied, in terms that hold for
 * every format. Behaviours make it and outputs write it. All of it is immutable, and a string that
 * is absent is empty, never null.
 */
@NullMarked
package org.oddpress.engine.flow;

import org.jspecify.annotations.NullMarked;
