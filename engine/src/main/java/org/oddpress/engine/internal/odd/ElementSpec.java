package org.oddpress.engine.internal.odd;

import java.util.List;

/**
 * The rules for one element, in document order.
 *
 * @param name its local name, or {@link #ANY} or {@link #TEXT}
 */
public record ElementSpec(String namespace, String name, List<Rule> rules, boolean builtIn) {
  /** The name of the spec for all elements that have none. */
  public static final String ANY = "*";

  /** The name of the spec for text nodes. */
  public static final String TEXT = "text()";

  static String key(String namespace, String name) {
    return name.equals(ANY) || name.equals(TEXT) ? name : "{" + namespace + "}" + name;
  }
}
