package org.oddpress.engine.internal.inspect;

import java.util.List;
import java.util.Locale;
import org.oddpress.engine.Position;

/**
 * Why an element looks as it does.
 *
 * @param tag its start tag
 * @param remark what the rules do not tell, such as that it was never reached; may be empty
 */
public record Explanation(String tag, Position position, List<Step> steps, String remark) {
  /** What became of a rule. */
  public enum Outcome {
    FIRED,
    NO_MATCH,
    OTHER_OUTPUT,
    NOT_TRIED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * One rule.
   *
   * @param depth 1 for a member of a sequence, and so on
   * @param details the values of its parameters, its classes and styles, its faults
   */
  public record Step(
      int depth, Outcome outcome, Position position, String rule, List<String> details) {}
}
