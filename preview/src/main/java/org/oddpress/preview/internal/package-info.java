/**
 * Serves a document or a site to a browser, and follows its files. It uses workspace, the engine
 * and the web output.
 */
@NullMarked
package org.oddpress.preview.internal;

import org.jspecify.annotations.NullMarked;
