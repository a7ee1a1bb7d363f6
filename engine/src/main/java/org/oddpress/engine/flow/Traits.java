package org.oddpress.engine.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.Position;

/**
 * What any node may carry beside its content.
 *
 * @param classes CSS classes
 * @param id the name by which links reach the node
 * @param language a BCP 47 tag, where the language changes at this node
 * @param style CSS declarations for this node alone
 * @param attributes further HTML attributes, from a template
 * @param source where the element stands in the document, for messages
 * @param model where the model that made the node stands in the ODD
 * @param element which element it was made from
 * @param roles what it is in the text
 */
public record Traits(
    List<String> classes,
    String id,
    String language,
    String style,
    Map<String, String> attributes,
    Position source,
    Position model,
    SourceNode element,
    Set<Role> roles) {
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
    roles = Set.copyOf(roles);
  }

  /** Traits with no roles, of an element that is known only by its place. */
  public Traits(
      List<String> classes,
      String id,
      String language,
      String style,
      Map<String, String> attributes,
      Position source,
      Position model) {
    this(classes, id, language, style, attributes, source, model, SourceNode.NONE, Set.of());
  }

  /** Whether the node has a role. */
  public boolean has(Role role) {
    return roles.contains(role);
  }

  /**
   * Whether two nodes were made from one element. Where either has no id of it, their places
   * decide.
   */
  public boolean sharesElementWith(Traits other) {
    if (element.id() == 0 || other.element.id() == 0) {
      return source.equals(other.source);
    }
    return element.id() == other.element.id();
  }

  /** A copy with another id. */
  public Traits withId(String id) {
    return new Traits(classes, id, language, style, attributes, source, model, element, roles);
  }

  /** A copy with another language. */
  public Traits withLanguage(String language) {
    return new Traits(classes, id, language, style, attributes, source, model, element, roles);
  }

  /** A copy with other CSS declarations. */
  public Traits withStyle(String style) {
    return new Traits(classes, id, language, style, attributes, source, model, element, roles);
  }

  /** A copy with other classes. */
  public Traits withClasses(List<String> classes) {
    return new Traits(classes, id, language, style, attributes, source, model, element, roles);
  }

  /** A copy with one more class. */
  public Traits withClass(String name) {
    List<String> more = new ArrayList<>(classes);
    more.add(name);
    return withClasses(more);
  }

  /** A copy with other attributes. */
  public Traits withAttributes(Map<String, String> attributes) {
    return new Traits(classes, id, language, style, attributes, source, model, element, roles);
  }

  /** A copy with one more attribute. */
  public Traits withAttribute(String name, String value) {
    Map<String, String> more = new LinkedHashMap<>(attributes);
    more.put(name, value);
    return withAttributes(more);
  }

  /** A copy with one more role. */
  public Traits withRole(Role role) {
    Set<Role> more = EnumSet.of(role);
    more.addAll(roles);
    return new Traits(classes, id, language, style, attributes, source, model, element, more);
  }

  /** Only where it comes from: for a further node made from the same element. */
  public Traits origin() {
    return new Traits(List.of(), "", "", "", Map.of(), source, model, element, Set.of());
  }
}
