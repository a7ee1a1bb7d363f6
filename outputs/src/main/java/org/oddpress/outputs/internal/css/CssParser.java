package org.oddpress.outputs.internal.css;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits CSS into rules and declarations, and leaves selectors and values as text. That is all that
 * the outputs need, and it copes with syntax newer than any parser's grammar.
 */
public final class CssParser {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:(\\p{XDigit}{1,6})\\s?|(.))", Pattern.DOTALL);

  private final String css;
  private int at;

  private CssParser(String css) {
    this.css = css;
  }

  /** The rules of a stylesheet, with nested rules written out; or the declarations of a style. */
  public static List<CssItem> parse(String css) {
    CssParser parser = new CssParser(css);
    List<CssItem> items = new ArrayList<>();
    while (parser.at < css.length()) {
      items.addAll(parser.items());
    }
    return flattened(items, "");
  }

  private List<CssItem> items() {
    List<CssItem> items = new ArrayList<>();
    while (at < css.length()) {
      String text = upToDelimiter();
      char delimiter = at < css.length() ? css.charAt(at++) : ';';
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
    char quote = 0;
    int depth = 0;
    for (; at < css.length(); at++) {
      char c = css.charAt(at);
      if (c == '\\' && at + 1 < css.length()) {
        text.append(c);
        c = css.charAt(++at);
      } else if (quote != 0) {
        quote = c == quote || c == '\n' ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (css.startsWith("/*", at)) {
        int end = css.indexOf("*/", at + 2);
        at = end < 0 ? css.length() - 1 : end + 1;
        continue;
      } else if (c == '(' || c == ')') {
        depth = Math.max(0, depth + (c == '(' ? 1 : -1));
      } else if (c == '{' || c == '}' || (c == ';' && depth == 0)) {
        break;
      }
      text.append(c);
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
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= list.length(); i++) {
      char c = i < list.length() ? list.charAt(i) : ',';
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (c == ',' && (depth <= 0 || i == list.length())) {
        parts.add(list.substring(start, i).strip());
        start = i + 1;
      }
    }
    return parts;
  }

  /** Resolves backslash escapes. */
  public static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            m -> {
              int c =
                  m.group(1) == null ? m.group(2).codePointAt(0) : Integer.parseInt(m.group(1), 16);
              return Matcher.quoteReplacement(
                  Character.toString(c > 0 && Character.isValidCodePoint(c) ? c : 0xFFFD));
            });
  }
}
