package org.oddpress.engine.internal.direct;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.xml.TreeNode;

/** The standard functions for sequences, maps and arrays. */
final class SequenceFunctions {
  private SequenceFunctions() {}

  /** Null if it is not one of these. */
  static @Nullable Expr call(String name, List<Expr> arguments) {
    Expr first = arguments.get(0);
    Expr.Kind unknown = Expr.Kind.UNKNOWN;
    return switch (name + "#" + arguments.size()) {
      case "count#1" -> of(arguments, unknown, values -> (long) Items.size(values[0]));
      case "reverse#1" -> of(arguments, first.kind, values -> reversed(values[0]));
      case "head#1" ->
          Filter.of(first, new Leaves.Constant(1L, unknown), new Bindings.Focus(first.kind));
      case "tail#1" -> of(arguments, first.kind, values -> tail(values[0]));
      case "distinct-values#1" -> of(arguments, unknown, values -> distinct(values[0]));
      case "outermost#1" -> of(arguments, Expr.Kind.NODES, values -> outermost(values[0]));
      case "min#1" -> of(arguments, unknown, values -> extreme(values[0], -1));
      case "max#1" -> of(arguments, unknown, values -> extreme(values[0], 1));
      case "sort#1", "sort#3" -> of(arguments, first.kind, SequenceFunctions::sorted);
      case "array:size#1" -> of(arguments, unknown, values -> size(values[0]));
      case "map:contains#2" ->
          of(
              arguments,
              Expr.Kind.BOOLEAN,
              values -> entries(values[0]).containsKey(Values.requiredText(values[1])));
      case "map:put#3" -> of(arguments, unknown, values -> put(values[0], values[1], values[2]));
      case "map:merge#1" -> of(arguments, unknown, values -> merged(values[0]));
      default -> null;
    };
  }

  private static Expr of(
      List<Expr> arguments, Expr.Kind kind, Function<Object[], Object> function) {
    Expr[] all = arguments.toArray(new Expr[0]);
    return Calls.of(
        kind,
        (frame, focus) -> {
          Object[] values = Calls.values(all, frame, focus);
          frame.evaluator.count(Items.size(values[0]));
          return function.apply(values);
        });
  }

  private static Object reversed(Object value) {
    List<Object> items = Items.list(value);
    Collections.reverse(items);
    return Items.of(items);
  }

  private static Object tail(Object value) {
    return Items.size(value) < 2
        ? Items.NONE
        : Items.of(Items.list(value).subList(1, Items.size(value)));
  }

  private static Object distinct(Object value) {
    if (Items.size(value) == 1) {
      return Values.atomized(value);
    }
    Set<Object> seen = new HashSet<>();
    Items kept = new Items();
    for (int i = 0; i < Items.size(value); i++) {
      Object item = Items.get(value, i);
      if (seen.add(item instanceof Long ? item : Values.requiredText(item))) {
        kept.add(Values.atomized(item));
      }
    }
    return kept.value();
  }

  private static Object outermost(Object value) {
    Items kept = new Items();
    TreeNode outer = null;
    for (Object item : Items.list(Values.inDocumentOrder(value))) {
      TreeNode node = Values.node(item);
      if (node.isAttribute()) {
        throw new LeftToSaxon();
      }
      if (outer == null
          || node.index > outer.lastIndex()
          || !node.getRoot().equals(outer.getRoot())) {
        kept.add(node);
        outer = node;
      }
    }
    return kept.value();
  }

  /** The greatest of some numbers, or with a negative sign the least. */
  private static Object extreme(Object value, int sign) {
    Number best = null;
    boolean hasDouble = false;
    for (Object item : Items.list(value)) {
      Number number = Values.number(item);
      hasDouble |= number instanceof Double;
      if (best == null ? order(number, number) == 0 : sign * order(number, best) > 0) {
        best = number;
      }
    }
    return best != null && hasDouble ? best.doubleValue() : Items.orNone(best);
  }

  private static int order(Object one, Object other) {
    if (one instanceof Long first && other instanceof Long second) {
      return first.compareTo(second);
    }
    if (one instanceof Number first && other instanceof Number second) {
      double difference = first.doubleValue() - second.doubleValue();
      if (Double.isNaN(difference)) {
        throw new LeftToSaxon();
      }
      return (int) Math.signum(difference);
    }
    return Comparison.order(Values.requiredText(one), Values.requiredText(other));
  }

  /** The arguments are the items, and perhaps a collation and a function that gives their keys. */
  private static Object sorted(Object[] arguments) {
    if (arguments.length > 1 && !Items.isEmpty(arguments[1])) {
      throw new LeftToSaxon();
    }
    List<Map.Entry<Object, Object>> byKey = new ArrayList<>();
    for (Object item : Items.list(arguments[0])) {
      Object key = arguments.length > 1 ? Calls.apply(arguments[2], item) : item;
      byKey.add(Map.entry(Values.atomized(key), item));
    }
    byKey.sort((one, other) -> order(one.getKey(), other.getKey()));
    Items items = new Items();
    byKey.forEach(entry -> items.add(entry.getValue()));
    return items.value();
  }

  private static long size(Object value) {
    if (!(value instanceof Values.Array array)) {
      throw new LeftToSaxon();
    }
    return array.members().size();
  }

  private static Map<String, Object> entries(Object value) {
    if (!(value instanceof Values.Dictionary map)) {
      throw new LeftToSaxon();
    }
    return map.entries;
  }

  private static Object put(Object map, Object key, Object value) {
    if (!(key instanceof String name)) {
      throw new LeftToSaxon();
    }
    Map<String, Object> entries = new HashMap<>(entries(map));
    entries.put(name, value);
    return new Values.Dictionary(entries);
  }

  private static Object merged(Object maps) {
    Map<String, Object> all = new HashMap<>();
    Items.list(maps).forEach(map -> entries(map).forEach(all::putIfAbsent));
    return new Values.Dictionary(all);
  }
}
