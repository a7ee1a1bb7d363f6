package org.oddpress.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Traits;

/**
 * One model applied to one element: what a {@link Behaviour} works from. A parameter is evaluated
 * when first asked for, and rendered at most once. The engine implements this interface, and later
 * releases may add to it.
 */
public interface Call {
  /** The element; for a rule on {@code text()}, the text node. */
  XdmNode element();

  /** The classes, id, language and origin that the resulting node should carry. */
  Traits traits();

  /** The dialect of the ODD that the model comes from. */
  Dialect dialect();

  /** The names of the model's parameters, in order. */
  Set<String> parameters();

  /** A parameter's value: empty if not given, except that {@code content} is then the element. */
  XdmValue value(String parameter);

  /** A parameter's string value, without leading or trailing white space. */
  String text(String parameter);

  /** Whether a parameter is true, as a boolean or in words; {@code otherwise} if it is empty. */
  default boolean flag(String parameter, boolean otherwise) {
    String text = text(parameter);
    return text.isEmpty() ? otherwise : !Set.of("false", "no", "0").contains(text);
  }

  /** An attribute of the element, or the empty string. */
  default String attribute(String name) {
    return requireNonNullElse(element().attribute(name), "").strip();
  }

  /** The rendered {@code content} parameter, or the model's filled template if it has one. */
  List<Node> content();

  /** Whether {@link #content()} comes from a template or nested models, not from the parameter. */
  boolean hasMadeContent();

  /** A parameter, rendered. */
  List<Node> render(String parameter);

  /**
   * Renders a value: the element itself gives its children, other nodes are dispatched, and
   * attributes and atomic values are text.
   */
  List<Node> render(XdmValue value);

  /** A URI found at the element, with {@code prefixDef} and {@code xml:base} applied. */
  String resolve(String uri);

  /** The element that a pointer such as {@code #a} or {@code chars.xml#a} names. */
  Optional<XdmNode> follow(String pointer);

  /** The roles that the ODD gives an element. */
  default Set<Role> rolesOf(XdmNode element) {
    return Set.of();
  }

  /** A fact that the ODD's rules give of an element, as a call whose parameters say what it is. */
  default Optional<Call> fact(XdmNode element, String kind) {
    return Optional.empty();
  }

  /** The flow node that stands for an HTML element with these attributes and this content. */
  List<Node> markup(String name, Traits traits, Map<String, String> attributes, List<Node> content);

  /** Reports a fault at the element's place in the document. */
  void warn(String message);

  /** Reports a fault at the model's place in the ODD. */
  void warnOfModel(String message);
}
