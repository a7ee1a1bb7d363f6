package org.oddpress.engine.internal.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Reads one expression that begins with {@code for} or {@code let}. */
final class ClauseParser {
  private final Parser parser;
  private final Scanner in;
  private final Bindings bindings;
  private final int mark;

  /** Each makes its clause, once all that follows it is known. */
  private final List<UnaryOperator<Expr>> clauses = new ArrayList<>();

  ClauseParser(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
    this.bindings = parser.bindings;
    this.mark = bindings.mark();
  }

  static boolean beginsAt(Scanner in) {
    int start = in.place();
    boolean begins =
        in.takeBefore("for", "$") || in.takeBefore("let", "$") || in.takeBefore("for", "tumbling");
    in.backTo(start);
    return begins;
  }

  Expr whole() {
    while (!in.take("return")) {
      switch (in.name()) {
        case "let" -> let();
        case "for" -> forEach();
        case "where" -> where();
        case "group" -> group();
        default -> throw new LeftToSaxon();
      }
    }
    Expr result = parser.single();
    bindings.unbind(mark);
    return before(result);
  }

  /** The clauses so far, around what follows them. */
  private Expr before(Expr result) {
    Expr rest = result;
    for (int i = clauses.size() - 1; i >= 0; i--) {
      rest = clauses.get(i).apply(rest);
    }
    return rest;
  }

  private void let() {
    do {
      String name = in.variableName();
      in.expect(":=");
      Leaves.Deferred variable = bindings.define(name, parser.single());
      clauses.add(rest -> Clauses.let(variable, rest));
    } while (in.take(","));
  }

  private void forEach() {
    if (in.take("tumbling")) {
      window();
      return;
    }
    do {
      String name = in.variableName();
      String place = in.take("at") ? in.variableName() : "";
      if (place.equals(name)) {
        throw new LeftToSaxon();
      }
      in.expect("in");
      Expr items = parser.single();
      int slot = bindings.bind(name, items.kind);
      int placeSlot = place.isEmpty() ? -1 : bindings.bind(place, Expr.Kind.UNKNOWN);
      clauses.add(rest -> Clauses.forEach(slot, placeSlot, items, rest));
    } while (in.take(","));
  }

  private void window() {
    in.expect("window");
    String name = in.variableName();
    in.expect("in");
    Expr items = parser.single();
    in.expect("start");
    int start = bindings.bind(in.variableName(), items.kind);
    in.expect("previous");
    int previous = bindings.bind(in.variableName(), items.kind);
    in.expect("when");
    Expr startsOne = parser.single();
    Clauses.Window window =
        new Clauses.Window(bindings.bind(name, items.kind), start, previous, items, startsOne);
    clauses.add(window::before);
  }

  private void where() {
    Expr condition = parser.single();
    clauses.add(rest -> Operators.choice(condition, rest, Parser.joined(List.of())));
  }

  private void group() {
    in.expect("by");
    String name = in.variableName();
    in.expect(":=");
    List<Expr> tuple = new ArrayList<>(List.of(parser.single()));
    List<Integer> slots = new ArrayList<>();
    for (Bindings.Variable variable : bindings.unbind(mark)) {
      tuple.add(variable.value());
      slots.add(bindings.bind(variable.name(), variable.value().kind));
    }
    slots.add(0, bindings.bind(name, Expr.Kind.TEXT));
    Expr tuples = before(Calls.array(tuple));
    clauses.clear();
    clauses.add(rest -> Clauses.grouped(tuples, slots, rest));
  }
}
