package org.oddpress.engine.internal.text;

import java.util.ArrayList;
import java.util.List;

/** White space as XML has it: a no-break or an ideographic space is a character of the text. */
public final class Spaces {
  private Spaces() {}

  public static boolean is(char c) {
    return c == ' ' || (c < ' ' && (c == '\n' || c == '\t' || c == '\r'));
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
    if (isNormal(text)) {
      return text;
    }
    char[] line = text.toCharArray();
    int length = 0;
    for (char c : line) {
      if (!is(c)) {
        line[length++] = c;
      } else if (length > 0 && line[length - 1] != ' ') {
        line[length++] = ' ';
      }
    }
    return new String(line, 0, length > 0 && line[length - 1] == ' ' ? length - 1 : length);
  }

  private static boolean isNormal(String text) {
    boolean followsSpace = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= ' ' && (followsSpace || c != ' ')) {
        return false;
      }
      followsSpace = c == ' ';
    }
    return !followsSpace || text.isEmpty();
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
