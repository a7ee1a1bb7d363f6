package org.oddpress.engine.internal.direct;

import org.jspecify.annotations.Nullable;

/** {@code a[b]}. */
final class Filter extends Expr.Streamed {
  private final Expr base;
  private final Expr condition;
  private final Bindings.Focus places;

  /** Whether the base is not what the positions count in, so that a number is left to Saxon. */
  private final boolean hasLostPositions;

  private Filter(Expr base, Expr condition, Bindings.Focus places, boolean hasLostPositions) {
    super(base.kind);
    this.base = base;
    this.condition = condition;
    this.places = places;
    this.hasLostPositions = hasLostPositions;
  }

  /** The places are those that the condition uses. */
  static Expr of(Expr base, Expr condition, Bindings.Focus places) {
    if (condition instanceof Leaves.Constant constant && constant.value instanceof Long place) {
      return new Slice(base, place, place);
    }
    if (condition instanceof Comparison comparison && places.positionSlot >= 0) {
      long last = comparison.upperLimitOf(places.positionSlot);
      if (last > 0) {
        return new Slice(base, 1, last);
      }
    }
    return new Filter(base, condition, places, false);
  }

  /**
   * For {@code //a[b]}: the same of descendants, if it is of children and counts none; else null.
   */
  static @Nullable Expr ofDescendants(Expr ofChildren) {
    if (ofChildren instanceof Step step) {
      return step.axis == Step.Axis.CHILD ? step.along(Step.Axis.DESCENDANT) : null;
    }
    if (ofChildren instanceof Filter filter && !filter.places.isUsed()) {
      Expr base = ofDescendants(filter.base);
      return base == null ? null : new Filter(base, filter.condition, filter.places, true);
    }
    return null;
  }

  @Override
  boolean isInOrder() {
    return base.isInOrder();
  }

  private boolean holds(Frame frame, Object item, long position) {
    frame.evaluator.countItem();
    if (places.positionSlot >= 0) {
      frame.slots[places.positionSlot] = position;
    }
    if (condition.kind != Kind.UNKNOWN) {
      return condition.test(frame, item);
    }
    Object value = condition.value(frame, item);
    if (!(value instanceof Number number)) {
      return Values.truth(value);
    }
    if (hasLostPositions) {
      throw new LeftToSaxon();
    }
    return number.doubleValue() == (double) position;
  }

  @Override
  boolean each(Frame frame, Object focus, Sink sink) {
    if (places.sizeSlot < 0 && base instanceof Streamed) {
      return base.each(frame, focus, passing(frame, sink));
    }
    Object all = base.value(frame, focus);
    if (places.sizeSlot >= 0) {
      frame.slots[places.sizeSlot] = (long) Items.size(all);
    }
    for (int i = 0; i < Items.size(all); i++) {
      Object item = Items.get(all, i);
      if (holds(frame, item, i + 1L) && !sink.take(item)) {
        return false;
      }
    }
    return true;
  }

  @Override
  boolean inAnyOrder(Frame frame, Object focus, Sink sink) {
    if (base instanceof Streamed && condition.kind != Kind.UNKNOWN && !places.isUsed()) {
      return base.inAnyOrder(frame, focus, passing(frame, sink));
    }
    return each(frame, focus, sink);
  }

  private Sink passing(Frame frame, Sink sink) {
    return new Sink() {
      private long position;

      @Override
      boolean take(Object item) {
        return !holds(frame, item, ++position) || sink.take(item);
      }
    };
  }

  /** The items from one position to another. Those after them are not worked out. */
  private static final class Slice extends Expr.Streamed {
    private final Expr base;
    private final long first;
    private final long last;

    Slice(Expr base, long first, long last) {
      super(base.kind);
      this.base = base;
      this.first = first;
      this.last = last;
    }

    @Override
    boolean isInOrder() {
      return base.isInOrder() || (first == last && kind == Kind.NODES);
    }

    @Override
    Object value(Frame frame, Object focus) {
      Items kept = new Items();
      base.each(
          frame,
          focus,
          new Sink() {
            private long position;

            @Override
            boolean take(Object item) {
              if (++position >= first && position <= last) {
                kept.add(item);
              }
              return position < last;
            }
          });
      return kept.value();
    }

    @Override
    boolean each(Frame frame, Object focus, Sink sink) {
      return Items.each(value(frame, focus), sink);
    }
  }
}
