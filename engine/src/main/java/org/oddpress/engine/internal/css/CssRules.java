package org.oddpress.engine.internal.css;

import static java.util.stream.Collectors.joining;

import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Makes CSS rules from declarations written in XML, so that a faulty one spoils no other. */
public final class CssRules {
  private static final Pattern PROPERTY =
      Pattern.compile("\\s*[-\\w]+\\s*:.*\\S.*", Pattern.DOTALL);
  public static final Set<String> SCOPES =
      Set.of("before", "after", "first-line", "first-letter", "marker");

  private CssRules() {}

  /** The scope is a pseudo-element or a pseudo-class, or empty. */
  public static String rule(String selector, String scope, String written) {
    String declarations = declarations(written);
    if (declarations.isEmpty()) {
      return "";
    }
    if (scope.isEmpty()) {
      return selector + " { " + declarations + " }\n";
    }
    String suffix = (SCOPES.contains(scope) ? "::" : ":") + scope.replaceAll("[^-\\w()]", "");
    return CssParser.split(selector).stream().map(part -> part + suffix).collect(joining(", "))
        + " { "
        + declarations
        + " }\n";
  }

  public static String classSelector(String name) {
    return "." + Tokenizer.escape(name);
  }

  /** The well-formed declarations of a text, each ending in a semicolon. */
  public static String declarations(String text) {
    if (text.isEmpty()) {
      return "";
    }
    StringJoiner result = new StringJoiner(" ");
    StringBuilder current = new StringBuilder();
    int brackets = 0;
    int braces = 0;
    boolean broken = false;
    // In XML a long string may be wrapped, which CSS does not allow.
    for (Token token :
        Tokenizer.tokens(text.replace('\n', ' ').replace('\r', ' ').replace('\t', ' '))) {
      if (token.is('{') || token.is('}')) {
        braces = Math.max(0, braces + (token.is('{') ? 1 : -1));
        current.setLength(0);
        brackets = 0;
      } else if (token.is(';') && brackets == 0) {
        keep(current, braces == 0 && !broken, result);
        broken = false;
      } else if (token.kind() == Token.Kind.SPACE) {
        current.append(current.isEmpty() || current.charAt(current.length() - 1) == ' ' ? "" : " ");
      } else if (token.kind() != Token.Kind.COMMENT) {
        brackets += token.nesting();
        broken |= token.kind() == Token.Kind.BROKEN;
        current.append(token.text());
      }
    }
    keep(current, brackets == 0 && braces == 0 && !broken, result);
    return result.toString();
  }

  private static void keep(StringBuilder declaration, boolean closed, StringJoiner result) {
    if (closed && PROPERTY.matcher(declaration).matches()) {
      result.add(declaration.toString().strip() + ";");
    }
    declaration.setLength(0);
  }
}
