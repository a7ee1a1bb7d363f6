package org.oddpress.engine.internal.direct;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares values, as {@code =} does, or single items, as {@code eq} and {@code is} do. */
final class Comparison extends Expr {
  /** The operators of each sort, in the order of the relations. */
  static final List<String> GENERAL = List.of("=", "!=", "<=", ">=", "<", ">");

  static final List<String> OF_ITEMS = List.of("eq", "ne", "le", "ge", "lt", "gt");
  static final List<String> OF_NODES = List.of("is", "<<", ">>");

  /** The largest whole number that a double holds exactly. */
  private static final double EXACT = 0x1p53;

  private enum Relation {
    EQUAL,
    UNEQUAL,
    AT_MOST,
    AT_LEAST,
    LESS,
    MORE;

    boolean holdsFor(int order) {
      return switch (this) {
        case EQUAL -> order == 0;
        case UNEQUAL -> order != 0;
        case AT_MOST -> order <= 0;
        case AT_LEAST -> order >= 0;
        case LESS -> order < 0;
        case MORE -> order > 0;
      };
    }
  }

  private final Expr left;
  private final Expr right;
  private final Relation relation;
  private final boolean isGeneral;
  private final boolean isOfNodes;

  /**
   * Stops at an item that stands in the relation to the right side, if that is a constant and the
   * left side may have many items.
   */
  private final @Nullable Sink againstConstant;

  Comparison(Expr left, String operator, Expr right) {
    super(Kind.BOOLEAN);
    this.left = left;
    this.right = right;
    this.isGeneral = GENERAL.contains(operator);
    this.isOfNodes = OF_NODES.contains(operator);
    this.relation =
        switch (operator) {
          case "is" -> Relation.EQUAL;
          case "<<" -> Relation.LESS;
          case ">>" -> Relation.MORE;
          default -> Relation.values()[(isGeneral ? GENERAL : OF_ITEMS).indexOf(operator)];
        };
    boolean hasMany = left instanceof Streamed && !(left instanceof Step step && step.isSingle);
    this.againstConstant =
        hasMany && right instanceof Leaves.Constant constant ? against(constant.value) : null;
  }

  /** The highest value that a slot may have, if the comparison says just that; else 0. */
  long upperLimitOf(int slot) {
    if (!isOfNodes
        && left instanceof Leaves.Slot variable
        && variable.slot == slot
        && right instanceof Leaves.Constant constant
        && constant.value instanceof Long limit) {
      return relation == Relation.AT_MOST ? limit : 0;
    }
    return 0;
  }

  @Override
  Object value(Frame frame, Object focus) {
    if (isGeneral) {
      return test(frame, focus);
    }
    Object one = left.value(frame, focus);
    Object other = right.value(frame, focus);
    if (Items.isEmpty(one) || Items.isEmpty(other)) {
      return Items.NONE;
    }
    return isOfNodes
        ? relation.holdsFor(Values.node(one).compareOrder(Values.node(other)))
        : holdsFor(one, other);
  }

  @Override
  boolean test(Frame frame, Object focus) {
    if (!isGeneral) {
      return Values.truth(value(frame, focus));
    }
    if (againstConstant != null) {
      return !left.inAnyOrder(frame, focus, againstConstant);
    }
    Object own = left.value(frame, focus);
    if (Items.isEmpty(own)) {
      return false;
    }
    Object others = right.value(frame, focus);
    for (int i = 0; i < Items.size(own); i++) {
      frame.evaluator.count(Items.size(others));
      if (holdsForAny(Items.get(own, i), others)) {
        return true;
      }
    }
    return false;
  }

  @Override
  int neededAttribute() {
    return left instanceof Step ? left.neededAttribute() : -1;
  }

  private Sink against(Object others) {
    return new Sink() {
      @Override
      boolean take(Object item) {
        return !holdsForAny(item, others);
      }
    };
  }

  private boolean holdsForAny(Object item, Object others) {
    String text = Values.textOrNull(item);
    for (int i = 0; i < Items.size(others); i++) {
      Object other = Items.get(others, i);
      if ((text != null && other instanceof String words)
          ? holdsFor(text, words)
          : holdsFor(item, other)) {
        return true;
      }
    }
    return false;
  }

  private boolean holdsFor(String one, String other) {
    return switch (relation) {
      case EQUAL -> one.equals(other);
      case UNEQUAL -> !one.equals(other);
      default -> relation.holdsFor(order(one, other));
    };
  }

  private boolean holdsFor(Object one, Object other) {
    if (one instanceof Number || other instanceof Number) {
      if (!isGeneral && !(one instanceof Number && other instanceof Number)) {
        throw new LeftToSaxon();
      }
      double first = exact(Values.number(one));
      double second = exact(Values.number(other));
      if (Double.isNaN(first) || Double.isNaN(second)) {
        return relation == Relation.UNEQUAL;
      }
      return relation.holdsFor(first == second ? 0 : Double.compare(first, second));
    }
    if (one instanceof Boolean first && other instanceof Boolean second) {
      return relation.holdsFor(first.compareTo(second));
    }
    // Untyped text would lose its white space on becoming an address.
    if ((one instanceof Values.Uri && Values.isUntyped(other))
        || (other instanceof Values.Uri && Values.isUntyped(one))) {
      throw new LeftToSaxon();
    }
    return holdsFor(Values.requiredText(one), Values.requiredText(other));
  }

  private static double exact(Number number) {
    if (Math.abs(number.doubleValue()) >= EXACT) {
      throw new LeftToSaxon();
    }
    return number.doubleValue();
  }

  /** By code points, which is not the order of Java's strings. */
  static int order(String one, String other) {
    return Arrays.compare(one.codePoints().toArray(), other.codePoints().toArray());
  }
}
