package org.oddpress.outputs.internal.common;

/** Which line numbers are printed. */
public final class LineNumbers {
  private LineNumbers() {}

  /** Every fifth, and any that counting would not give, such as 12a. */
  public static boolean isShown(String number) {
    return !number.isEmpty() && "12346789".indexOf(number.charAt(number.length() - 1)) < 0;
  }
}
