package org.oddpress.engine.internal.direct;

/** What an expression can ask of the rendering that it serves. */
public interface Host {
  /** An entry of {@code $parameters}. */
  Object parameter(String name);

  /** Calls one of the functions that {@link Names#isOfHost} knows. */
  Object call(String name, Object[] arguments);

  /** Has Saxon call a function. If that fails too, it throws {@link LeftToSaxon}. */
  Object callInSaxon(NamedFunction function, Object[] arguments);
}
