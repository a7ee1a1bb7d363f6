package org.oddpress.engine.internal.facts;

import java.util.Locale;
import org.oddpress.engine.Position;

/**
 * Something that a document says and a site needs, as a rule with {@code output="facts"} gives it.
 *
 * @param element the id of the element that it is about
 * @param position that element's place, for messages
 * @param register for a mention or an entry: {@code person} or {@code place}
 * @param key what it has in common with the other facts about the same thing
 * @param value a name, a date or the address of an image
 * @param link where more is said; may be empty
 */
public record Fact(
    Kind kind,
    long element,
    Position position,
    String register,
    String key,
    String value,
    String link) {
  /** What a fact says. The rule's behaviour is this name in lower case. */
  public enum Kind {
    DATE,
    SENDER,
    /** A division begins here. */
    DIVISION,
    /** A page of the source begins here. The value is its image, if it has one. */
    PAGE,
    /** The text names a person or a place here. */
    MENTION,
    /** An entry of a list, which documents may mention by its key. */
    ENTRY;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
