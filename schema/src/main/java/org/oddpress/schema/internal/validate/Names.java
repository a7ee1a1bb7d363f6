package org.oddpress.schema.internal.validate;

import com.thaiopensource.xml.util.Name;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;

/** Writes the names of elements and attributes for a message, the likeliest first. */
final class Names {
  /** The elements that give a text its structure, and that an encoder therefore means first. */
  private static final List<String> USUAL =
      Spaces.tokens(
          "p l item cell row div lg list table sp head body text rdg lem bibl sense entry line"
              + " person place msItem change ab");

  private static final int MOST_LISTED = 8;

  private Names() {}

  static Name of(XdmNode element) {
    return new Name(Elements.namespace(element), Elements.name(element));
  }

  static String tag(XdmNode element) {
    return "<" + element.getNodeName() + ">";
  }

  static boolean isUsual(Name element) {
    return USUAL.contains(element.getLocalName());
  }

  /** The usual ones first; among equals, those that a parent has more often. */
  static List<Name> likeliestFirst(Collection<Name> names, List<String> siblings) {
    Map<String, Integer> counts = new HashMap<>();
    siblings.forEach(name -> counts.merge(name, 1, Integer::sum));
    return names.stream()
        .sorted(
            Comparator.comparing((Name name) -> !isUsual(name))
                .thenComparing(name -> -counts.getOrDefault(name.getLocalName(), 0))
                .thenComparing(name -> USUAL.indexOf(name.getLocalName()))
                .thenComparing(Name::getLocalName, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Name::getNamespaceUri))
        .toList();
  }

  static List<Name> likeliestFirst(Collection<Name> names, XdmNode parent) {
    return likeliestFirst(names, Elements.children(parent).stream().map(Elements::name).toList());
  }

  static String element(Name name, XdmNode near) {
    String namespace = name.getNamespaceUri();
    boolean goesWithoutSaying =
        List.of("", Elements.namespace(near), Namespaces.TEI, Namespaces.EXAMPLES)
            .contains(namespace);
    return "<" + name.getLocalName() + ">" + (goesWithoutSaying ? "" : " in " + namespace);
  }

  static List<String> elements(Collection<Name> names, XdmNode parent) {
    return likeliestFirst(names, parent).stream().map(name -> element(name, parent)).toList();
  }

  /** An attribute's name as a document has it, if its namespace needs no declaring. */
  static String written(Name attribute) {
    return (attribute.getNamespaceUri().equals(Namespaces.XML) ? "xml:" : "")
        + attribute.getLocalName();
  }

  static List<String> attributes(Collection<Name> names) {
    return names.stream()
        .map(
            name ->
                "@"
                    + written(name)
                    + (List.of("", Namespaces.XML).contains(name.getNamespaceUri())
                        ? ""
                        : " in " + name.getNamespaceUri()))
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }

  static boolean areFew(Collection<?> names) {
    return names.size() <= MOST_LISTED;
  }

  static String list(List<String> words, String conjunction) {
    if (!areFew(words)) {
      int shown = MOST_LISTED - 2;
      return "%s %s %s more"
          .formatted(String.join(", ", words.subList(0, shown)), conjunction, words.size() - shown);
    }
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
  }
}
