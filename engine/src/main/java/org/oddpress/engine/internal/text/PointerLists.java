package org.oddpress.engine.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Divides texts at separators that stand outside brackets, as lists of pointers need it. */
public final class PointerLists {
  private PointerLists() {}

  /** The pointers of an attribute. One such as {@code #range(a, b)} may have spaces in it. */
  public static List<String> pointers(String text) {
    return text.indexOf('(') < 0 ? Spaces.tokens(text) : split(Spaces.normalize(text), ' ');
  }

  public static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(' || c == '[') {
        depth++;
      } else if (c == ')' || c == ']') {
        depth--;
      } else if (c == separator && depth <= 0) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }
}
