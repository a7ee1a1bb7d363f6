/**
 * The standard behaviours, each written once for all formats.
 *
 * <p>May use the engine's public API alone.
 */
@NullMarked
package org.oddpress.behaviours.internal;

import org.jspecify.annotations.NullMarked;
