package org.oddpress.outputs.internal.print.font;

import java.net.URI;

/** A font that a stylesheet names with {@code @font-face}. */
public record DeclaredFont(String family, boolean bold, boolean italic, URI file) {}
