package org.oddpress.engine.internal.direct;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The clauses of {@code for} and {@code let} expressions. Each holds all that follows it. */
final class Clauses {
  private Clauses() {}

  static Expr let(Leaves.Deferred variable, Expr rest) {
    return new Expr.Streamed(rest.kind) {
      @Override
      Object value(Frame frame, Object focus) {
        variable.bind(frame, focus);
        return rest.value(frame, focus);
      }

      @Override
      boolean each(Frame frame, Object focus, Sink sink) {
        variable.bind(frame, focus);
        return rest.each(frame, focus, sink);
      }
    };
  }

  /** The slot for the place of each item is negative if there is none. */
  static Expr forEach(int slot, int placeSlot, Expr items, Expr rest) {
    return new Expr.Streamed(rest.kind) {
      @Override
      boolean each(Frame frame, Object focus, Sink sink) {
        return items.each(
            frame,
            focus,
            new Sink() {
              private long place;

              @Override
              boolean take(Object item) {
                frame.evaluator.countItem();
                frame.slots[slot] = item;
                if (placeSlot >= 0) {
                  frame.slots[placeSlot] = ++place;
                }
                return rest.each(frame, focus, sink);
              }
            });
      }
    };
  }

  /** The slots of a tumbling window, of an item that may start one, and of the item before that. */
  record Window(int slot, int startSlot, int previousSlot, Expr items, Expr startsOne) {
    Expr before(Expr rest) {
      return Calls.of(
          rest.kind,
          (frame, focus) -> {
            Object all = items.value(frame, focus);
            List<Integer> starts = new ArrayList<>();
            for (int i = 0; i < Items.size(all); i++) {
              bindStart(frame, all, i);
              if (startsOne.test(frame, focus)) {
                starts.add(i);
              }
            }
            starts.add(Items.size(all));
            List<Object> list = Items.list(all);
            Items results = new Items();
            for (int i = 1; i < starts.size(); i++) {
              bindStart(frame, all, starts.get(i - 1));
              frame.slots[slot] = Items.of(list.subList(starts.get(i - 1), starts.get(i)));
              rest.each(frame, focus, results);
            }
            return results.value();
          });
    }

    private void bindStart(Frame frame, Object all, int index) {
      frame.evaluator.countItem();
      frame.slots[startSlot] = Items.get(all, index);
      frame.slots[previousSlot] = index == 0 ? Items.NONE : Items.get(all, index - 1);
    }
  }

  /**
   * {@code group by}, with a string for a key. The groups come in the order of their first members.
   *
   * @param tuples gives an array for each round of the clauses before: its key, then its variables
   * @param slots those of the key and of the variables, as the rest sees them
   */
  static Expr grouped(Expr tuples, List<Integer> slots, Expr rest) {
    return Calls.of(
        rest.kind,
        (frame, focus) -> {
          Map<String, List<List<Object>>> groups = new LinkedHashMap<>();
          for (Object tuple : Items.list(tuples.value(frame, focus))) {
            List<Object> values = ((Values.Array) tuple).members();
            if (!(values.get(0) instanceof String key)) {
              throw new LeftToSaxon();
            }
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(values);
          }
          Items results = new Items();
          for (Map.Entry<String, List<List<Object>>> group : groups.entrySet()) {
            frame.slots[slots.get(0)] = group.getKey();
            for (int i = 1; i < slots.size(); i++) {
              Items joined = new Items();
              for (List<Object> member : group.getValue()) {
                joined.addAll(member.get(i));
              }
              frame.slots[slots.get(i)] = joined.value();
            }
            rest.each(frame, focus, results);
          }
          return results.value();
        });
  }
}
