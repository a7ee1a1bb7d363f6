package org.oddpress.engine.internal.odd;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.xml.Spaces;

/** Makes CSS rules from declarations written in XML, so that a faulty one spoils no other. */
public final class Css {
  private static final Pattern PROPERTY =
      Pattern.compile("\\s*[-\\w]+\\s*:.*\\S.*", Pattern.DOTALL);
  public static final Set<String> SCOPES =
      Set.of("before", "after", "first-line", "first-letter", "marker");

  private Css() {}

  public static String rule(String selector, OutputRendition rendition) {
    String declarations = declarations(rendition.declarations());
    if (declarations.isEmpty()) {
      return "";
    }
    String scope =
        rendition.scope().isEmpty()
            ? ""
            : (SCOPES.contains(rendition.scope()) ? "::" : ":")
                + rendition.scope().replaceAll("[^-\\w()]", "");
    String scoped =
        scope.isEmpty()
            ? selector
            : Arrays.stream(selector.split(","))
                .map(part -> part.strip() + scope)
                .collect(joining(", "));
    return scoped + " { " + declarations + " }\n";
  }

  public static String classSelector(String name) {
    StringBuilder selector = new StringBuilder(".");
    name.codePoints()
        .forEach(
            c ->
                selector
                    .append(
                        c > 127 || Character.isLetterOrDigit(c) || c == '-' || c == '_' ? "" : "\\")
                    .appendCodePoint(c));
    return selector.toString();
  }

  /** The well-formed declarations of a text, each ending in a semicolon. */
  public static String declarations(String text) {
    StringJoiner result = new StringJoiner(" ");
    StringBuilder current = new StringBuilder();
    char quote = 0;
    int parentheses = 0;
    int braces = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = Spaces.is(text.charAt(i)) ? ' ' : text.charAt(i);
      if (c == '\\' && i + 1 < text.length()) {
        current.append(c).append(text.charAt(++i));
      } else if (quote != 0 || c == '"' || c == '\'') {
        quote = quote == 0 ? c : quote == c ? 0 : quote;
        current.append(c);
      } else if (text.startsWith("/*", i)) {
        int end = text.indexOf("*/", i + 2);
        i = end < 0 ? text.length() : end + 1;
      } else if (c == '{' || c == '}') {
        braces = Math.max(0, braces + (c == '{' ? 1 : -1));
        current.setLength(0);
        parentheses = 0;
      } else if (c == ';' && parentheses == 0) {
        keep(current, braces == 0, result);
      } else if (c != ' ' || (!current.isEmpty() && current.charAt(current.length() - 1) != ' ')) {
        parentheses += c == '(' ? 1 : c == ')' ? -1 : 0;
        current.append(c);
      }
    }
    keep(current, quote == 0 && parentheses == 0 && braces == 0 && !text.endsWith("\\"), result);
    return result.toString();
  }

  private static void keep(StringBuilder declaration, boolean closed, StringJoiner result) {
    if (closed && PROPERTY.matcher(declaration).matches()) {
      result.add(declaration.toString().strip() + ";");
    }
    declaration.setLength(0);
  }
}
