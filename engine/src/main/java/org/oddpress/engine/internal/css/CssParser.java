package org.oddpress.engine.internal.css;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Splits CSS into rules and declarations, and leaves selectors and values as text. That is all that
 * the outputs need, and it copes with syntax newer than any parser's grammar.
 */
public final class CssParser {

  private final List<Token> tokens;
  private int at;

  private CssParser(String css) {
    this.tokens = Tokenizer.tokens(css);
  }

  /** The rules of a stylesheet, with nested rules written out; or the declarations of a style. */
  public static List<CssItem> parse(String css) {
    CssParser parser = new CssParser(css);
    List<CssItem> items = new ArrayList<>();
    while (parser.at < parser.tokens.size()) {
      items.addAll(parser.items());
    }
    return flattened(items, "");
  }

  private List<CssItem> items() {
    List<CssItem> items = new ArrayList<>();
    while (at < tokens.size()) {
      String text = upToDelimiter();
      char delimiter = at < tokens.size() ? tokens.get(at++).text().charAt(0) : ';';
      int colon = text.indexOf(':');
      if (delimiter == '{') {
        items.add(new CssItem.Rule(text, items()));
      } else if (colon > 0 && !text.startsWith("@")) {
        items.add(
            new CssItem.Declaration(
                text.substring(0, colon).strip().toLowerCase(Locale.ROOT),
                text.substring(colon + 1).strip()));
      }
      if (delimiter == '}') {
        break;
      }
    }
    return items;
  }

  private String upToDelimiter() {
    StringBuilder text = new StringBuilder();
    for (int depth = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (token.is('{') || token.is('}') || (token.is(';') && depth == 0)) {
        break;
      }
      depth = Math.max(0, depth + token.nesting());
      if (token.kind() != Token.Kind.COMMENT) {
        text.append(token.text());
      }
    }
    return text.toString().strip();
  }

  private static List<CssItem> flattened(List<CssItem> items, String parent) {
    List<CssItem> declarations =
        items.stream().filter(CssItem.Declaration.class::isInstance).toList();
    List<CssItem> result =
        new ArrayList<>(
            parent.isEmpty() || declarations.isEmpty()
                ? declarations
                : List.of(new CssItem.Rule(parent, declarations)));
    for (CssItem item : items) {
      if (item instanceof CssItem.Rule rule && rule.prelude().startsWith("@")) {
        result.add(new CssItem.Rule(rule.prelude(), flattened(rule.items(), parent)));
      } else if (item instanceof CssItem.Rule rule && !rule.prelude().isEmpty()) {
        result.addAll(
            flattened(
                rule.items(), parent.isEmpty() ? rule.prelude() : nested(parent, rule.prelude())));
      }
    }
    return result;
  }

  private static String nested(String outer, String inner) {
    return split(outer).stream()
        .flatMap(
            a -> split(inner).stream().map(b -> b.contains("&") ? b.replace("&", a) : a + " " + b))
        .collect(joining(", "));
  }

  /** Splits at the commas that are in no brackets. */
  public static List<String> split(String list) {
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    int depth = 0;
    for (Token token : Tokenizer.tokens(list)) {
      depth += token.nesting();
      if (token.is(',') && depth <= 0) {
        parts.add(part.toString().strip());
        part.setLength(0);
      } else {
        part.append(token.text());
      }
    }
    parts.add(part.toString().strip());
    return parts;
  }
}
