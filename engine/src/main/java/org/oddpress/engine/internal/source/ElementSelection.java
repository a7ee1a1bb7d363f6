package org.oddpress.engine.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.internal.css.Selector;
import org.oddpress.engine.internal.css.SelectorMatcher;
import org.oddpress.engine.internal.css.Subject;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;

/** Finds the elements of a text that a selector matches. A class is a word of {@code @rend}. */
final class ElementSelection {
  private final List<Subject<XdmNode>> elements = new ArrayList<>();

  ElementSelection(XdmNode root) {
    elements.add(Subject.root(root, Elements.language(root)));
    for (int i = 0; i < elements.size(); i++) {
      Subject<XdmNode> parent = elements.get(i);
      elements.addAll(
          parent.children(
              Elements.children(parent.value),
              XdmNode::getNodeName,
              child -> Elements.attribute(child, Elements.XML_LANG)));
    }
  }

  /** A prefix that is not among those given stands for any namespace. */
  List<XdmNode> matches(Selector selector, Map<String, String> prefixes) {
    SelectorMatcher<XdmNode> matcher =
        new SelectorMatcher<>((test, element) -> holds(test, element, prefixes));
    return elements.stream()
        .filter(element -> matcher.matches(selector, element))
        .map(element -> element.value)
        .toList();
  }

  private static boolean holds(Selector.Test test, XdmNode element, Map<String, String> prefixes) {
    if (test instanceof Selector.Name name) {
      return hasName(element, name, prefixes);
    } else if (test instanceof Selector.Id id) {
      return Elements.attribute(element, Elements.XML_ID).equals(id.id());
    } else if (test instanceof Selector.ClassName name) {
      return Elements.tokens(element, "rend").contains(name.name());
    } else if (test instanceof Selector.Attribute wanted) {
      return element
          .select(Steps.attribute())
          .anyMatch(
              attribute ->
                  hasName(attribute, wanted.name(), prefixes)
                      && wanted.accepts(attribute.getStringValue()));
    }
    return test == Selector.State.EMPTY
        && element.getStringValue().isEmpty()
        && Elements.children(element).isEmpty();
  }

  private static boolean hasName(XdmNode node, Selector.Name name, Map<String, String> prefixes) {
    if (!name.local().equals("*") && !name.local().equals(Elements.name(node))) {
      return false;
    }
    String namespace = node.getNodeName().getNamespace();
    return switch (name.prefix()) {
      case "" -> namespace.isEmpty();
      case "xml" -> namespace.equals(Namespaces.XML);
      default -> prefixes.getOrDefault(name.prefix(), namespace).equals(namespace);
    };
  }
}
