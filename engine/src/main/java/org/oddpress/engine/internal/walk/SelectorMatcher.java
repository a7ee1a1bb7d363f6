package org.oddpress.engine.internal.walk;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.internal.css.Selector;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;

/**
 * Finds the elements of a text that a selector matches. Each step of a selector takes one pass over
 * them, so the time grows in step with the text. A class is a word of {@code @rend}.
 */
final class SelectorMatcher {
  private final List<Entry> entries = new ArrayList<>();

  /**
   * An element, and where it stands. Other elements are given by their index, or by -1 for none.
   */
  private static final class Entry {
    final XdmNode element;
    final int parent;
    final String language;
    int previous = -1;
    int place = 1;
    int siblings = 1;
    int placeOfType = 1;
    int siblingsOfType = 1;

    Entry(XdmNode element, int parent, String language) {
      this.element = element;
      this.parent = parent;
      this.language = language;
    }
  }

  SelectorMatcher(XdmNode root) {
    entries.add(new Entry(root, -1, Elements.language(root)));
    // Each element comes after its parent and its earlier siblings, which is all that a pass needs.
    for (int i = 0; i < entries.size(); i++) {
      addChildren(i);
    }
  }

  private void addChildren(int parent) {
    List<XdmNode> children = Elements.children(entries.get(parent).element);
    Map<QName, Integer> counts = new HashMap<>();
    int first = entries.size();
    for (XdmNode child : children) {
      String language =
          requireNonNullElse(
              child.getAttributeValue(Elements.XML_LANG), entries.get(parent).language);
      Entry entry = new Entry(child, parent, language);
      entry.previous = entries.size() == first ? -1 : entries.size() - 1;
      entry.place = entries.size() - first + 1;
      entry.siblings = children.size();
      entry.placeOfType = counts.merge(child.getNodeName(), 1, Integer::sum);
      entries.add(entry);
    }
    for (Entry entry : entries.subList(first, entries.size())) {
      entry.siblingsOfType = counts.getOrDefault(entry.element.getNodeName(), 1);
    }
  }

  /** A prefix that is not among those given stands for any namespace. */
  List<XdmNode> matches(Selector selector, Map<String, String> prefixes) {
    BitSet matched = null;
    for (Selector.Step step : selector.steps()) {
      BitSet candidates = matched == null ? everything() : related(matched, step.combinator());
      matched = new BitSet();
      for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
        if (holdAll(step.tests(), entries.get(i), prefixes)) {
          matched.set(i);
        }
      }
    }
    return requireNonNull(matched).stream().mapToObj(i -> entries.get(i).element).toList();
  }

  private BitSet everything() {
    BitSet all = new BitSet();
    all.set(0, entries.size());
    return all;
  }

  private BitSet related(BitSet matched, Selector.Combinator combinator) {
    boolean downwards =
        combinator == Selector.Combinator.CHILD || combinator == Selector.Combinator.DESCENDANT;
    boolean atAnyDistance =
        combinator == Selector.Combinator.DESCENDANT
            || combinator == Selector.Combinator.LATER_SIBLING;
    BitSet related = new BitSet();
    for (int i = 0; i < entries.size(); i++) {
      int other = downwards ? entries.get(i).parent : entries.get(i).previous;
      if (other >= 0 && (matched.get(other) || (atAnyDistance && related.get(other)))) {
        related.set(i);
      }
    }
    return related;
  }

  private static boolean holdAll(
      List<Selector.Test> tests, Entry entry, Map<String, String> prefixes) {
    for (Selector.Test test : tests) {
      if (!holds(test, entry, prefixes)) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(Selector.Test test, Entry entry, Map<String, String> prefixes) {
    XdmNode element = entry.element;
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
    } else if (test instanceof Selector.Nth nth) {
      int place = nth.ofType() ? entry.placeOfType : entry.place;
      int count = nth.ofType() ? entry.siblingsOfType : entry.siblings;
      return nth.accepts(nth.fromEnd() ? count + 1 - place : place);
    } else if (test instanceof Selector.Language language) {
      return language.accepts(entry.language);
    } else if (test instanceof Selector.Not not) {
      return !holdAll(not.tests(), entry, prefixes);
    } else if (test == Selector.State.EMPTY) {
      return element
          .select(Steps.child())
          .noneMatch(
              child ->
                  child.getNodeKind() == XdmNodeKind.ELEMENT
                      || child.getNodeKind() == XdmNodeKind.TEXT);
    }
    return test == Selector.State.ROOT && entry.parent < 0;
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
