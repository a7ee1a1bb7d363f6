package org.oddpress.engine.internal.direct;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.xml.TreeNode;

/** The operators that evaluate one expression for each item of another, and those for sets. */
final class Paths {
  private Paths() {}

  /** {@code a ! b}. */
  static class Mapped extends Expr.Streamed {
    final Expr left;
    final Expr right;

    Mapped(Expr left, Expr right) {
      super(right.kind);
      this.left = left;
      this.right = right;
    }

    @Override
    boolean each(Frame frame, Object focus, Sink sink) {
      return left.each(
          frame,
          focus,
          new Sink() {
            @Override
            boolean take(Object item) {
              frame.evaluator.countItem();
              return right.each(frame, item, sink);
            }
          });
    }
  }

  /** {@code a/b}. */
  static final class Path extends Expr.Streamed {
    private final Expr left;
    private final Expr right;
    private final boolean isRightInOrder;

    Path(Expr left, Expr right) {
      super(right.kind);
      this.left = left;
      this.right = right;
      this.isRightInOrder = right.isInOrder();
    }

    @Override
    boolean isInOrder() {
      return kind == Kind.NODES;
    }

    @Override
    Object value(Frame frame, Object focus) {
      return from(left.value(frame, focus), frame);
    }

    private Object from(Object starts, Frame frame) {
      if (starts instanceof TreeNode && isRightInOrder) {
        return right.value(frame, starts);
      }
      Items found = new Items();
      for (int i = 0; i < Items.size(starts); i++) {
        frame.evaluator.countItem();
        right.each(frame, Values.node(Items.get(starts, i)), found);
      }
      Object all = found.value();
      for (int i = 0; i < Items.size(all); i++) {
        if (Items.get(all, i) instanceof XdmNode) {
          return Values.inDocumentOrder(all);
        }
      }
      return all;
    }

    @Override
    boolean each(Frame frame, Object focus, Sink sink) {
      Object starts = left.value(frame, focus);
      return (starts instanceof TreeNode && isRightInOrder)
          ? right.each(frame, starts, sink)
          : Items.each(from(starts, frame), sink);
    }

    @Override
    boolean inAnyOrder(Frame frame, Object focus, Sink sink) {
      if (!(left instanceof Expr.Streamed)) {
        Object starts = left.value(frame, focus);
        if (starts instanceof TreeNode) {
          return right.inAnyOrder(frame, starts, sink);
        }
        return Items.each(starts, onward(frame, sink));
      }
      return left.inAnyOrder(frame, focus, onward(frame, sink));
    }

    private Sink onward(Frame frame, Sink sink) {
      return new Sink() {
        @Override
        boolean take(Object item) {
          frame.evaluator.countItem();
          return right.inAnyOrder(frame, Values.node(item), sink);
        }
      };
    }
  }

  /** {@code a, b}. */
  static class Joined extends Expr.Streamed {
    final Expr[] parts;

    Joined(List<Expr> parts, Kind kind) {
      super(kind);
      this.parts = parts.toArray(new Expr[0]);
    }

    @Override
    boolean each(Frame frame, Object focus, Sink sink) {
      for (Expr part : parts) {
        if (!part.each(frame, focus, sink)) {
          return false;
        }
      }
      return true;
    }

    @Override
    boolean inAnyOrder(Frame frame, Object focus, Sink sink) {
      for (Expr part : parts) {
        if (!part.inAnyOrder(frame, focus, sink)) {
          return false;
        }
      }
      return true;
    }
  }

  /** {@code a | b}. Steps that differ only in their names become one. */
  static Expr union(List<Expr> members) {
    List<Expr> parts = Step.joinNeighbours(members, Step::joinedWith);
    if (parts.size() == 1 && parts.get(0).isInOrder()) {
      return parts.get(0);
    }
    return new InOrder(new Joined(parts, Expr.kindOf(parts)));
  }

  /** Some nodes in document order, each once. */
  static final class InOrder extends Expr.Streamed {
    private final Expr nodes;

    InOrder(Expr nodes) {
      super(Kind.NODES);
      this.nodes = nodes;
    }

    @Override
    boolean isInOrder() {
      return true;
    }

    @Override
    Object value(Frame frame, Object focus) {
      return Values.inDocumentOrder(nodes.value(frame, focus));
    }

    @Override
    boolean each(Frame frame, Object focus, Sink sink) {
      return Items.each(value(frame, focus), sink);
    }

    @Override
    boolean inAnyOrder(Frame frame, Object focus, Sink sink) {
      return nodes.kind == Kind.NODES
          ? nodes.inAnyOrder(frame, focus, sink)
          : each(frame, focus, sink);
    }
  }

  /** {@code a intersect b} and {@code a except b}. */
  static final class Overlap extends Expr {
    /** Up to this many nodes, looking at each is quicker than making a set. */
    private static final int FEW = 8;

    private final Expr left;
    private final Expr right;
    private final boolean keepsShared;

    Overlap(Expr left, Expr right, boolean keepsShared) {
      super(Kind.NODES);
      this.left = left;
      this.right = right;
      this.keepsShared = keepsShared;
    }

    @Override
    boolean isInOrder() {
      return true;
    }

    @Override
    Object value(Frame frame, Object focus) {
      Object own = Values.inDocumentOrder(left.value(frame, focus));
      if (Items.isEmpty(own)) {
        return own;
      }
      Object others = right.value(frame, focus);
      frame.evaluator.count(Items.size(own) + Items.size(others));
      Collection<TreeNode> shared =
          Items.size(own) <= FEW || Items.size(others) <= FEW ? new ArrayList<>() : new HashSet<>();
      for (int i = 0; i < Items.size(others); i++) {
        shared.add(Values.node(Items.get(others, i)));
      }
      Items kept = new Items();
      for (int i = 0; i < Items.size(own); i++) {
        TreeNode node = Values.node(Items.get(own, i));
        if (shared.contains(node) == keepsShared) {
          kept.add(node);
        }
      }
      return kept.value();
    }
  }
}
