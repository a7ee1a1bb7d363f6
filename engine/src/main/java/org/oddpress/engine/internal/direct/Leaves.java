package org.oddpress.engine.internal.direct;

import java.util.function.Function;

/** The expressions that have no parts. */
final class Leaves {
  private Leaves() {}

  static final class Constant extends Expr {
    final Object value;

    Constant(Object value, Kind kind) {
      super(kind);
      this.value = value;
    }

    @Override
    Object value(Frame frame, Object focus) {
      return value;
    }
  }

  static final class ContextItem extends Expr {
    ContextItem(Kind kind) {
      super(kind);
    }

    @Override
    Object value(Frame frame, Object focus) {
      return focus;
    }

    @Override
    boolean isInOrder() {
      return kind == Kind.NODES;
    }
  }

  /** A variable whose slot has been filled, or the position in a filter. */
  static final class Slot extends Expr {
    final int slot;

    Slot(int slot, Kind kind) {
      super(kind);
      this.slot = slot;
    }

    @Override
    Object value(Frame frame, Object focus) {
      return frame.get(slot);
    }
  }

  /** A variable of {@code let}, which is worked out when it is first used. */
  static final class Deferred extends Expr {
    final int slot;
    private final int focusSlot;
    private final Expr definition;

    Deferred(int slot, int focusSlot, Expr definition) {
      super(definition.kind);
      this.slot = slot;
      this.focusSlot = focusSlot;
      this.definition = definition;
    }

    void bind(Frame frame, Object focus) {
      frame.slots[slot] = null;
      frame.slots[focusSlot] = focus;
    }

    @Override
    Object value(Frame frame, Object focus) {
      Object value = frame.slots[slot];
      if (value == null) {
        value = definition.value(frame, frame.get(focusSlot));
        frame.slots[slot] = value;
      }
      return value;
    }
  }

  /** A variable that the expression does not bind itself. */
  static final class Given extends Expr {
    final String name;

    Given(String name) {
      super(Kind.UNKNOWN);
      this.name = name;
    }

    @Override
    @SuppressWarnings("unchecked") // The evaluator has put it there.
    Object value(Frame frame, Object focus) {
      return ((Function<String, Object>) frame.get(Program.VARIABLES)).apply(name);
    }
  }

  /** An entry of {@code $parameters}. */
  static final class Parameter extends Expr {
    private final String name;

    Parameter(String name) {
      super(Kind.UNKNOWN);
      this.name = name.intern();
    }

    @Override
    Object value(Frame frame, Object focus) {
      return frame.evaluator.host.parameter(name);
    }
  }

  /** What only Saxon can evaluate. An expression that never comes to it needs no Saxon. */
  static final class Unknown extends Expr {
    Unknown() {
      super(Kind.UNKNOWN);
    }

    @Override
    Object value(Frame frame, Object focus) {
      throw new LeftToSaxon();
    }
  }
}
