/** Validation, and the schemas and reference documentation of an ODD. */
@NullMarked
package org.oddpress.schema;

import org.jspecify.annotations.NullMarked;
