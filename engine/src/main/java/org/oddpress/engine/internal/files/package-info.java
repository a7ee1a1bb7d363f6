/**
 * The one gate through which input is opened, with its sandbox, catalogs and unsaved text. Also
 * names, addresses and encodings of files.
 *
 * <p>May use {@code limits}, {@code messages} and {@code text}.
 */
@NullMarked
package org.oddpress.engine.internal.files;

import org.jspecify.annotations.NullMarked;
