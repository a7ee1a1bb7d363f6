package org.oddpress.engine.internal;

import org.oddpress.engine.Position;

/**
 * Something that a document says and a site needs, whichever ODD renders it. The query beside the
 * built-in ODD finds these, and says what their kinds are.
 *
 * @param source the element that it is about
 * @param key what it has in common with the other facts about the same thing
 * @param value a name, a date or the address of an image
 * @param link where more is said; may be empty
 */
public record Fact(String kind, Position source, String key, String value, String link) {}
