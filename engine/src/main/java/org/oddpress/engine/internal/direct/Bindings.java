package org.oddpress.engine.internal.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The variables and the focus that hold at the place where an expression is being read. */
final class Bindings {
  /** A variable's name, and what gives its value. */
  record Variable(String name, Expr value) {}

  /** A context item, and the slots for {@code position()} and {@code last()} if those are used. */
  static final class Focus {
    final Expr.Kind kind;
    int positionSlot = -1;
    int sizeSlot = -1;

    Focus(Expr.Kind kind) {
      this.kind = kind;
    }

    boolean isUsed() {
      return positionSlot >= 0 || sizeSlot >= 0;
    }
  }

  private final List<Variable> variables = new ArrayList<>();
  final boolean hasGivenVariables;
  private int slots;
  private @Nullable Focus focus;

  /** Only a filter counts its items. */
  private boolean isCounted;

  private Bindings(boolean hasGivenVariables) {
    this.hasGivenVariables = hasGivenVariables;
  }

  static Bindings ofExpression() {
    Bindings bindings = new Bindings(true);
    bindings.variables.add(new Variable("node", new Leaves.Slot(Program.NODE, Expr.Kind.NODES)));
    bindings.slots = Program.VARIABLES + 1;
    bindings.focus = new Focus(Expr.Kind.NODES);
    return bindings;
  }

  static Bindings ofFunction(List<String> parameters) {
    Bindings bindings = new Bindings(false);
    parameters.forEach(name -> bindings.bind(name, Expr.Kind.UNKNOWN));
    return bindings;
  }

  int slots() {
    return slots;
  }

  /** Gives the new variable's slot. */
  int bind(String name, Expr.Kind kind) {
    variables.add(new Variable(name, new Leaves.Slot(slots, kind)));
    return slots++;
  }

  Leaves.Deferred define(String name, Expr definition) {
    Leaves.Deferred variable = new Leaves.Deferred(slots, slots + 1, definition);
    slots += 2;
    variables.add(new Variable(name, variable));
    return variable;
  }

  /** A mark, to which {@link #unbind} goes back. */
  int mark() {
    return variables.size();
  }

  /** Gives the variables whose scope ends. */
  List<Variable> unbind(int mark) {
    List<Variable> since = variables.subList(mark, variables.size());
    List<Variable> ended = List.copyOf(since);
    since.clear();
    return ended;
  }

  Expr variable(String name) {
    for (int i = variables.size() - 1; i >= 0; i--) {
      if (variables.get(i).name.equals(name)) {
        return variables.get(i).value;
      }
    }
    // TEI Publisher gives $get its meaning.
    if (!hasGivenVariables || name.equals("get")) {
      throw new LeftToSaxon();
    }
    return new Leaves.Given(name);
  }

  /** Reads a part that has another focus, or none. */
  Expr with(@Nullable Focus inner, boolean counts, Supplier<Expr> reader) {
    Focus outer = focus;
    boolean wasCounted = isCounted;
    focus = inner;
    isCounted = counts;
    Expr part = reader.get();
    focus = outer;
    isCounted = wasCounted;
    return part;
  }

  Expr contextItem() {
    if (focus == null) {
      throw new LeftToSaxon();
    }
    return new Leaves.ContextItem(focus.kind);
  }

  /** {@code position()}, or {@code last()}. */
  Expr place(boolean isLast) {
    if (focus == null || !isCounted) {
      throw new LeftToSaxon();
    }
    if (isLast && focus.sizeSlot < 0) {
      focus.sizeSlot = slots++;
    } else if (!isLast && focus.positionSlot < 0) {
      focus.positionSlot = slots++;
    }
    return new Leaves.Slot(isLast ? focus.sizeSlot : focus.positionSlot, Expr.Kind.UNKNOWN);
  }
}
