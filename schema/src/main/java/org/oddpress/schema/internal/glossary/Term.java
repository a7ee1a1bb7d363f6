package org.oddpress.schema.internal.glossary;

import java.util.Map;
import org.oddpress.engine.Position;

/**
 * What a schema says of an element, an attribute or a value.
 *
 * @param position where that is specified
 * @param members an element's attributes, an attribute's values or a module's elements, by their
 *     local names
 */
public record Term(String description, Position position, Map<String, Term> members) {
  public static final Term UNKNOWN = new Term("", Position.NOWHERE, Map.of());

  /** An attribute in the XML namespace has the prefix {@code xml}; any other has none. */
  public Term member(String name) {
    return members.getOrDefault(
        name, members.getOrDefault(name.substring(name.indexOf(':') + 1), UNKNOWN));
  }
}
