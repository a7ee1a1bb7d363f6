package org.oddpress.engine.internal.xml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.sf.saxon.Configuration;
import net.sf.saxon.om.GenericTreeInfo;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;

/** What is known of a document that has been read, beside its nodes. */
final class SourceTree extends GenericTreeInfo {
  /** The first element that has each id. */
  final Map<String, TreeNode> byId = new HashMap<>();

  boolean hasRepeatedIds;

  /** The values of its attributes that end in a round bracket. */
  final List<String> bracketed = new ArrayList<>();

  /** The addresses of its files, each by the index of the element from which on it holds. */
  final TreeMap<Integer, String> files = new TreeMap<>();

  /** The namespaces in scope, for each element that has others than its parent. */
  final Map<TreeNode, NamespaceMap> namespaces = new HashMap<>();

  SourceTree(Configuration configuration, String systemId) {
    super(configuration);
    setSystemId(systemId);
    files.put(0, systemId);
  }

  /** Null for a node that an expression has constructed. */
  static @Nullable SourceTree of(XdmNode node) {
    return node.getUnderlyingNode().getTreeInfo() instanceof SourceTree tree ? tree : null;
  }

  /** The address of the file that a node stands in. */
  String fileOf(TreeNode node) {
    if (files.size() == 1) {
      return getSystemId();
    }
    TreeNode element = node.isElement() || node.parent == null ? node : node.parent;
    return requireNonNull(files.floorEntry(element.index)).getValue();
  }

  NamespaceMap namespacesAt(TreeNode element) {
    for (TreeNode node = element; node != null; node = node.parent) {
      NamespaceMap inScope = namespaces.get(node);
      if (inScope != null) {
        return inScope;
      }
    }
    return NamespaceMap.emptyMap();
  }

  @Override
  public @Nullable NodeInfo selectID(String id, boolean getParent) {
    TreeNode element = byId.get(id);
    return element == null ? null : element.getUnderlyingNode();
  }
}
