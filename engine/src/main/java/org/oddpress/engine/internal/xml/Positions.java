package org.oddpress.engine.internal.xml;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.TreeInfo;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.tree.tiny.TinyElementImpl;
import net.sf.saxon.tree.tiny.TinyNodeImpl;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.SourceNode;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;

/** Where the nodes of one tree stand in their files. It is kept with the tree. */
public final class Positions {
  private static final String KEY = "oddpress:positions";
  private static final int NUMBERS_IN_RANGE = 4;

  /** Saxon knows the files too, but is too slow at it for a book of thousands of includes. */
  private final TreeMap<Integer, Origin> byFirstNode = new TreeMap<>();

  private final Map<String, Origin> known = new HashMap<>();
  private Origin last;

  /** For each node in turn, the line and column of its start and of its end. */
  private int[] ranges;

  /** A file's address, and its name for messages. */
  private record Origin(String systemId, String name) {
    static Origin of(String systemId) {
      return new Origin(systemId, FileNames.of(Uris.parse(systemId)));
    }
  }

  Positions(String systemId, int expectedNodes) {
    last = Origin.of(systemId);
    byFirstNode.put(0, last);
    ranges = new int[NUMBERS_IN_RANGE * expectedNodes];
  }

  void start(int node, String systemId, int line, int column) {
    if (!systemId.equals(last.systemId())) {
      last = known.computeIfAbsent(systemId, Origin::of);
      byFirstNode.put(node, last);
    }
    if (NUMBERS_IN_RANGE * (node + 1) > ranges.length) {
      ranges = Arrays.copyOf(ranges, 2 * NUMBERS_IN_RANGE * (node + 1));
    }
    ranges[NUMBERS_IN_RANGE * node] = line;
    ranges[NUMBERS_IN_RANGE * node + 1] = column;
  }

  void end(int node, int line, int column) {
    ranges[NUMBERS_IN_RANGE * node + 2] = line;
    ranges[NUMBERS_IN_RANGE * node + 3] = column;
  }

  void attachTo(XdmNode document) {
    document.getUnderlyingNode().getTreeInfo().setUserData(KEY, this);
  }

  /** Null for a node that an expression has constructed. */
  private static @Nullable Positions ofTree(XdmNode node) {
    return node instanceof TreeNode known
        ? known.positions()
        : of(node.getUnderlyingNode().getTreeInfo());
  }

  static @Nullable Positions of(TreeInfo tree) {
    return (Positions) tree.getUserData(KEY);
  }

  private Origin origin(NodeInfo node) {
    if (byFirstNode.size() == 1) {
      return last;
    }
    NodeInfo element = node.getNodeKind() == Type.ELEMENT ? node : node.getParent();
    int number = element instanceof TinyNodeImpl tiny ? tiny.getNodeNumber() : 0;
    return requireNonNull(byFirstNode.floorEntry(number)).getValue();
  }

  /** Whether a node's tree was read from a file that includes no other. */
  static boolean isFromOneFile(XdmNode node) {
    Positions positions = ofTree(node);
    return positions != null && positions.byFirstNode.size() == 1;
  }

  /** The address of the file that a node stands in. */
  static @Nullable String systemId(XdmNode node) {
    NodeInfo info = node.getUnderlyingNode();
    Positions positions = ofTree(node);
    return positions == null ? info.getSystemId() : positions.origin(info).systemId();
  }

  /** The place that a message names: the end of the start tag. Nowhere for a constructed node. */
  public static Position of(XdmNode node) {
    NodeInfo info = node.getUnderlyingNode();
    Positions positions = ofTree(node);
    if (positions == null) {
      return Position.NOWHERE;
    }
    return new Position(
        positions.origin(info).name(),
        Math.max(0, info.getLineNumber()),
        Math.max(0, info.getColumnNumber()));
  }

  /** An element's id and range. */
  public static SourceNode identify(XdmNode node) {
    if (!(node.getUnderlyingNode() instanceof TinyElementImpl element)) {
      return SourceNode.NONE;
    }
    long id =
        ((element.getTree().getDocumentNumber() + 1) << Integer.SIZE) | element.getNodeNumber();
    Positions positions = ofTree(node);
    if (positions == null) {
      return new SourceNode(id, 0, 0, 0, 0);
    }
    int[] ranges = positions.ranges;
    int at = NUMBERS_IN_RANGE * element.getNodeNumber();
    return new SourceNode(id, ranges[at], ranges[at + 1], ranges[at + 2], ranges[at + 3]);
  }
}
