package org.oddpress.engine.internal.query;

import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;

/** One step of a path, which holds if it leads to a node for which the rest does. */
final class PathStep implements Shortcut {
  /** In place of a fingerprint: any element, or on the attribute axis any attribute. */
  static final int ANY_NAME = -1;

  static final int ANY_NODE = -2;
  static final int TEXT = -3;

  private final int axis;
  private final int test;
  private final boolean onlyFirst;

  /** The filters of this step, and all that follows it. */
  private final @Nullable Shortcut rest;

  private final @Nullable PathStep next;

  PathStep(
      int axis, int test, boolean onlyFirst, @Nullable Shortcut rest, @Nullable PathStep next) {
    this.next = next;
    this.axis = axis;
    this.test = test;
    this.onlyFirst = onlyFirst;
    this.rest = rest;
  }

  @Override
  public Answer test(NodeInfo from, Scope scope) {
    if (axis == AxisInfo.SELF
        || axis == AxisInfo.PARENT
        || axis == AxisInfo.ANCESTOR
        || axis == AxisInfo.ANCESTOR_OR_SELF) {
      boolean climbs = axis == AxisInfo.ANCESTOR || axis == AxisInfo.ANCESTOR_OR_SELF;
      for (NodeInfo node =
              axis == AxisInfo.PARENT || axis == AxisInfo.ANCESTOR ? from.getParent() : from;
          node != null;
          node = climbs ? node.getParent() : null) {
        if (matches(node)) {
          Answer answer = rest == null ? Answer.YES : rest.test(node, scope);
          if (answer != Answer.NO || onlyFirst) {
            return answer;
          }
        }
      }
      return Answer.NO;
    }
    if (axis == AxisInfo.ATTRIBUTE
        && test >= 0
        && from instanceof net.sf.saxon.tree.tiny.TinyElementImpl element) {
      String value = element.getAttributeValue(test);
      if (value == null || rest == null || rest instanceof Comparison) {
        return Answer.of(
            value != null
                && (!(rest instanceof Comparison comparison) || comparison.holdsFor(value)));
      }
    }
    AxisIterator nodes = from.iterateAxis(axis);
    for (NodeInfo node = nodes.next(); node != null; node = nodes.next()) {
      if (matches(node)) {
        Answer answer = rest == null ? Answer.YES : rest.test(node, scope);
        if (answer != Answer.NO || onlyFirst) {
          return answer;
        }
      }
    }
    return Answer.NO;
  }

  /** All that a last step along the child or the attribute axis leads to. */
  List<NodeInfo> select(NodeInfo from) {
    List<NodeInfo> found = new ArrayList<>(2);
    AxisIterator nodes = from.iterateAxis(axis);
    for (NodeInfo node = nodes.next();
        node != null && (!onlyFirst || found.isEmpty());
        node = nodes.next()) {
      if (matches(node)) {
        found.add(node);
      }
    }
    return found;
  }

  /** Whether the path that begins here can lead to no more than one node. */
  boolean leadsToOne() {
    return (onlyFirst
            || axis == AxisInfo.SELF
            || axis == AxisInfo.PARENT
            || (axis == AxisInfo.ATTRIBUTE && test >= 0))
        && (next == null || next.leadsToOne());
  }

  boolean isSelection() {
    return rest == null && (axis == AxisInfo.CHILD || axis == AxisInfo.ATTRIBUTE);
  }

  private boolean matches(NodeInfo node) {
    if (test == ANY_NODE || test == TEXT) {
      return test == ANY_NODE || node.getNodeKind() == Type.TEXT;
    }
    return node.getNodeKind() == (axis == AxisInfo.ATTRIBUTE ? Type.ATTRIBUTE : Type.ELEMENT)
        && (test == ANY_NAME || node.getFingerprint() == test);
  }

  /** The end of a path that is compared with {@code =} or {@code !=} to some strings. */
  record Comparison(List<String> literals, boolean equal) implements Shortcut {
    boolean holdsFor(String value) {
      for (int i = 0; i < literals.size(); i++) {
        if (literals.get(i).equals(value) == equal) {
          return true;
        }
      }
      return false;
    }

    @Override
    public Answer test(NodeInfo node, Scope scope) {
      return Answer.of(holdsFor(node.getStringValue()));
    }
  }
}
