/**
 * Finds the tags of a text as it is being typed, with their exact places, also where it is not
 * well-formed. It uses text and xml.
 */
@NullMarked
package org.oddpress.engine.internal.tags;

import org.jspecify.annotations.NullMarked;
