package org.oddpress.engine.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.xml.TreeNode;

/** The nodes along an axis that pass a test, the nearest first. */
final class Step extends Expr.Streamed {
  /** The axes of XPath, but for that of namespaces. */
  enum Axis {
    SELF,
    CHILD,
    ATTRIBUTE,
    DESCENDANT,
    DESCENDANT_OR_SELF,
    FOLLOWING_SIBLING,
    FOLLOWING,
    PARENT,
    ANCESTOR,
    ANCESTOR_OR_SELF,
    PRECEDING_SIBLING,
    PRECEDING;

    boolean isBackwards() {
      return compareTo(PARENT) > 0;
    }
  }

  /**
   * Which nodes are meant.
   *
   * @param kinds a bit for each kind of node
   * @param names the numbers of the names that they may have; none for any name
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never changed or compared.
  record NodeTest(int kinds, int[] names) {
    static final NodeTest ANY = new NodeTest(-1, new int[0]);

    static NodeTest of(int kind, int... names) {
      return new NodeTest(1 << kind, names);
    }

    boolean matches(TreeNode node) {
      if ((kinds & (1 << node.kind)) == 0) {
        return false;
      }
      for (int name : names) {
        if (name == node.nameCode) {
          return true;
        }
      }
      return names.length == 0;
    }
  }

  final Axis axis;
  private final NodeTest test;

  /** Whether it leads to one node at most. */
  final boolean isSingle;

  /** The {@link TreeNode#bitOf bits} of the names that it looks for; 0 if any will do. */
  private final long nameBits;

  Step(Axis axis, NodeTest test) {
    super(Kind.NODES);
    this.axis = axis;
    this.test = test;
    long bits = 0;
    for (int name : test.names) {
      bits |= TreeNode.bitOf(name);
    }
    this.nameBits = bits;
    this.isSingle =
        axis == Axis.SELF
            || axis == Axis.PARENT
            || (axis == Axis.ATTRIBUTE && test.names.length == 1);
  }

  Step along(Axis other) {
    return new Step(other, test);
  }

  /** The same expressions, but with one step for any that follow each other and can be joined. */
  static List<Expr> joinNeighbours(List<Expr> all, BiFunction<Step, Step, @Nullable Step> join) {
    List<Expr> joined = new ArrayList<>();
    for (Expr next : all) {
      int last = joined.size() - 1;
      Step both =
          last >= 0 && joined.get(last) instanceof Step one && next instanceof Step other
              ? join.apply(one, other)
              : null;
      if (both == null) {
        joined.add(next);
      } else {
        joined.set(last, both);
      }
    }
    return joined;
  }

  /** One step to the nodes of both; null unless they differ only in their names. */
  @Nullable Step joinedWith(Step other) {
    return axis.isBackwards() ? null : eitherThisOr(other);
  }

  /** The same where the order of the nodes does not matter. */
  @Nullable Step eitherThisOr(Step other) {
    if (axis != other.axis
        || test.kinds != other.test.kinds
        || test.names.length == 0
        || other.test.names.length == 0) {
      return null;
    }
    int[] names = Arrays.copyOf(test.names, test.names.length + other.test.names.length);
    System.arraycopy(other.test.names, 0, names, test.names.length, other.test.names.length);
    return new Step(axis, new NodeTest(test.kinds, names));
  }

  @Override
  boolean isInOrder() {
    return !axis.isBackwards();
  }

  @Override
  Object value(Frame frame, Object focus) {
    TreeNode from = Values.node(focus);
    if (isSingle) {
      return Items.orNone(single(from));
    }
    return isFutile(from) ? Items.NONE : super.value(frame, from);
  }

  @Override
  int neededAttribute() {
    return isSingle && axis == Axis.ATTRIBUTE ? test.names[0] : -1;
  }

  @Override
  boolean test(Frame frame, Object focus) {
    return exists(frame, focus);
  }

