package org.oddpress.engine.internal.odd;

import java.net.URI;
import java.util.Map;
import org.oddpress.engine.Position;

/**
 * A predicate or a parameter's value as the ODD writes it, with its static context.
 *
 * @param namespace the namespace of element names that have no prefix
 * @param base the file that it stands in
 */
public record Expression(
    String text, Position position, Map<String, String> prefixes, String namespace, URI base) {
  /** Whether it is just a quoted word, as most parameters are, and so need not be compiled. */
  public boolean isLiteral() {
    return text.length() > 1
        && text.charAt(0) == '\''
        && text.indexOf('\'', 1) == text.length() - 1
        && text.indexOf('&') < 0;
  }

  public String literal() {
    return text.substring(1, text.length() - 1);
  }
}
