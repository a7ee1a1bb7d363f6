/** Knows the ids in all the files of an edition. It uses the engine. */
@NullMarked
package org.oddpress.schema.internal.edition;

import org.jspecify.annotations.NullMarked;
