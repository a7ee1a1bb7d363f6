package org.oddpress.engine.internal.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.xml.Elements;

/**
 * The ids that several members of a corpus have in common. Each member was written by itself, so
 * its pointers mean its own elements, and all but the first of these get ids with the member's
 * number.
 */
final class MemberIds {
  /** Each member's elements by the pointers to them as they are written. */
  private final Map<XdmNode, Map<String, XdmNode>> byMember = new HashMap<>();

  private final Map<XdmNode, String> renamed = new HashMap<>();
  private final Map<String, XdmNode> byNewPointer = new HashMap<>();

  MemberIds(XdmNode document) {
    List<XdmNode> members =
        Elements.hasRepeatedIds(document)
            ? Elements.descendants(Elements.root(document), "TEI")
            : List.of();
    for (XdmNode member : members) {
      Map<String, XdmNode> own = new HashMap<>();
      byMember.put(member, own);
      for (XdmNode element : Elements.descendants(member)) {
        String id = Elements.attribute(element, Elements.XML_ID);
        if (!id.isEmpty()
            && own.putIfAbsent("#" + id, element) == null
            && !Elements.byId(document, id).equals(Optional.of(element))) {
          String unique = id + "--" + byMember.size();
          renamed.put(element, unique);
          byNewPointer.put("#" + unique, element);
        }
      }
    }
  }

  boolean isEmpty() {
    return renamed.isEmpty();
  }

  String id(XdmNode element, String written) {
    return isEmpty() || written.isEmpty() ? written : renamed.getOrDefault(element, written);
  }

  /** The element of a node's own member that a pointer means. */
  Optional<XdmNode> follow(String pointer, XdmNode at) {
    if (isEmpty()) {
      return Optional.empty();
    }
    for (XdmNode above = at; above != null; above = above.getParent()) {
      XdmNode found = byMember.getOrDefault(above, Map.of()).get(pointer);
      if (found != null) {
        return Optional.of(found);
      }
    }
    return Optional.ofNullable(byNewPointer.get(pointer));
  }
}
