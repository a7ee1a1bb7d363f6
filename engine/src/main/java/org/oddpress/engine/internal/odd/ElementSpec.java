package org.oddpress.engine.internal.odd;

import java.util.List;
import java.util.function.Supplier;

/**
 * The rules for one element, in document order.
 *
 * @param name its local name, or {@link #ANY} or {@link #TEXT}
 * @param rules read on demand if built in: they have no faults to report, and most go unused
 */
public record ElementSpec(
    String namespace, String name, Supplier<List<Rule>> rules, boolean builtIn) {
  /** The name of the spec for all elements that have none. */
  public static final String ANY = "*";

  /** The name of the spec for text nodes. */
  public static final String TEXT = "text()";

  static String key(String namespace, String name) {
    return name.equals(ANY) || name.equals(TEXT) ? name : "{" + namespace + "}" + name;
  }
}
