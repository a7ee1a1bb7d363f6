package org.oddpress.engine;

import java.util.Map;
import java.util.Set;

/** A set of behaviours that every ODD can use, found through {@link java.util.ServiceLoader}. */
public interface Behaviours {
  /** The behaviours by the name that {@code model/@behaviour} gives. */
  Map<String, Behaviour> byName();

  /**
   * The parameters that each behaviour reads beside {@code content}. One that is not listed may be
   * given any.
   */
  default Map<String, Set<String>> parameters() {
    return Map.of();
  }
}
