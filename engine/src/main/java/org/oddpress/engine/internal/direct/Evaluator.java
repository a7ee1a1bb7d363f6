package org.oddpress.engine.internal.direct;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;

/** Evaluates programs for one rendering, on one thread. */
public final class Evaluator {
  /**
   * The steps that one expression may take, which is about a second's work. A longer one is left to
   * Saxon, where it has a limit in time.
   */
  private static final int MOST_STEPS = 50_000_000;

  /** What handling an item counts as, against looking at a node or a character. */
  private static final int STEPS_OF_ITEM = 5;

  public final Reads reads = new Reads();
  final Host host;
  private int stepsLeft;
  private FunctionState[] states = new FunctionState[512];

  /** What is known of the calls of one function so far. */
  private static final class FunctionState {
    final Map<Object, Remembered> results = new HashMap<>();

    /** The result of one that takes no argument. */
    @Nullable Remembered only;

    boolean needsSaxon;
  }

  private record Remembered(Object value, long read) {}

  public Evaluator(Host host) {
    this.host = host;
  }

  /**
   * Gives an expression's value, or throws {@link LeftToSaxon}.
   *
   * @param variables gives the value of any variable that the expression does not bind
   */
  public Object value(Program program, XdmNode node, Function<String, Object> variables) {
    try {
      return program.body.value(frame(program, node, variables), node);
    } catch (StackOverflowError e) {
      throw new LeftToSaxon();
    }
  }

  /** The same for its effective boolean value. */
  public boolean test(Program program, XdmNode node, Function<String, Object> variables) {
    try {
      return program.body.test(frame(program, node, variables), node);
    } catch (StackOverflowError e) {
      throw new LeftToSaxon();
    }
  }

  private Frame frame(Program program, XdmNode node, Function<String, Object> variables) {
    stepsLeft = MOST_STEPS;
    Object[] slots = new Object[Math.max(program.slots, Program.VARIABLES + 1)];
    slots[Program.NODE] = node;
    slots[Program.VARIABLES] = variables;
    return new Frame(this, slots);
  }

  /** Calls a function for an expression that Saxon evaluates. */
  public Object callForSaxon(NamedFunction function, Object[] arguments) {
    stepsLeft = MOST_STEPS;
    return call(function, arguments);
  }

  /** The arguments are worked out into the very slots that the body will use. */
  Object call(NamedFunction function, Expr[] arguments, Frame outer, Object focus) {
    if (function.isRemembered || needsSaxon(function)) {
      return call(function, Calls.values(arguments, outer, focus));
    }
    Object[] slots = new Object[Math.max(function.body().slots, arguments.length)];
    for (int i = 0; i < arguments.length; i++) {
      slots[i] = arguments[i].value(outer, focus);
    }
    Object value = directly(function, slots);
    return value != null
        ? value
        : host.callInSaxon(function, Arrays.copyOf(slots, arguments.length));
  }

  private Object call(NamedFunction function, Object[] arguments) {
    if (!function.isRemembered || (arguments.length > 0 && !(arguments[0] instanceof XdmNode))) {
      return callAnew(function, arguments);
    }
    FunctionState earlier = stateOf(function);
    Remembered known = arguments.length == 0 ? earlier.only : earlier.results.get(arguments[0]);
    if (known != null) {
      reads.note(known.read);
      return known.value;
    }
    long outer = reads.begin();
    try {
      Object value = callAnew(function, arguments);
      Remembered result = new Remembered(value, reads.end(outer));
      if (arguments.length == 0) {
        earlier.only = result;
      } else {
        earlier.results.put(arguments[0], result);
      }
      return value;
    } finally {
      reads.note(outer);
    }
  }

  private Object callAnew(NamedFunction function, Object[] arguments) {
    Object value =
        needsSaxon(function)
            ? null
            : directly(function, Arrays.copyOf(arguments, function.body().slots));
    return value != null ? value : host.callInSaxon(function, arguments);
  }

  private boolean needsSaxon(NamedFunction function) {
    FunctionState known = function.number < states.length ? states[function.number] : null;
    return known != null && known.needsSaxon;
  }

  /** Null if the function is left to Saxon, which it then is from now on. */
  private @Nullable Object directly(NamedFunction function, Object[] slots) {
    try {
      countItem();
      return function.body().body.value(new Frame(this, slots), Items.NONE);
    } catch (LeftToSaxon e) {
      stateOf(function).needsSaxon = true;
      return null;
    }
  }

  private FunctionState stateOf(NamedFunction function) {
    if (function.number >= states.length) {
      states = Arrays.copyOf(states, 2 * function.number);
    }
    if (states[function.number] == null) {
      states[function.number] = new FunctionState();
    }
    return states[function.number];
  }

  void countItem() {
    count(STEPS_OF_ITEM);
  }

  void count(int steps) {
    stepsLeft -= steps;
    if (stepsLeft < 0) {
      stepsLeft = 0;
      throw new LeftToSaxon();
    }
  }
}
