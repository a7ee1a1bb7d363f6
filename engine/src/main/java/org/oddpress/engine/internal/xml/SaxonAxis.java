package org.oddpress.engine.internal.xml;

import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NameTest;
import net.sf.saxon.pattern.NodePredicate;
import net.sf.saxon.tree.NamespaceNode;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.tree.iter.EmptyIterator;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;

/** Takes Saxon along an axis of a document that has been read. */
final class SaxonAxis implements AxisIterator {
  private static final int[] ANY_NAME = {};

  private final TreeNode start;
  private final int axis;
  private final NodePredicate test;

  /** The name that the test asks of an element; none if it asks for anything else. */
  private final int[] names;

  /** The node that it has come to; null at its end. */
  private @Nullable TreeNode current;

  private boolean hasBegun;
  private int attributesPassed;

  private SaxonAxis(TreeNode start, int axis, NodePredicate test) {
    this.start = start;
    this.axis = axis;
    this.test = test;
    this.current = start;
    this.names =
        test instanceof NameTest name && name.getPrimitiveType() == Type.ELEMENT
            ? new int[] {name.getFingerprint()}
            : ANY_NAME;
  }

  /** The axis is one of the constants of {@link AxisInfo}. */
  static AxisIterator from(TreeNode start, int axis, NodePredicate test) {
    if (axis != AxisInfo.NAMESPACE) {
      return new SaxonAxis(start, axis, test);
    }
    return start.isElement()
        ? NamespaceNode.makeIterator(start.getUnderlyingNode(), test)
        : EmptyIterator.ofNodes();
  }

  @Override
  public @Nullable NodeInfo next() {
    while (current != null) {
      current = hasBegun ? after(current) : first();
      hasBegun = true;
      if (current != null && passes(current)) {
        return current.getUnderlyingNode();
      }
    }
    return null;
  }

  private boolean passes(TreeNode node) {
    return names.length == 0
        ? test.test(node.getUnderlyingNode())
        : node.nameCode == names[0] && node.isElement();
  }

  private @Nullable TreeNode first() {
    return switch (axis) {
      case AxisInfo.SELF, AxisInfo.ANCESTOR_OR_SELF, AxisInfo.DESCENDANT_OR_SELF -> start;
      case AxisInfo.PARENT -> start.parent;
      case AxisInfo.CHILD -> start.firstChild();
      case AxisInfo.FOLLOWING -> between(start.lastIndex, start.at(0).lastIndex);
      case AxisInfo.PRECEDING_OR_ANCESTOR -> start.isAttribute() ? start.parent : after(start);
      default -> after(start);
    };
  }

  private @Nullable TreeNode after(TreeNode node) {
    return switch (axis) {
      case AxisInfo.ANCESTOR, AxisInfo.ANCESTOR_OR_SELF -> node.parent;
      case AxisInfo.CHILD, AxisInfo.FOLLOWING_SIBLING -> node.nextSibling();
      case AxisInfo.PRECEDING_SIBLING -> node.previousSibling();
      case AxisInfo.DESCENDANT, AxisInfo.DESCENDANT_OR_SELF -> between(node.index, start.lastIndex);
      case AxisInfo.FOLLOWING -> between(node.index, start.at(0).lastIndex);
      case AxisInfo.PRECEDING -> preceding(node.index);
      case AxisInfo.PRECEDING_OR_ANCESTOR -> node.index > 0 ? node.at(node.index - 1) : null;
      case AxisInfo.ATTRIBUTE ->
          attributesPassed < start.attributeCount() ? start.attributeAt(attributesPassed++) : null;
      default -> null;
    };
  }

  /** The first node that may pass, after one index and up to another. */
  private @Nullable TreeNode between(int after, int last) {
    int index = start.nextIndex(names, after + 1, last);
    return index <= last ? start.at(index) : null;
  }

  /** The last node before an index that is no ancestor of the start. */
  private @Nullable TreeNode preceding(int before) {
    for (int index = before - 1; index > 0; index--) {
      if (start.at(index).lastIndex < start.index) {
        return start.at(index);
      }
    }
    return null;
  }
}
