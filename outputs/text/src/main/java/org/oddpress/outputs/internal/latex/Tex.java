package org.oddpress.outputs.internal.latex;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.oddpress.engine.internal.text.Spaces;

/** The text of a LaTeX file, in lines that a person can read. */
final class Tex {
  /** A line is ended at the first space after so many characters. */
  private static final int WIDTH = 90;

  private final StringBuilder text = new StringBuilder();
  private int lineStart;

  /** How many arguments of macros lie around the current place. */
  private int depth;

  /**
   * Whether the last thing written is a command that would take a bracket or a star for its own.
   */
  private boolean looksAhead;

  /** Commands, or words that have been escaped. */
  Tex raw(String source) {
    if (source.isEmpty()) {
      return this;
    }
    if (looksAhead && "[*".indexOf(source.charAt(0)) >= 0) {
      text.append("{}");
    }
    looksAhead = false;
    text.append(source);
    return this;
  }

  /** A command that no brace follows. A space after it is no part of the text. */
  Tex command(String command) {
    raw(command);
    text.append(' ');
    looksAhead = true;
    return this;
  }

  /** A space between words. */
  void space() {
    if (text.length() == lineStart || looksAhead) {
      // TeX would pass over a space here.
      raw("\\mbox{}");
    }
    if (text.length() - lineStart > WIDTH) {
      endLine();
    } else {
      text.append(' ');
    }
  }

  /** Whether a space now would follow another, and be taken as one with it. */
  boolean endsInSpace() {
    return !looksAhead && text.length() > 0 && Spaces.is(text.charAt(text.length() - 1));
  }

  /** Goes on in the next line, unless this one is empty. */
  Tex endLine() {
    while (text.length() > lineStart && text.charAt(text.length() - 1) == ' ') {
      text.setLength(text.length() - 1);
    }
    if (text.length() > lineStart) {
      text.append('\n');
      lineStart = text.length();
    }
    return this;
  }

  /** A command on a line of its own. */
  Tex line(String command) {
    return endLine().command(command).endLine();
  }

  /** An empty line, which ends a paragraph. Many macros take none, so in those a command does. */
  Tex endParagraph() {
    if (depth > 0) {
      return command("\\endgraf").endLine();
    }
    endLine();
    if (text.length() > 1 && text.charAt(text.length() - 2) != '\n') {
      text.append('\n');
      lineStart = text.length();
    }
    looksAhead = false;
    return this;
  }

  /** A macro, and as its last argument what some work writes. */
  void macro(String macro, Runnable argument) {
    raw(macro).raw("{");
    depth++;
    argument.run();
    depth--;
    raw("}");
  }

  /** What some work writes, on one line. It is not kept in the text. */
  String aside(Runnable work) {
    int length = text.length();
    int outerLineStart = lineStart;
    boolean lookedAhead = looksAhead;
    text.append('{');
    looksAhead = false;
    work.run();
    String written = text.substring(length + 1).replace('\n', ' ');
    text.setLength(length);
    lineStart = outerLineStart;
    looksAhead = lookedAhead;
    return written;
  }

  /** A number with no more than three decimals. */
  static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(3, RoundingMode.DOWN)
        .stripTrailingZeros()
        .toPlainString();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
