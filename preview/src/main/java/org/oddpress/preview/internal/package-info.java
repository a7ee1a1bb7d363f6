/**
 * Serves a document to a browser, and follows its files. It uses the engine, the web output and the
 * schema module.
 */
@NullMarked
package org.oddpress.preview.internal;

import org.jspecify.annotations.NullMarked;
