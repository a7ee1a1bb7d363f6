/**
 * Checks a document against RELAX NG, Schematron or XML Schema. It uses sch, support and the
 * engine.
 */
@NullMarked
package org.oddpress.schema.internal.validate;

import org.jspecify.annotations.NullMarked;
