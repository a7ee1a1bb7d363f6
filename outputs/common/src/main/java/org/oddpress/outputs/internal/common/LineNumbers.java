package org.oddpress.outputs.internal.common;

import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;

/** Which line numbers are printed. */
public final class LineNumbers {
  private LineNumbers() {}

  /** Whether the number that a break carries is printed. */
  public static boolean isShown(Break number) {
    return number.traits().has(Role.OUT_OF_SEQUENCE) || isShown(Nodes.text(number.label()));
  }

  /** Every fifth, and any that counting would not give, such as 12a. */
  public static boolean isShown(String number) {
    return !number.isEmpty() && "12346789".indexOf(number.charAt(number.length() - 1)) < 0;
  }
}
