package org.oddpress.engine.internal.xml;

import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.SourceNode;

/** Where nodes stand in their files. */
public final class Positions {
  private Positions() {}

  /** Whether a node's tree was read from a file that includes no other. */
  static boolean isFromOneFile(XdmNode node) {
    SourceTree tree = SourceTree.of(node);
    return tree != null && tree.files.size() == 1;
  }

  /** The address of the file that a node stands in. */
  static @Nullable String systemId(XdmNode node) {
    return node.getUnderlyingNode().getSystemId();
  }

  /** The place that a message names: the end of the start tag. Nowhere for a constructed node. */
  public static Position of(XdmNode node) {
    if (node instanceof TreeNode known) {
      return known.position;
    }
    return node.getUnderlyingNode() instanceof SaxonNode read
        ? read.node.position
        : Position.NOWHERE;
  }

  /** An element's id and range. */
  public static SourceNode identify(XdmNode node) {
    TreeNode known = TreeNode.of(node);
    return known == null ? SourceNode.NONE : known.range;
  }
}
