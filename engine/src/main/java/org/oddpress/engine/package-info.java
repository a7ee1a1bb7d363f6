/** The library's front door: start at {@link org.oddpress.engine.ProcessingModel}. */
@NullMarked
package org.oddpress.engine;

import org.jspecify.annotations.NullMarked;
