/** Writes the RELAX NG of a vocabulary. It uses vocabulary, support and the engine. */
@NullMarked
package org.oddpress.schema.internal.rng;

import org.jspecify.annotations.NullMarked;
