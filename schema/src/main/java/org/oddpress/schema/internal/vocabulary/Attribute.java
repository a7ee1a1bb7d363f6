package org.oddpress.schema.internal.vocabulary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;

/**
 * An attribute as one element or class has it.
 *
 * @param owner the key of the element or class that declared or last changed it
 * @param lists the {@code attList} elements around it, from the outermost choice inwards
 */
public record Attribute(Declaration declaration, String owner, List<XdmNode> lists) {
  /** How RELAX NG names all the attributes of a class, or one of them. */
  public static final Pattern PATTERN_NAME = Pattern.compile("(.+)\\.attribute(?:s|\\.(.+))");

  /** Real ODDs use these without declaring them. */
  private static final Map<String, String> KNOWN_PREFIXES =
      Map.of("xml", Namespaces.XML, "xlink", "http://www.w3.org/1999/xlink");

  /** The pattern of an external module that an {@code attRef} names; empty for a real attribute. */
  public String externalPattern() {
    XdmNode first = declaration.first();
    return Elements.is(first, "attRef") ? Elements.attribute(first, "name") : "";
  }

  public String ident() {
    return declaration.ident();
  }

  /** The last part of its pattern's name. */
  public String patternName() {
    return ident().replace(":", "");
  }

  public QName name() {
    String name = declaration.name();
    int colon = name.indexOf(':');
    String namespace = declaration.property("ns");
    if (colon < 0) {
      return new QName(namespace, name);
    }
    String prefix = name.substring(0, colon);
    if (namespace.isEmpty()) {
      namespace =
          Elements.prefixes(declaration.first()).getOrDefault(prefix, KNOWN_PREFIXES.get(prefix));
    }
    if (namespace == null) {
      throw new InputException(
          declaration.position(),
          "the prefix of ident=\""
              + name
              + "\" is not declared; give the attribute's namespace in @ns");
    }
    return new QName(prefix, namespace, name.substring(colon + 1));
  }

  /** Of some attributes, those that lie in a list at a depth of nesting, by that list. */
  public static Map<XdmNode, List<Attribute>> byList(List<Attribute> attributes, int depth) {
    return attributes.stream()
        .filter(one -> one.lists().size() > depth)
        .collect(
            Collectors.groupingBy(
                one -> one.lists().get(depth), LinkedHashMap::new, Collectors.toList()));
  }

  /** Whether the innermost list that has both is a choice. */
  public boolean excludes(Attribute other) {
    return !equals(other)
        && lists.stream()
            .filter(other.lists::contains)
            .reduce((unused, inner) -> inner)
            .filter(list -> Elements.attribute(list, "org").equals("choice"))
            .isPresent();
  }

  public boolean isRequired() {
    return declaration.property("usage").equals("req");
  }
}
