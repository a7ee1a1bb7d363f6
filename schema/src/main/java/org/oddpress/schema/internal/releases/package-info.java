/** Finds or downloads the TEI source. It uses only the engine. */
@NullMarked
package org.oddpress.schema.internal.releases;

import org.jspecify.annotations.NullMarked;
