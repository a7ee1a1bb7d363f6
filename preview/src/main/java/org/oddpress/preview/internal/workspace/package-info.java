/**
 * Holds what the preview and the language server share: the open documents, the compiled ODDs, the
 * watching of files and the findings. It uses the engine and the schema module.
 */
@NullMarked
package org.oddpress.preview.internal.workspace;

import org.jspecify.annotations.NullMarked;
