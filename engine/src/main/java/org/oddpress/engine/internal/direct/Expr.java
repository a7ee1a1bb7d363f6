package org.oddpress.engine.internal.direct;

import java.util.List;

/** A part of an expression. It never changes, so all threads share it. */
abstract class Expr {
  /** What is known of a value before it is worked out. */
  enum Kind {
    NODES,
    BOOLEAN,
    /** Strings of any kind. */
    TEXT,
    UNKNOWN
  }

  final Kind kind;

  Expr(Kind kind) {
    this.kind = kind;
  }

  /** The focus is the context item. */
  abstract Object value(Frame frame, Object focus);

  /** Hands the items to a sink until it has enough, and says whether it wants more. */
  boolean each(Frame frame, Object focus, Sink sink) {
    return Items.each(value(frame, focus), sink);
  }

  /** The same, for a sink that minds neither their order nor repetitions. */
  boolean inAnyOrder(Frame frame, Object focus, Sink sink) {
    return each(frame, focus, sink);
  }

  boolean test(Frame frame, Object focus) {
    return Values.truth(value(frame, focus));
  }

  boolean exists(Frame frame, Object focus) {
    return !Items.isEmpty(value(frame, focus));
  }

  /** Whether it is sure to give nodes in document order, each once. */
  boolean isInOrder() {
    return false;
  }

  /** The name of an attribute without which an element fails it as a test; else negative. */
  int neededAttribute() {
    return -1;
  }

  /** The kind that some expressions share. */
  static Kind kindOf(List<Expr> all) {
    Kind shared = null;
    for (Expr one : all) {
      if (!(one instanceof Leaves.Constant constant && Items.isEmpty(constant.value))) {
        shared = shared == null || shared == one.kind ? one.kind : Kind.UNKNOWN;
      }
    }
    return shared == null ? Kind.NODES : shared;
  }

  /** One whose items come one by one, so that only as many are worked out as are needed. */
  abstract static class Streamed extends Expr {
    Streamed(Kind kind) {
      super(kind);
    }

    @Override
    abstract boolean each(Frame frame, Object focus, Sink sink);

    @Override
    Object value(Frame frame, Object focus) {
      Items items = new Items();
      each(frame, focus, items);
      return items.value();
    }

    @Override
    boolean test(Frame frame, Object focus) {
      return kind == Kind.NODES ? exists(frame, focus) : Values.truth(value(frame, focus));
    }

    @Override
    boolean exists(Frame frame, Object focus) {
      return !inAnyOrder(frame, focus, Sink.STOP);
    }
  }

  /** One that is true or false. */
  abstract static class Test extends Expr {
    Test() {
      super(Kind.BOOLEAN);
    }

    @Override
    abstract boolean test(Frame frame, Object focus);

    @Override
    final Object value(Frame frame, Object focus) {
      return test(frame, focus);
    }
  }
}
