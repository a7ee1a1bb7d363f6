/** The {@code oddpress} command. Its arguments are the interface; of its classes, only Main is. */
@NullMarked
package org.oddpress.cli;

import org.jspecify.annotations.NullMarked;
