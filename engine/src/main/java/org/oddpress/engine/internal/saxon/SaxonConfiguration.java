package org.oddpress.engine.internal.saxon;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import net.sf.saxon.Configuration;
import net.sf.saxon.expr.parser.TypeChecker;
import net.sf.saxon.functions.FunctionLibraryList;
import net.sf.saxon.functions.registry.BuiltInFunctionSet;
import net.sf.saxon.lib.EnvironmentVariableResolver;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.regex.RegularExpression;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.str.UnicodeString;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.files.LimitedParser;

/** Saxon as oddpress runs it: silent, and closed to the outside. */
public final class SaxonConfiguration extends Configuration {
  private static final Map<BuiltInFunctionSet, BuiltInFunctionSet> SEALED =
      new ConcurrentHashMap<>();

  private volatile @Nullable TypeChecker lenient;
  private volatile @Nullable FunctionsOnDemand onDemand;

  /** A processor of its own, for one ODD. */
  public static Processor newProcessor() {
    return new Processor(new SaxonConfiguration());
  }

  private SaxonConfiguration() {
    setDefaultLanguage("en");
    setDefaultCountry("US");
    setLocalizerFactory(new DateNames());
    setErrorReporterFactory(unused -> error -> {});
    // Each rendering has a resolver of its own, which keeps to the allowed folders.
    setResourceResolver(
        request -> {
          throw new XPathException("'" + request.uri + "' cannot be read from here");
        });
    setUnparsedTextURIResolver(
        (uri, encoding, configuration) -> {
          throw new XPathException("'" + uri + "' cannot be read from here");
        });
    setConfigurationProperty(Feature.ENVIRONMENT_VARIABLE_RESOLVER, new NoEnvironment());
    setCollectionFinder(
        (context, uri) -> {
          throw new XPathException("'" + uri + "' cannot be read from here");
        });
    setSourceParserClass(LimitedParser.class.getName());
  }

  /** From now on, expressions are checked as loosely as eXist checks them. */
  public static void beLenient(Processor processor) {
    ((SaxonConfiguration) processor.getUnderlyingConfiguration()).lenient = new LenientTypes();
  }

  /** From now on, a function that is not otherwise known is asked of the finder. */
  public static void findFunctions(
      Processor processor,
      BiFunction<QName, Integer, Optional<ExtensionFunctionDefinition>> finder) {
    ((SaxonConfiguration) processor.getUnderlyingConfiguration()).onDemand =
        new FunctionsOnDemand(finder);
  }

  @Override
  public void addExtensionBinders(FunctionLibraryList libraries) {
    FunctionsOnDemand functions = onDemand;
    if (functions != null) {
      libraries.addFunctionLibrary(functions);
    }
  }

  @Override
  public BuiltInFunctionSet getXPathFunctionSet(int version) {
    return SEALED.computeIfAbsent(super.getXPathFunctionSet(version), SealedFunctions::new);
  }

  @Override
  public BuiltInFunctionSet getXSLTFunctionSet(int version) {
    return SEALED.computeIfAbsent(super.getXSLTFunctionSet(version), SealedFunctions::new);
  }

  @Override
  public RegularExpression compileRegularExpression(
      UnicodeString regex, String flags, String hostLanguage, List<String> warnings)
      throws XPathException {
    boolean isOfWhole = regex.toString().startsWith("^") && regex.toString().endsWith("$");
    return new WatchedRegex(
        super.compileRegularExpression(regex, flags, hostLanguage, warnings),
        isOfWhole && lenient != null);
  }

  @Override
  public TypeChecker getTypeChecker(boolean backwardsCompatible) {
    TypeChecker checker = lenient;
    return checker == null ? super.getTypeChecker(backwardsCompatible) : checker;
  }

  private static final class NoEnvironment implements EnvironmentVariableResolver {
    @Override
    public Set<String> getAvailableEnvironmentVariables() {
      return Set.of();
    }

    @Override
    public @Nullable String getEnvironmentVariable(String name) {
      return null;
    }
  }
}
