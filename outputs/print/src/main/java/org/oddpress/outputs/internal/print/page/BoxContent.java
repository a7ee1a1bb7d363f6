package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.List;
import org.oddpress.engine.internal.css.Token;
import org.oddpress.engine.internal.css.Tokenizer;

/** Reads the value of {@code content} in a margin box. */
final class BoxContent {
  /**
   * A string, or a call such as {@code counter(page, lower-roman)}.
   *
   * @param function empty for a string, which is then the name
   */
  record Part(String function, String name, String option) {}

  private BoxContent() {}

  static List<Part> parse(String content) {
    List<Part> parts = new ArrayList<>();
    String function = "";
    List<String> arguments = new ArrayList<>();
    for (Token token : Tokenizer.tokens(content)) {
      if (token.kind() == Token.Kind.FUNCTION) {
        function = token.keyword();
      } else if (token.kind() == Token.Kind.URL) {
        parts.add(new Part("url", "", ""));
      } else if (function.isEmpty() && token.kind() == Token.Kind.STRING) {
        parts.add(new Part("", token.value(), ""));
      } else if (!function.isEmpty() && token.kind() == Token.Kind.NAME) {
        arguments.add(token.value());
      } else if (!function.isEmpty() && token.is(')')) {
        arguments.addAll(List.of("", ""));
        parts.add(new Part(function, arguments.get(0), arguments.get(1)));
        function = "";
        arguments.clear();
      }
    }
    return parts;
  }
}
