package org.oddpress.engine.internal.direct;

import net.sf.saxon.s9api.Processor;
import org.jspecify.annotations.Nullable;

/** What the names in an expression stand for. */
public interface Names {
  /** That of a prefix, or for the empty one that of elements; null if it is not declared. */
  @Nullable String namespace(String prefix);

  /** Null if there is no such function in XQuery that oddpress brings. */
  @Nullable NamedFunction function(String prefix, String name, int arity);

  /** Whether {@link Host#call} has such a function. */
  boolean isOfHost(String namespace, String name, int arity);

  Processor processor();

  /** The address of the file that the expression stands in. */
  String base();
}
