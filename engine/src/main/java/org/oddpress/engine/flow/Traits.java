package org.oddpress.engine.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.Position;

/**
 * What any node may carry beside its content.
 *
 * @param classes CSS classes
 * @param id the name by which links reach the node
 * @param language a BCP 47 tag, where the language changes at this node
 * @param style CSS declarations for this node alone
 * @param attributes further HTML attributes, from a template
 * @param source where the element stands in the document
 * @param model where the model that made the node stands in the ODD
 */
public record Traits(
    List<String> classes,
    String id,
    String language,
    String style,
    Map<String, String> attributes,
    Position source,
    Position model) {
  /** No traits at all. */
  public static final Traits NONE =
      new Traits(List.of(), "", "", "", Map.of(), Position.NOWHERE, Position.NOWHERE);

  public Traits {
    classes = List.copyOf(classes);
    // Not Map.copyOf: its order changes from run to run, and so would the output.
    attributes =
        attributes.isEmpty()
            ? Map.of()
            : Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
  }

  /** A copy with another id. */
  public Traits withId(String id) {
    return new Traits(classes, id, language, style, attributes, source, model);
  }

  /** A copy with another language. */
  public Traits withLanguage(String language) {
    return new Traits(classes, id, language, style, attributes, source, model);
  }

  /** A copy with one more class. */
  public Traits withClass(String name) {
    List<String> more = new ArrayList<>(classes);
    more.add(name);
    return new Traits(more, id, language, style, attributes, source, model);
  }

  /** A copy with one more attribute. */
  public Traits withAttribute(String name, String value) {
    Map<String, String> more = new LinkedHashMap<>(attributes);
    more.put(name, value);
    return new Traits(classes, id, language, style, more, source, model);
  }

  /** Only the two positions: for a further node made from the same element. */
  public Traits origin() {
    return new Traits(List.of(), "", "", "", Map.of(), source, model);
  }
}
