package org.oddpress.engine.internal.odd;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;

/**
 * A predicate or a parameter's value as the ODD writes it, with its static context.
 *
 * @param namespace the namespace of element names that have no prefix
 * @param base the file that it stands in
 * @param quoted the word that it is, if it is a literal
 */
public record Expression(
    String text,
    Position position,
    Map<String, String> prefixes,
    String namespace,
    URI base,
    @Nullable String quoted) {
  public Expression(
      String text, Position position, Map<String, String> prefixes, String namespace, URI base) {
    this(
        text,
        position,
        prefixes,
        namespace,
        base,
        isQuoted(text) ? text.substring(1, text.length() - 1) : null);
  }

  /** Whether it is just a quoted word, as most parameters are, and so need not be compiled. */
  public boolean isLiteral() {
    return quoted != null;
  }

  private static boolean isQuoted(String text) {
    return text.length() > 1
        && text.charAt(0) == '\''
        && text.indexOf('\'', 1) == text.length() - 1
        && text.indexOf('&') < 0;
  }

  public String literal() {
    return requireNonNull(quoted);
  }
}
