package org.oddpress.engine.internal.css;

import java.util.List;
import org.oddpress.engine.internal.text.Spaces;

/**
 * One selector of CSS Selectors 3.
 *
 * @param steps from left to right
 * @param pseudoElement such as {@code before}; empty if there is none
 */
public record Selector(List<Step> steps, String pseudoElement) {
  /** Its weight in the cascade: ids count most, then classes and the like, then names. */
  public int specificity() {
    return steps.stream().mapToInt(step -> specificity(step.tests())).sum();
  }

  private static int specificity(List<Test> tests) {
    int sum = 0;
    for (Test test : tests) {
      if (test instanceof Not not) {
        sum += specificity(not.tests());
      } else if (test instanceof Name name) {
        sum += name.local().equals("*") ? 0 : 1;
      } else {
        sum += test instanceof Id ? 1 << 20 : 1 << 10;
      }
    }
    return sum;
  }

  /** How an element stands to the one of the step before. The first step has {@code DESCENDANT}. */
  public enum Combinator {
    DESCENDANT,
    CHILD,
    NEXT_SIBLING,
    LATER_SIBLING
  }

  /** All that is asked of one element. */
  public record Step(Combinator combinator, List<Test> tests) {}

  /** One thing that is asked of an element. */
  public sealed interface Test {}

  /** A name with its prefix. Either may be {@code *}; a prefix that is not written is that too. */
  public record Name(String prefix, String local) implements Test {}

  /** {@code #id}. */
  public record Id(String id) implements Test {}

  /** {@code .name}. */
  public record ClassName(String name) implements Test {}

  /** An attribute; the operator is empty if any value will do. */
  public record Attribute(Name name, String operator, String value) implements Test {
    public boolean accepts(String actual) {
      return switch (operator) {
        case "=" -> actual.equals(value);
        case "~=" -> Spaces.tokens(actual).contains(value);
        case "|=" -> (actual + "-").startsWith(value + "-");
        case "^=" -> !value.isEmpty() && actual.startsWith(value);
        case "$=" -> !value.isEmpty() && actual.endsWith(value);
        case "*=" -> !value.isEmpty() && actual.contains(value);
        default -> true;
      };
    }
  }

  /** The places {@code step * n + offset} among the siblings, or among those of the same name. */
  public record Nth(int step, int offset, boolean fromEnd, boolean ofType) implements Test {
    public boolean accepts(int place) {
      int distance = place - offset;
      return step == 0 ? distance == 0 : distance % step == 0 && distance / step >= 0;
    }
  }

  /** {@code :lang()}. */
  public record Language(String range) implements Test {
    public boolean accepts(String tag) {
      return (tag + "-").regionMatches(true, 0, range + "-", 0, range.length() + 1);
    }
  }

  /** {@code :not()}: the tests do not all hold. */
  public record Not(List<Test> tests) implements Test {}

  /** The tests that take no argument. */
  public enum State implements Test {
    ROOT,
    EMPTY,
    /** {@code :hover} and the like, which hold only in a browser. */
    IN_BROWSER
  }
}
