/** The options, commands and messages of the command line. It may use every other module. */
@NullMarked
package org.oddpress.cli.internal;

import org.jspecify.annotations.NullMarked;
