package org.oddpress.engine.internal.direct;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The variables of one call. Each has a slot, which is chosen when the expression is read. */
final class Frame {
  final Evaluator evaluator;
  final @Nullable Object[] slots;

  Frame(Evaluator evaluator, @Nullable Object[] slots) {
    this.evaluator = evaluator;
    this.slots = slots;
  }

  Object get(int slot) {
    return requireNonNull(slots[slot]);
  }

  Frame copy() {
    return new Frame(evaluator, slots.clone());
  }
}
