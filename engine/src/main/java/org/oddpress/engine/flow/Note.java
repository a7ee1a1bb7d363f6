package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A note, standing where it is called.
 *
 * @param label its number or sign; in a finished flow every foot note and end note has one
 * @param target for a stand-off note, the id of the node at whose end it is to be called
 * @param key set by the engine, and unique to the note: a second node with the same key is one more
 *     call of it
 */
public record Note(
    Traits traits, Place place, String label, String target, int key, List<Node> content)
    implements Node {
  /** Where a note is shown. Later releases may add places, which an output can take as the foot. */
  public enum Place {
    FOOT,
    END,
    MARGIN,
    INLINE,
    /**
     * Among the variant readings. If the node before it comes from the same element, that is its
     * lemma.
     */
    APPARATUS
  }

  /** A note that is called where it stands. An empty label asks for a number. */
  public Note(Traits traits, Place place, String label, List<Node> content) {
    this(traits, place, label, "", 0, content);
  }

  public Note {
    content = Branch.of(content);
  }

  /** Whether it has a call in the text, as against standing there itself or in the margin. */
  public boolean isCalled() {
    return place != Place.MARGIN && place != Place.INLINE;
  }

  @Override
  public Note rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Note(traits, place, label, target, key, change.apply(content));
  }
}