  @Override
  boolean exists(Frame frame, Object focus) {
    return isSingle ? single(Values.node(focus)) != null : !each(frame, focus, Sink.STOP);
  }

  /** True if it is known at no cost to lead nowhere. */
  private boolean isFutile(TreeNode from) {
    if (axis == Axis.CHILD || axis == Axis.DESCENDANT) {
      return nameBits != 0 && (from.namesBelow() & nameBits) == 0;
    }
    if (axis == Axis.ANCESTOR || axis == Axis.ANCESTOR_OR_SELF) {
      return nameBits != 0 && ((from.namesAbove | TreeNode.bitOf(from.nameCode)) & nameBits) == 0;
    }
    return false;
  }

  private @Nullable TreeNode single(TreeNode from) {
    if (axis == Axis.ATTRIBUTE) {
      return from.attributeNode(test.names[0]);
    }
    TreeNode node = axis == Axis.SELF ? from : from.parent;
    return node != null && test.matches(node) ? node : null;
  }

  @Override
  boolean each(Frame frame, Object focus, Sink sink) {
    TreeNode from = Values.node(focus);
    if (isSingle) {
      TreeNode node = single(from);
      return node == null || sink.take(node);
    }
    if (isFutile(from)) {
      return true;
    }
    return switch (axis) {
      case CHILD -> forwards(frame, from.firstChild(), sink);
      case FOLLOWING_SIBLING -> forwards(frame, from.nextSibling(), sink);
      case PRECEDING_SIBLING -> backwards(frame, from.previousSibling(), sink);
      case ANCESTOR -> upwards(from.parent, sink);
      case ANCESTOR_OR_SELF -> upwards(from, sink);
      case DESCENDANT -> between(frame, from, from.index, from.lastIndex(), sink);
      case DESCENDANT_OR_SELF ->
          offer(from, sink) && between(frame, from, from.index, from.lastIndex(), sink);
      case FOLLOWING -> between(frame, from, from.lastIndex(), from.at(0).lastIndex(), sink);
      case PRECEDING -> preceding(frame, from, sink);
      default -> attributes(from, sink);
    };
  }

  private boolean offer(TreeNode node, Sink sink) {
    return !test.matches(node) || sink.take(node);
  }

  private boolean forwards(Frame frame, @Nullable TreeNode first, Sink sink) {
    for (TreeNode node = first; node != null; node = node.nextSibling()) {
      frame.evaluator.count(1);
      if (!offer(node, sink)) {
        return false;
      }
    }
    return true;
  }

  private boolean backwards(Frame frame, @Nullable TreeNode first, Sink sink) {
    for (TreeNode node = first; node != null; node = node.previousSibling()) {
      frame.evaluator.count(1);
      if (!offer(node, sink)) {
        return false;
      }
    }
    return true;
  }

  private boolean upwards(@Nullable TreeNode first, Sink sink) {
    for (TreeNode node = first; node != null; node = node.parent) {
      if (!offer(node, sink)) {
        return false;
      }
    }
    return true;
  }

  /** The nodes after one index, up to and with another. */
  private boolean between(Frame frame, TreeNode tree, int after, int last, Sink sink) {
    int at = tree.nextIndex(test.names, after + 1, last);
    while (at <= last && offer(tree.at(at), sink)) {
      at = tree.nextIndex(test.names, at + 1, last);
    }
    frame.evaluator.count(at - after);
    return at > last;
  }

  private boolean preceding(Frame frame, TreeNode from, Sink sink) {
    for (int at = from.index - 1; at > 0; at--) {
      frame.evaluator.count(1);
      TreeNode node = from.at(at);
      if (node.lastIndex() < from.index && !offer(node, sink)) {
        return false;
      }
    }
    return true;
  }

  private boolean attributes(TreeNode from, Sink sink) {
    for (int i = 0; i < from.attributeCount(); i++) {
      if (!offer(from.attributeAt(i), sink)) {
        return false;
      }
    }
    return true;
  }
}
