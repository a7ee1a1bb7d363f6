/**
 * Holds what a schema says of its elements, attributes and values. It uses vocabulary and the
 * engine.
 */
@NullMarked
package org.oddpress.schema.internal.glossary;

import org.jspecify.annotations.NullMarked;
