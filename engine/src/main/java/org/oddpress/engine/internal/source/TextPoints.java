package org.oddpress.engine.internal.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;
import net.sf.saxon.sapling.Saplings;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;

/**
 * Points inside text nodes. Each is an empty element of no document, so that rules can treat it as
 * they would an anchor. The walk sets it into its text.
 */
public final class TextPoints {
  private final Map<XdmNode, TreeMap<Integer, XdmNode>> byText = new HashMap<>();
  private final Map<XdmNode, Place> places = new HashMap<>();

  private record Place(XdmNode text, int offset) {}

  /** The text nodes from the start of a node to the end of its document. */
  static Stream<XdmNode> textsFrom(XdmNode node) {
    return node.select(
            Steps.descendantOrSelf(Predicates.isText()).cat(Steps.following(Predicates.isText())))
        .map(XdmNode.class::cast);
  }

  /**
   * The point some characters after the start of a node. Where two texts meet, an end belongs to
   * the first.
   */
  Optional<XdmNode> after(XdmNode node, int characters, boolean isEnd) {
    int rest = characters;
    for (Iterator<XdmNode> texts = textsFrom(node).iterator(); rest >= 0 && texts.hasNext(); ) {
      XdmNode text = texts.next();
      String words = text.getStringValue();
      int length = words.codePointCount(0, words.length());
      if (rest < length || (isEnd && rest == length)) {
        return Optional.of(at(text, words.offsetByCodePoints(0, rest)));
      }
      rest -= length;
    }
    return Optional.empty();
  }

  private XdmNode at(XdmNode text, int offset) {
    XdmNode point =
        byText
            .computeIfAbsent(text, unused -> new TreeMap<>())
            .computeIfAbsent(offset, unused -> newPoint(text.getProcessor()));
    places.put(point, new Place(text, offset));
    return point;
  }

  private static XdmNode newPoint(Processor processor) {
    try {
      return Saplings.elem(new QName(Namespaces.TEI, "anchor")).toXdmNode(processor);
    } catch (SaxonApiException e) {
      throw new IllegalStateException(e);
    }
  }

  public boolean isEmpty() {
    return byText.isEmpty();
  }

  /** The points in a text node by their offsets. */
  public Map<Integer, XdmNode> in(XdmNode text) {
    Map<Integer, XdmNode> found = byText.isEmpty() ? null : byText.get(text);
    return found == null ? Map.of() : found;
  }

  /** The texts between two elements or points. One that a point cuts is given as a string. */
  List<XdmItem> between(XdmNode first, XdmNode last) {
    Place start = places.getOrDefault(first, new Place(first, 0));
    Place end = places.getOrDefault(last, new Place(last, 0));
    List<XdmItem> texts = new ArrayList<>();
    for (XdmNode text : Elements.textsBetween(start.text(), end.text())) {
      String words = text.getStringValue();
      int from = text.equals(start.text()) ? start.offset() : 0;
      int to = text.equals(end.text()) ? Math.max(from, end.offset()) : words.length();
      texts.add(to - from == words.length() ? text : new XdmAtomicValue(words.substring(from, to)));
    }
    return texts;
  }
}
