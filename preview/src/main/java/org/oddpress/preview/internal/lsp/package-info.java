/**
 * The language server. It uses workspace, the live page of the package internal, the engine and the
 * schema module.
 */
@NullMarked
package org.oddpress.preview.internal.lsp;

import org.jspecify.annotations.NullMarked;
