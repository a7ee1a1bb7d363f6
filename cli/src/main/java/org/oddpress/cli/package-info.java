/**
 * The {@code oddpress} command, whose interface is its arguments and Main. It uses its internal
 * package and the engine.
 */
@NullMarked
package org.oddpress.cli;

import org.jspecify.annotations.NullMarked;
