package org.oddpress.outputs.internal.print.galley;

import org.oddpress.engine.Position;
import org.oddpress.outputs.internal.print.picture.Artwork;

/**
 * Artwork where the text shows it.
 *
 * @param name how a warning names it
 * @param description what a screen reader says for it
 */
public record Illustration(Artwork artwork, String name, String description, Position source) {}
