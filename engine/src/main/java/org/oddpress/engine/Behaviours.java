package org.oddpress.engine;

import java.util.Map;

/** A set of behaviours that every ODD can use, found through {@link java.util.ServiceLoader}. */
public interface Behaviours {
  /** The behaviours by the name that {@code model/@behaviour} gives. */
  Map<String, Behaviour> byName();
}
