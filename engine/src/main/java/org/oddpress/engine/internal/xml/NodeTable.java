package org.oddpress.engine.internal.xml;

import java.util.Arrays;
import java.util.BitSet;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.TreeInfo;
import org.jspecify.annotations.Nullable;

/** The nodes of one tree, but for the attributes, in document order. One thread fills it. */
final class NodeTable {
  final TreeInfo tree;

  /** Keeps the hash codes of its nodes apart from those of other trees. */
  final int salt;

  TreeNode[] nodes;

  /** Those of the nodes, so that looking for a name need not fetch the nodes from memory. */
  int[] nameCodes;

  /** The codes of the names of its elements. */
  final BitSet names = new BitSet();

  private int size;

  /** The innermost node that has not been closed, and the last that has. */
  private @Nullable TreeNode open;

  private @Nullable TreeNode closed;

  NodeTable(TreeInfo tree, int room) {
    this.tree = tree;
    this.salt = (int) tree.getDocumentNumber() * 1_000_003;
    this.nodes = new TreeNode[room];
    this.nameCodes = new int[room];
  }

  /** Adds a node to the one that is open. It holds all that are added until it is closed. */
  @SuppressWarnings("ReferenceEquality") // There is one object for each node.
  TreeNode open(NodeInfo info, int kind, TreeNode.Name name, @Nullable String text) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      nameCodes = Arrays.copyOf(nameCodes, 2 * size);
    }
    TreeNode node = new TreeNode(info, kind, name, text, open, size, this);
    node.previous = closed != null && closed.parent == open ? closed : null;
    nameCodes[size] = node.nameCode;
    if (node.nameCode >= 0) {
      names.set(node.nameCode);
    }
    nodes[size++] = node;
    open = node;
    return node;
  }

  void close(TreeNode node) {
    node.lastIndex = size - 1;
    if (node.parent != null) {
      node.parent.namesBelow |= node.namesBelow | TreeNode.bitOf(node.nameCode);
    }
    closed = node;
    open = node.parent;
  }
}
