package org.oddpress.engine.internal.saxon;

import net.sf.saxon.functions.SystemFunction;
import net.sf.saxon.functions.registry.BuiltInFunctionSet;
import net.sf.saxon.trans.XPathException;

/**
 * The standard functions, less {@code transform}, which can start a Saxon that has none of our
 * limits.
 */
final class SealedFunctions extends BuiltInFunctionSet {
  SealedFunctions(BuiltInFunctionSet all) {
    importFunctionSet(all);
  }

  @Override
  public SystemFunction makeFunction(String name, int arity) throws XPathException {
    if (name.equals("transform")) {
      throw new XPathException(
          "transform() is not available, since a stylesheet could read any file");
    }
    return super.makeFunction(name, arity);
  }
}
