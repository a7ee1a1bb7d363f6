package org.oddpress.engine.internal.query;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Spaces;

/** Cuts an expression into tokens, and lists of tokens at their operators and brackets. */
final class Tokens {
  /** After one of these, {@code and} and {@code or} are the names of elements. */
  private static final Set<String> BEFORE_NAME =
      Set.of("/", "@", "::", "$", "?", "|", "=", "!=", "!", "+", "-", "<", ">", "and", "or");

  private Tokens() {}

  /** None if the text has comments, constructors or entities, or its brackets do not match. */
  static List<String> of(String text) {
    List<String> tokens = new ArrayList<>();
    int depth = 0;
    for (int i = 0, end; i < text.length(); i = end) {
      char c = text.charAt(i);
      end = i + 1;
      if (c == '\'' || c == '"') {
        end = text.indexOf(c, i + 1) + 1;
      } else if (isNameStart(c)) {
        while (end < text.length()
            && (isNamePart(text.charAt(end))
                || (text.charAt(end) == ':'
                    && end + 1 < text.length()
                    && isNameStart(text.charAt(end + 1))))) {
          end++;
        }
      } else if (text.startsWith("::", i) || text.startsWith("..", i) || text.startsWith("!=", i)) {
        end++;
      }
      depth += nesting(String.valueOf(c));
      if (end == 0
          || depth < 0
          || "{`#".indexOf(c) >= 0
          || text.startsWith("(:", i)
          || (c == '<' && end < text.length() && " =<".indexOf(text.charAt(end)) < 0)) {
        return List.of();
      }
      if (!Spaces.is(c)) {
        tokens.add(text.substring(i, end));
      }
    }
    return depth == 0 && text.indexOf('&') < 0 ? tokens : List.of();
  }

  static boolean isNameStart(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  private static boolean isNamePart(char c) {
    return isNameStart(c) || (c >= '0' && c <= '9') || c == '-' || c == '.';
  }

  /** One string, or several in brackets; none if it is anything else. */
  static List<String> literals(List<String> words) {
    List<String> literals = new ArrayList<>();
    for (List<String> item : split(requireNonNullElse(inside(words, 0), words), ",")) {
      if (item.size() != 1 || "'\"".indexOf(item.get(0).charAt(0)) < 0) {
        return List.of();
      }
      literals.add(item.get(0).substring(1, item.get(0).length() - 1));
    }
    return literals;
  }

  /** What is in the round brackets that open at an index, if they close at the end. */
  static @Nullable List<String> inside(List<String> words, int open) {
    return words.size() > open + 1
            && words.get(open).equals("(")
            && closing(words, open) == words.size() - 1
        ? words.subList(open + 1, words.size() - 1)
        : null;
  }

  static int closing(List<String> words, int open) {
    for (int i = open, depth = 0; i < words.size(); i++) {
      depth += nesting(words.get(i));
      if (depth == 0) {
        String closing = words.get(open).equals("(") ? ")" : "]";
        return words.get(i).equals(closing) ? i : -1;
      }
    }
    return -1;
  }

  private static int nesting(String word) {
    return switch (word) {
      case "(", "[" -> 1;
      case ")", "]" -> -1;
      default -> 0;
    };
  }

  static List<List<String>> split(List<String> words, String operator) {
    List<List<String>> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0, depth = 0; i < words.size(); i++) {
      depth += nesting(words.get(i));
      boolean isName =
          isNameStart(operator.charAt(0)) && (i == 0 || BEFORE_NAME.contains(words.get(i - 1)));
      if (depth == 0 && words.get(i).equals(operator) && !isName) {
        parts.add(words.subList(start, i));
        start = i + 1;
      }
    }
    parts.add(words.subList(start, words.size()));
    return parts;
  }
}
