package org.oddpress.engine.internal.direct;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the operators of an expression, from the loosest to the tightest. */
final class Parser {
  private static final List<String> COMPARISONS =
      Stream.of(Comparison.OF_NODES, Comparison.OF_ITEMS, Comparison.GENERAL)
          .flatMap(List::stream)
          .toList();
  private static final List<String> SUMS = List.of("+", "-");
  private static final List<String> PRODUCTS = List.of("*", "div", "mod", "idiv");
  private static final List<String> OVERLAPS = List.of("intersect", "except");

  final Scanner in;
  final Names names;
  final Bindings bindings;
  private final PathParser paths;
  private boolean isWhole = true;

  Parser(Scanner in, Names names, Bindings bindings) {
    this.in = in;
    this.names = names;
    this.bindings = bindings;
    this.paths = new PathParser(this);
  }

  boolean isWhole() {
    return isWhole;
  }

  Expr unknown() {
    isWhole = false;
    return new Leaves.Unknown();
  }

  Expr whole() {
    Expr all = sequence();
    if (!in.isAtEnd()) {
      throw new LeftToSaxon();
    }
    return all;
  }

  private Expr sequence() {
    return joined(list());
  }

  private List<Expr> list() {
    List<Expr> members = new ArrayList<>();
    do {
      members.add(single());
    } while (in.take(","));
    return members;
  }

  /** The expressions up to a closing bracket, which is taken too. */
  List<Expr> listUpTo(String bracket) {
    List<Expr> members = in.sees(bracket) ? List.of() : list();
    in.expect(bracket);
    return members;
  }

  static Expr joined(List<Expr> members) {
    if (members.size() == 1) {
      return members.get(0);
    }
    Items constants = new Items();
    for (Expr member : members) {
      if (!(member instanceof Leaves.Constant constant)) {
        return new Paths.Joined(members, Expr.kindOf(members));
      }
      constants.addAll(constant.value);
    }
    return new Leaves.Constant(constants.value(), Expr.kindOf(members));
  }

  Expr single() {
    if (ClauseParser.beginsAt(in)) {
      return new ClauseParser(this).whole();
    } else if (in.takeBefore("if", "(")) {
      return choice();
    } else if (in.takeBefore("switch", "(")) {
      return cases();
    } else if (in.takeBefore("try", "{")) {
      return attempt();
    } else if (in.takeBefore("some", "$")) {
      return quantified(true);
    } else if (in.takeBefore("every", "$")) {
      return quantified(false);
    }
    return alternatives();
  }

  private Expr inBrackets() {
    in.expect("(");
    Expr inside = sequence();
    in.expect(")");
    return inside;
  }

  private Expr choice() {
    Expr condition = inBrackets();
    in.expect("then");
    Expr then = single();
    in.expect("else");
    return Operators.choice(condition, then, single());
  }

  /** Any error is left to Saxon, so what would catch it is never needed here. */
  private Expr attempt() {
    in.expect("{");
    Expr attempt = joined(listUpTo("}"));
    in.expect("catch");
    in.expect("*");
    in.expect("{");
    listUpTo("}");
    return attempt;
  }

  private Expr cases() {
    Expr subject = inBrackets();
    Map<String, Expr> cases = new HashMap<>();
    do {
      in.expect("case");
      String key = in.string();
      in.expect("return");
      cases.putIfAbsent(key, single());
    } while (!in.take("default"));
    in.expect("return");
    return Operators.cases(subject, cases, single());
  }

  private Expr quantified(boolean endsAt) {
    String name = in.variableName();
    in.expect("in");
    Expr items = single();
    in.expect("satisfies");
    int mark = bindings.mark();
    int slot = bindings.bind(name, items.kind);
    Expr condition = single();
    bindings.unbind(mark);
    return Operators.quantified(slot, items, condition, endsAt);
  }

  private Expr alternatives() {
    List<Expr> operands = new ArrayList<>();
    do {
      operands.add(conditions());
    } while (in.take("or"));
    return operands.size() == 1 ? operands.get(0) : Operators.chain(operands, true);
  }

  private Expr conditions() {
    List<Expr> operands = new ArrayList<>();
    do {
      operands.add(comparison());
    } while (in.take("and"));
    return operands.size() == 1 ? operands.get(0) : Operators.chain(operands, false);
  }

  private Expr comparison() {
    Expr left = concatenation();
    String operator = in.takeAny(COMPARISONS);
    return operator.isEmpty() ? left : new Comparison(left, operator, concatenation());
  }

  private Expr concatenation() {
    List<Expr> operands = new ArrayList<>();
    do {
      Expr first = sum();
      operands.add(in.take("to") ? Operators.range(first, sum()) : first);
    } while (in.take("||"));
    return operands.size() == 1 ? operands.get(0) : Operators.concatenation(operands);
  }

  private Expr sum() {
    Expr left = product();
    for (String sign = in.takeAny(SUMS); !sign.isEmpty(); sign = in.takeAny(SUMS)) {
      left = Operators.arithmetic(left, sign, product());
    }
    return left;
  }

  private Expr product() {
    Expr left = union();
    for (String sign = in.takeAny(PRODUCTS); !sign.isEmpty(); sign = in.takeAny(PRODUCTS)) {
      left = Operators.arithmetic(left, sign, union());
    }
    return left;
  }

  private Expr union() {
    List<Expr> members = new ArrayList<>();
    do {
      members.add(overlap());
    } while ((!in.sees("||") && in.take("|")) || in.take("union"));
    return members.size() == 1 ? members.get(0) : Paths.union(members);
  }

  private Expr overlap() {
    Expr left = typeTest();
    for (String word = in.takeAny(OVERLAPS); !word.isEmpty(); word = in.takeAny(OVERLAPS)) {
      left = new Paths.Overlap(left, typeTest(), word.equals("intersect"));
    }
    return left;
  }

  private Expr typeTest() {
    Expr subject = arrows();
    if (in.take("castable")) {
      in.expect("as");
      in.expect("xs:double");
      subject = Operators.isNumber(subject);
    } else if (in.take("instance")) {
      in.expect("of");
      subject = Operators.isNode(subject, paths.kindTest(in.name()));
    } else {
      return subject;
    }
    // These would say how many items there may be.
    if ("?*+".indexOf(in.next()) >= 0) {
      throw new LeftToSaxon();
    }
    return subject;
  }

  private Expr arrows() {
    Expr subject = signed();
    while (in.take("=>")) {
      String name = in.name();
      in.expect("(");
      List<Expr> arguments = new ArrayList<>(List.of(subject));
      arguments.addAll(listUpTo(")"));
      subject = StandardFunctions.call(name, arguments, this);
    }
    return subject;
  }

  private Expr signed() {
    if (in.take("-")) {
      return Operators.arithmetic(new Leaves.Constant(-1L, Expr.Kind.UNKNOWN), "*", signed());
    }
    Expr left = paths.path();
    while (!in.sees("!=") && in.take("!")) {
      left =
          new Paths.Mapped(left, bindings.with(new Bindings.Focus(left.kind), false, paths::path));
    }
    return left;
  }
}
