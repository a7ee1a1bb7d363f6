/** Helpers for reading files and building XML. It uses only the engine. */
@NullMarked
package org.oddpress.schema.internal.support;

import org.jspecify.annotations.NullMarked;
