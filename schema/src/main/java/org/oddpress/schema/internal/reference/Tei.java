package org.oddpress.schema.internal.reference;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import net.sf.saxon.sapling.Saplings;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.schema.internal.support.Trees;
import org.oddpress.schema.internal.vocabulary.Spec;

/** The few TEI elements that the reference documentation is made of. */
final class Tei {
  private Tei() {}

  /** An element whose content is strings, nodes and lists of them. */
  static SaplingElement of(String name, Object... content) {
    List<SaplingNode> nodes = new ArrayList<>();
    flatten(List.of(content), nodes);
    return Trees.element(Namespaces.TEI, name, nodes);
  }

  private static void flatten(Object content, List<SaplingNode> nodes) {
    if (content instanceof SaplingNode node) {
      nodes.add(node);
    } else if (content instanceof Collection<?> list) {
      list.forEach(item -> flatten(item, nodes));
    } else {
      nodes.add(Saplings.text(content.toString()));
    }
  }

  static List<Object> joined(List<?> items, String separator) {
    List<Object> joined = new ArrayList<>();
    for (Object item : items) {
      if (!joined.isEmpty()) {
        joined.add(separator);
      }
      joined.add(item);
    }
    return joined;
  }

  /** A list, or nothing if there are no items. */
  static List<Object> list(List<?> items) {
    return items.isEmpty() ? List.of() : List.of(of("list", items));
  }

  static SaplingElement ref(String target, Object content) {
    return of("ref", content).withAttr("target", target);
  }

  /** A line of its own, without the space between paragraphs. */
  static SaplingElement line(Object... content) {
    return of("ab", content).withAttr("style", "margin: 0 0 0.15em");
  }

  static SaplingElement bold(Object content) {
    return of("hi", content).withAttr("rend", "bold");
  }

  /** An attribute's value, set as code. */
  static SaplingElement code(XdmNode node, String attribute) {
    return of("val", Spaces.normalize(Elements.attribute(node, attribute)));
  }

  static List<Spec> sorted(Collection<Spec> specs) {
    return specs.stream()
        .sorted(Comparator.comparing(Spec::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }
}
