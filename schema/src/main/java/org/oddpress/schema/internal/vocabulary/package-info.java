/** Merges an ODD with its sources. It uses releases, support and the engine. */
@NullMarked
package org.oddpress.schema.internal.vocabulary;

import org.jspecify.annotations.NullMarked;
