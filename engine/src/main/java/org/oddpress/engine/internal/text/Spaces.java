package org.oddpress.engine.internal.text;

import java.util.ArrayList;
import java.util.List;

/** White space as XML has it: a no-break or an ideographic space is a character of the text. */
public final class Spaces {
  private Spaces() {}

  public static boolean is(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  public static boolean isBlank(String text) {
    return end(text) == 0;
  }

  /** The index of the first character that is no white space. */
  public static int start(String text) {
    int start = 0;
    while (start < text.length() && is(text.charAt(start))) {
      start++;
    }
    return start;
  }

  /** The index after the last character that is no white space. */
  public static int end(String text) {
    int end = text.length();
    while (end > 0 && is(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  public static String stripStart(String text) {
    return text.substring(start(text));
  }

  public static String stripEnd(String text) {
    return text.substring(0, end(text));
  }

  public static String normalize(String text) {
    return String.join(" ", tokens(text));
  }

  public static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || is(text.charAt(i))) {
        if (i > start) {
          tokens.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return tokens;
  }

  /** The text on one line, cut off after a number of characters. */
  public static String shortened(String text, int length) {
    String line = normalize(text);
    return line.codePointCount(0, line.length()) > length
        ? line.substring(0, line.offsetByCodePoints(0, length)) + "..."
        : line;
  }
}
