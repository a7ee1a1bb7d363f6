package org.oddpress.engine.internal.xml;

import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NameOfNode;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.tree.tiny.TinyNodeImpl;
import net.sf.saxon.tree.tiny.TinyTree;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.SourceNode;

/** Gives a {@link TreeNode} to each node of a tree that an expression has constructed. */
final class MirroredTree {
  private static final String KEY = "oddpress:nodes";

  private final NodeTable table;

  /** By their numbers in Saxon's tree, which has one number for an element and its only text. */
  private final @Nullable TreeNode[] byNumber;

  private MirroredTree(TinyTree tree) {
    table = new NodeTable(tree, tree.getNumberOfNodes());
    byNumber = new TreeNode[tree.getNumberOfNodes()];
    add(tree.getNode(0));
  }

  /** Null for a node that is not in a compact tree, such as an attribute with no element. */
  static @Nullable TreeNode nodeFor(NodeInfo info) {
    if (!(info.getTreeInfo() instanceof TinyTree tree)) {
      return null;
    }
    if (info instanceof TinyNodeImpl tiny && info.getNodeKind() != Type.ATTRIBUTE) {
      @Nullable TreeNode[] byNumber = of(tree).byNumber;
      return tiny.getNodeNumber() < byNumber.length ? byNumber[tiny.getNodeNumber()] : null;
    }
    TreeNode element = info.getParent() == null ? null : nodeFor(info.getParent());
    if (element == null) {
      return null;
    }
    return switch (info.getNodeKind()) {
      case Type.ATTRIBUTE -> element.attributeNode(info.getFingerprint());
      case Type.TEXT -> element.firstChild();
      default -> null;
    };
  }

  private static MirroredTree of(TinyTree tree) {
    synchronized (tree) {
      if (tree.getUserData(KEY) instanceof MirroredTree known) {
        return known;
      }
      MirroredTree mirror = new MirroredTree(tree);
      tree.setUserData(KEY, mirror);
      return mirror;
    }
  }

  private void add(NodeInfo info) {
    int kind = info.getNodeKind();
    boolean holdsNodes = kind == Type.ELEMENT || kind == Type.DOCUMENT;
    TreeNode node = table.open(info, kind, nameOf(info), holdsNodes ? null : info.getStringValue());
    if (info instanceof TinyNodeImpl tiny) {
      byNumber[tiny.getNodeNumber()] = node;
    }
    if (kind == Type.ELEMENT) {
      node.range = new SourceNode(node.id(), 0, 0, 0, 0);
      node.attributes = attributes(node);
    }
    if (holdsNodes) {
      info.children().forEach(this::add);
    }
    table.close(node);
  }

  private static TreeNode[] attributes(TreeNode element) {
    List<TreeNode> attributes = new ArrayList<>();
    AxisIterator all = element.getUnderlyingNode().iterateAxis(AxisInfo.ATTRIBUTE);
    for (NodeInfo info = all.next(); info != null; info = all.next()) {
      attributes.add(element.newAttribute(info, nameOf(info), info.getStringValue()));
    }
    return attributes.toArray(new TreeNode[0]);
  }

  private static TreeNode.Name nameOf(NodeInfo info) {
    return info.getFingerprint() < 0
        ? TreeNode.Name.NONE
        : TreeNode.Name.of(NameOfNode.makeName(info));
  }
}
