package org.oddpress.engine.internal.saxon;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.StaticContext;
import net.sf.saxon.functions.IntegratedFunctionLibrary;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.om.FunctionItem;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.trans.SymbolicName;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/** Functions that are looked for only when a query calls them by name. */
final class FunctionsOnDemand extends IntegratedFunctionLibrary {
  private final BiFunction<QName, Integer, Optional<ExtensionFunctionDefinition>> finder;

  FunctionsOnDemand(BiFunction<QName, Integer, Optional<ExtensionFunctionDefinition>> finder) {
    this.finder = finder;
  }

  private Optional<ExtensionFunctionDefinition> find(SymbolicName.F name) {
    return finder.apply(new QName(name.getComponentName()), name.getArity());
  }

  @Override
  public boolean isAvailable(SymbolicName.F name, int languageLevel) {
    return find(name).isPresent();
  }

  /** For a reference such as {@code my:function#2}. */
  @Override
  public @Nullable FunctionItem getFunctionItem(SymbolicName.F name, StaticContext context)
      throws XPathException {
    IntegratedFunctionLibrary one = new IntegratedFunctionLibrary();
    find(name).ifPresent(one::registerFunction);
    return one.getFunctionItem(name, context);
  }

  @Override
  public @Nullable Expression bind(
      SymbolicName.F name,
      Expression[] arguments,
      Map<StructuredQName, Integer> keywords,
      StaticContext context,
      List<String> reasons) {
    return find(name).map(function -> makeFunctionCall(function, arguments)).orElse(null);
  }

  @Override
  public FunctionsOnDemand copy() {
    return this;
  }
}
