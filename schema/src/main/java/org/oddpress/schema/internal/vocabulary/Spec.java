package org.oddpress.schema.internal.vocabulary;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.xml.Elements;

/**
 * An element, class, macro or datatype of a schema.
 *
 * @param key its ident, unless an element in another namespace has that already
 * @param leftOut the attributes of a class that its {@code classRef} did not select
 */
public record Spec(
    Kind kind, String key, String namespace, Declaration declaration, Set<String> leftOut) {
  /** What is specified. */
  public enum Kind {
    ELEMENT,
    MODEL_CLASS,
    ATTRIBUTE_CLASS,
    MACRO,
    DATATYPE;

    static Optional<Kind> of(XdmNode node) {
      boolean hasAttributes =
          Elements.attribute(node, "type").equals("atts")
              || !Elements.children(node, "attList").isEmpty();
      return switch (Elements.name(node)) {
        case "elementSpec" -> Optional.of(ELEMENT);
        case "classSpec" -> Optional.of(hasAttributes ? ATTRIBUTE_CLASS : MODEL_CLASS);
        case "macroSpec" -> Optional.of(MACRO);
        case "dataSpec" -> Optional.of(DATATYPE);
        default -> Optional.empty();
      };
    }
  }

  Spec with(Declaration changed) {
    return new Spec(kind, key, namespace, changed, leftOut);
  }

  public boolean isElement() {
    return kind == Kind.ELEMENT;
  }

  public String module() {
    return declaration.property("module");
  }

  /** An element's local name in documents. */
  public String name() {
    String name = declaration.name();
    return name.substring(name.indexOf(':') + 1);
  }

  /** The classes that it is a direct member of, whether or not the schema has them. */
  public Set<String> classes() {
    Set<String> keys = new LinkedHashSet<>();
    for (XdmNode classes : declaration.all("classes")) {
      if (Mode.of(classes) != Mode.CHANGE) {
        keys.clear();
      }
      for (XdmNode member : Elements.children(classes, "memberOf")) {
        if (Mode.of(member) == Mode.DELETE) {
          keys.remove(Elements.attribute(member, "key"));
        } else {
          keys.add(Elements.attribute(member, "key"));
        }
      }
    }
    return keys;
  }
}
