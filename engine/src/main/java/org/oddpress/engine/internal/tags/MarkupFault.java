package org.oddpress.engine.internal.tags;

import java.util.List;

/**
 * A place at which a text is not well-formed.
 *
 * @param range what to mark
 * @param replacement what would mend it in that place; empty if that is not known
 * @param blanks what must go for a parser to read on
 * @param doubt the part of the text whose structure is uncertain because of it
 */
public record MarkupFault(
    TextRange range, String message, String replacement, List<TextRange> blanks, TextRange doubt) {}
