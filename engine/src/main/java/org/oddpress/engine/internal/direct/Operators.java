package org.oddpress.engine.internal.direct;

import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.XdmNode;

/** Logic, choices and arithmetic. */
final class Operators {
  /** Saxon handles a longer range without making its numbers. */
  private static final int MOST_IN_RANGE = 100_000;

  private Operators() {}

  /** {@code a or b}, or if it ends at a false operand {@code a and b}. */
  static Expr chain(List<Expr> operands, boolean endsAt) {
    // One look does for parent::a or parent::b.
    Expr[] all =
        (endsAt ? Step.joinNeighbours(operands, Step::eitherThisOr) : operands)
            .toArray(new Expr[0]);
    return new Expr.Test() {
      @Override
      int neededAttribute() {
        return endsAt ? -1 : all[0].neededAttribute();
      }

      @Override
      boolean test(Frame frame, Object focus) {
        for (Expr operand : all) {
          if (operand.test(frame, focus) == endsAt) {
            return endsAt;
          }
        }
        return !endsAt;
      }
    };
  }

  static Expr negation(Expr operand) {
    return new Expr.Test() {
      @Override
      boolean test(Frame frame, Object focus) {
        return !operand.test(frame, focus);
      }
    };
  }

  /** {@code exists(a)}, or if no item is wanted {@code empty(a)}. */
  static Expr presence(Expr items, boolean isWanted) {
    return new Expr.Test() {
      @Override
      boolean test(Frame frame, Object focus) {
        return items.exists(frame, focus) == isWanted;
      }
    };
  }

  static Expr choice(Expr condition, Expr then, Expr otherwise) {
    return new Expr.Streamed(Expr.kindOf(List.of(then, otherwise))) {
      @Override
      Object value(Frame frame, Object focus) {
        return (condition.test(frame, focus) ? then : otherwise).value(frame, focus);
      }

      @Override
      boolean each(Frame frame, Object focus, Sink sink) {
        return (condition.test(frame, focus) ? then : otherwise).each(frame, focus, sink);
      }
    };
  }

  /** A {@code switch} among strings. */
  static Expr cases(Expr subject, Map<String, Expr> cases, Expr otherwise) {
    return Calls.of(
        Expr.Kind.UNKNOWN,
        (frame, focus) ->
            cases
                .getOrDefault(Values.requiredText(subject.value(frame, focus)), otherwise)
                .value(frame, focus));
  }

  /** {@code some}, or if it ends at an item that fails {@code every}. */
  static Expr quantified(int slot, Expr items, Expr condition, boolean endsAt) {
    return new Expr.Test() {
      @Override
      boolean test(Frame frame, Object focus) {
        Sink trial =
            new Sink() {
              @Override
              boolean take(Object item) {
                frame.evaluator.countItem();
                frame.slots[slot] = item;
                return condition.test(frame, focus) != endsAt;
              }
            };
        return items.inAnyOrder(frame, focus, trial) != endsAt;
      }
    };
  }

  /** {@code a || b}. */
  static Expr concatenation(List<Expr> operands) {
    Expr[] all = operands.toArray(new Expr[0]);
    return new Expr(Expr.Kind.TEXT) {
      @Override
      Object value(Frame frame, Object focus) {
        String text = "";
        for (Expr operand : all) {
          String more = Values.string(operand.value(frame, focus));
          text = text.isEmpty() ? more : text.concat(more);
        }
        frame.evaluator.count(text.length());
        return text;
      }
    };
  }

  /** {@code a to b}. */
  static Expr range(Expr first, Expr last) {
    return new Expr.Streamed(Expr.Kind.UNKNOWN) {
      @Override
      boolean each(Frame frame, Object focus, Sink sink) {
        if (!(first.value(frame, focus) instanceof Long from
            && last.value(frame, focus) instanceof Long to
            && from >= 0
            && to <= MOST_IN_RANGE)) {
          throw new LeftToSaxon();
        }
        for (long number = from; number <= to; number++) {
          frame.evaluator.countItem();
          if (!sink.take(number)) {
            return false;
          }
        }
        return true;
      }
    };
  }

  static Expr arithmetic(Expr left, String operator, Expr right) {
    return Calls.of(
        Expr.Kind.UNKNOWN,
        (frame, focus) -> {
          Object one = left.value(frame, focus);
          Object other = right.value(frame, focus);
          if (Items.isEmpty(one) || Items.isEmpty(other)) {
            return Items.NONE;
          }
          return calculated(Values.number(one), operator, Values.number(other));
        });
  }

  private static Object calculated(Number one, String operator, Number other) {
    if (one instanceof Double || other instanceof Double) {
      return ofDoubles(one.doubleValue(), operator, other.doubleValue());
    }
    if (!(one instanceof Long first && other instanceof Long second)) {
      throw new LeftToSaxon();
    }
    try {
      return switch (operator) {
        case "+" -> Math.addExact(first, second);
        case "-" -> Math.subtractExact(first, second);
        case "*" -> Math.multiplyExact(first, second);
        case "mod" -> first % second;
        default -> throw new LeftToSaxon();
      };
    } catch (ArithmeticException e) {
      throw new LeftToSaxon();
    }
  }

  private static double ofDoubles(double one, String operator, double other) {
    return switch (operator) {
      case "+" -> one + other;
      case "-" -> one - other;
      case "*" -> one * other;
      case "div" -> one / other;
      case "mod" -> one % other;
      default -> throw new LeftToSaxon();
    };
  }

  /** {@code a instance of node()}, or of some kind of node. */
  static Expr isNode(Expr subject, Step.NodeTest test) {
    return Calls.test(
        (frame, focus) ->
            subject.value(frame, focus) instanceof XdmNode node && test.matches(Values.node(node)));
  }

  /** {@code a castable as xs:double}. */
  static Expr isNumber(Expr subject) {
    return Calls.test(
        (frame, focus) -> !Double.isNaN(Values.parsed(Values.text(subject.value(frame, focus)))));
  }
}
