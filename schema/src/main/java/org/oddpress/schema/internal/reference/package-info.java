/** Writes the documentation of a vocabulary as TEI. It uses vocabulary, support and the engine. */
@NullMarked
package org.oddpress.schema.internal.reference;

import org.jspecify.annotations.NullMarked;
