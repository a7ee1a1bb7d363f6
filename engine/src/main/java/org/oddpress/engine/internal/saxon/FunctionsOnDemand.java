package org.oddpress.engine.internal.saxon;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.StaticContext;
import net.sf.saxon.functions.IntegratedFunctionLibrary;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.trans.SymbolicName;
import org.jspecify.annotations.Nullable;

/** Functions that are looked for only when a query calls them by name. */
final class FunctionsOnDemand extends IntegratedFunctionLibrary {
  private final Function<QName, Optional<ExtensionFunctionDefinition>> finder;

  FunctionsOnDemand(Function<QName, Optional<ExtensionFunctionDefinition>> finder) {
    this.finder = finder;
  }

  @Override
  public @Nullable Expression bind(
      SymbolicName.F name,
      Expression[] arguments,
      Map<StructuredQName, Integer> keywords,
      StaticContext context,
      List<String> reasons) {
    return finder
        .apply(new QName(name.getComponentName()))
        .filter(function -> function.getMinimumNumberOfArguments() == arguments.length)
        .map(function -> makeFunctionCall(function, arguments))
        .orElse(null);
  }

  @Override
  public FunctionsOnDemand copy() {
    return this;
  }
}
