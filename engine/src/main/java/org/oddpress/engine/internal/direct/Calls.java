package org.oddpress.engine.internal.direct;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes expressions of functions: of Java's, of named ones, and of maps, arrays and closures. */
final class Calls {
  private static final Object[] NO_VALUES = {};

  private Calls() {}

  interface Body {
    Object value(Frame frame, Object focus);
  }

  interface Condition {
    boolean test(Frame frame, Object focus);
  }

  /** An inline function, with the variables that were bound where it was made. */
  private record Closure(Frame frame, List<Integer> parameters, Expr body) {}

  static Expr of(Expr.Kind kind, Body body) {
    return new Expr(kind) {
      @Override
      Object value(Frame frame, Object focus) {
        return body.value(frame, focus);
      }
    };
  }

  static Expr test(Condition condition) {
    return new Expr.Test() {
      @Override
      boolean test(Frame frame, Object focus) {
        return condition.test(frame, focus);
      }
    };
  }

  static Object[] values(Expr[] arguments, Frame frame, Object focus) {
    Object[] values = arguments.length == 0 ? NO_VALUES : new Object[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = arguments[i].value(frame, focus);
    }
    return values;
  }

  static Expr named(NamedFunction function, List<Expr> arguments) {
    Expr[] all = arguments.toArray(new Expr[0]);
    return new Expr(Expr.Kind.UNKNOWN) {
      @Override
      Object value(Frame frame, Object focus) {
        return frame.evaluator.call(function, all, frame, focus);
      }
    };
  }

  static Expr ofHost(String name, List<Expr> arguments) {
    Expr[] all = arguments.toArray(new Expr[0]);
    String known = name.intern();
    return new Expr(Expr.Kind.UNKNOWN) {
      @Override
      Object value(Frame frame, Object focus) {
        return frame.evaluator.host.call(known, values(all, frame, focus));
      }
    };
  }

  /** The parameters are slots. */
  static Expr closure(List<Integer> parameters, Expr body) {
    return of(Expr.Kind.UNKNOWN, (frame, focus) -> new Closure(frame.copy(), parameters, body));
  }

  /** {@code $f(a)}. */
  static Expr dynamic(Expr function, List<Expr> arguments) {
    Expr[] all = arguments.toArray(new Expr[0]);
    return of(
        Expr.Kind.UNKNOWN,
        (frame, focus) -> apply(function.value(frame, focus), values(all, frame, focus)));
  }

  static Object apply(Object function, Object... arguments) {
    if (function instanceof Closure closure && closure.parameters.size() == arguments.length) {
      Frame own = closure.frame.copy();
      own.evaluator.countItem();
      for (int i = 0; i < arguments.length; i++) {
        own.slots[closure.parameters.get(i)] = arguments[i];
      }
      return closure.body.value(own, Items.NONE);
    }
    if (arguments.length != 1) {
      throw new LeftToSaxon();
    }
    return lookUp(function, arguments[0]);
  }

  private static Object lookUp(Object item, Object key) {
    if (item instanceof Values.Array array
        && key instanceof Long place
        && place >= 1
        && place <= array.members().size()) {
      return array.members().get(place.intValue() - 1);
    }
    Object value = Values.entry(item, Values.requiredText(key));
    if (value == null) {
      throw new LeftToSaxon();
    }
    return value;
  }

  /** {@code a?key}. With no key, the members of arrays. */
  static Expr lookup(Expr base, @Nullable Object key) {
    if (base instanceof Leaves.Given given
        && given.name.equals("parameters")
        && key instanceof String name) {
      return new Leaves.Parameter(name);
    }
    return new Paths.Mapped(
        base,
        of(Expr.Kind.UNKNOWN, (frame, item) -> key == null ? members(item) : lookUp(item, key)));
  }

  private static Object members(Object item) {
    if (!(item instanceof Values.Array array)) {
      throw new LeftToSaxon();
    }
    Items all = new Items();
    array.members().forEach(all::addAll);
    return all.value();
  }

  /** {@code [a, b]}. */
  static Expr array(List<Expr> members) {
    Expr[] all = members.toArray(new Expr[0]);
    return of(
        Expr.Kind.UNKNOWN,
        (frame, focus) -> new Values.Array(Arrays.asList(values(all, frame, focus))));
  }

  /** <code>array {a}</code>. */
  static Expr arrayOfItems(Expr items) {
    return of(
        Expr.Kind.UNKNOWN,
        (frame, focus) -> new Values.Array(Items.list(items.value(frame, focus))));
  }

  /** Keys and values take turns. */
  static Expr map(List<Expr> parts) {
    Expr[] all = parts.toArray(new Expr[0]);
    return of(
        Expr.Kind.UNKNOWN,
        (frame, focus) -> {
          Map<String, Object> entries = new HashMap<>();
          for (int i = 0; i < all.length; i += 2) {
            if (!(all[i].value(frame, focus) instanceof String key)
                || entries.put(key, all[i + 1].value(frame, focus)) != null) {
              throw new LeftToSaxon();
            }
          }
          return new Values.Dictionary(entries);
        });
  }
}
