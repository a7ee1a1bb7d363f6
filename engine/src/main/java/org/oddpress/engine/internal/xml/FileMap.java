package org.oddpress.engine.internal.xml;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.tree.tiny.TinyNodeImpl;
import net.sf.saxon.type.Type;

/**
 * Which file each part of a tree came from. Saxon knows too, but goes through all the parts for
 * each answer, which is too slow for a book of thousands of includes.
 */
final class FileMap {
  private final TreeMap<Integer, Origin> byFirstNode = new TreeMap<>();
  private final Map<String, Origin> known = new HashMap<>();
  private Origin last;

  /** A file's address, and its name for messages. */
  record Origin(String systemId, String name) {
    static Origin of(String systemId) {
      return new Origin(systemId, Positions.name(Uris.parse(systemId)));
    }
  }

  FileMap(String systemId) {
    last = Origin.of(systemId);
    byFirstNode.put(0, last);
  }

  /** Says, while the tree is being built, where the nodes from this one on come from. */
  void from(int node, String systemId) {
    if (!systemId.equals(last.systemId())) {
      last = known.computeIfAbsent(systemId, Origin::of);
      byFirstNode.put(node, last);
    }
  }

  Origin of(NodeInfo node) {
    if (byFirstNode.size() == 1) {
      return last;
    }
    NodeInfo element = node.getNodeKind() == Type.ELEMENT ? node : node.getParent();
    return requireNonNull(
            byFirstNode.floorEntry(element instanceof TinyNodeImpl tiny ? tiny.getNodeNumber() : 0))
        .getValue();
  }
}
