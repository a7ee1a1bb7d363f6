/**
 * Checks a document against RELAX NG, Schematron or XML Schema, and says what a grammar allows at a
 * place. It uses glossary, releases, edition, sch, support and the engine.
 */
@NullMarked
package org.oddpress.schema.internal.validate;

import org.jspecify.annotations.NullMarked;
