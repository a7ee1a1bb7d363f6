package org.oddpress.engine.internal.query;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.expr.instruct.UserFunction;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.query.XQueryExpression;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XQueryCompiler;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.limits.Limits;
import org.oddpress.engine.internal.limits.Watchdog;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.saxon.Checkpoints;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Namespaces;

/**
 * Compiles an expression when it is first needed, once for all threads.
 *
 * <p>Each becomes the body of a function in a query of its own, so that a bad one takes no other
 * down, and so that it can be called for each element without setting up a query again. Every
 * variable that it mentions becomes a parameter of that function; one that it binds itself simply
 * hides the parameter.
 */
public final class QueryCompiler {
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_.-]*";
  static final Pattern VARIABLE = Pattern.compile("\\$\\s*((?:(" + NAME + "):)?(" + NAME + "))");
  private static final Pattern CALL = Pattern.compile("(" + NAME + "):(" + NAME + ")\\s*\\(");
  private static final Pattern PREFIX = Pattern.compile("(" + NAME + "):[\\p{L}_*]");
  private static final QName EXPRESSION =
      new QName("http://www.w3.org/2005/xquery-local-functions", "expression");
  static final URI LIBRARY = URI.create(FileGate.BUILT_IN + ":/functions");

  private final Processor processor;
  private final Modules modules;
  private final ModuleCompiler ofModules;
  private final Map<XQueryModule.Declaration, Outcome> declarations = new ConcurrentHashMap<>();
  private final Set<String> setByUser;
  private final Map<Key, Outcome> outcomes = new ConcurrentHashMap<>();

  final Programs programs;
  private final Map<String, Outcome> functions = new ConcurrentHashMap<>();

  private record Key(
      String text, boolean predicate, Map<String, String> prefixes, String namespace, URI base) {
    // A record's own two methods are generated at their first call, which a short run would notice.
    @Override
    public int hashCode() {
      return text.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && text.equals(key.text)
          && predicate == key.predicate
          && prefixes.equals(key.prefixes)
          && namespace.equals(key.namespace)
          && base.equals(key.base);
    }
  }

  sealed interface Outcome {}

  /** The function takes the context node, then the variables. */
  record Compiled(XQueryExpression query, UserFunction function, List<String> variables)
      implements Outcome {}

  record Failed(String message) implements Outcome {}

  public QueryCompiler(Processor processor, Modules modules, Set<String> setByUser) {
    this.ofModules = new ModuleCompiler(modules);
    Functions.addTo(processor, ofModules::function);
    this.processor = processor;
    this.modules = modules;
    this.setByUser = setByUser;
    this.programs = new Programs(processor, expression -> fault(expression, false).isEmpty());
  }

  private static Key key(Expression expression, boolean predicate) {
    return new Key(
        expression.text(),
        predicate,
        expression.prefixes(),
        expression.namespace(),
        expression.base());
  }

  public Modules modules() {
    return modules;
  }

  /** Why an expression does not compile, or a module's function that it calls, if that is so. */
  public Optional<String> fault(Expression expression, boolean predicate) {
    List<Outcome> all = new ArrayList<>(List.of(compile(expression, predicate)));
    for (Matcher call = CALL.matcher(expression.text()); call.find(); ) {
      String name = call.group(2);
      modules
          .withPrefix(call.group(1))
          .ifPresent(module -> module.functions(name).forEach(one -> all.add(compile(one))));
    }
    return all.stream()
        .filter(Failed.class::isInstance)
        .map(failed -> ((Failed) failed).message())
        .findFirst();
  }

  /** The variables that an expression mentions, be they its own or not. */
  public List<String> variables(Expression expression, boolean predicate) {
    return compile(expression, predicate) instanceof Compiled compiled
        ? compiled.variables()
        : List.of();
  }

  Outcome compile(Expression expression, boolean predicate) {
    Key key = key(expression, predicate);
    Outcome outcome = outcomes.get(key);
    if (outcome == null) {
      // Saxon evaluates what it can while it compiles, which may take long. So no lock is held.
      outcome =
          Watchdog.guard(
              Limits.seconds(), expression.position(), () -> "this expression", () -> compile(key));
      outcomes.put(key, outcome);
    }
    return outcome;
  }

  /** A function of the built-in ODD. It takes only its own arguments. */
  Outcome compile(Library.Declaration function) {
    String name = function.prefix() + ":" + function.name();
    Outcome outcome = functions.get(name);
    if (outcome == null) {
      Key key = new Key(function.text(), false, Map.of(), Namespaces.TEI, LIBRARY);
      QName declared = new QName(Library.namespace(function.prefix()), function.name());
      outcome =
          compile(
              key, Functions.PREFIXES, key.text() + " ()", declared, function.arity(), List.of());
      functions.put(name, outcome);
    }
    return outcome;
  }

  /** A function or a variable of a module. It takes only its own arguments. */
  Outcome compile(XQueryModule.Declaration declaration) {
    Outcome outcome = declarations.get(declaration);
    if (outcome == null) {
      XQueryModule module = declaration.module();
      Key key = new Key(declaration.text(), false, module.prefixes, module.elements, module.file);
      outcome =
          compile(
              key,
              prefixes(key),
              ofModules.source(declaration),
              EXPRESSION,
              declaration.parameters().size(),
              List.of());
      if (outcome instanceof Failed failed) {
        outcome =
            new Failed(
                "the module has a fault in the declaration at "
                    + declaration.position()
                    + ": "
                    + failed.message());
      }
      declarations.put(declaration, outcome);
    }
    return outcome;
  }

  private static Map<String, String> prefixes(Key key) {
    Map<String, String> prefixes = new HashMap<>(Functions.PREFIXES);
    if (!FileGate.BUILT_IN.equals(key.base().getScheme())) {
      prefixes.putAll(ExistFunctions.PREFIXES);
    }
    prefixes.putAll(key.prefixes());
    return prefixes;
  }

  private Outcome compile(Key key) {
    Map<String, String> prefixes = prefixes(key);
    for (Matcher m = PREFIX.matcher(key.text()); m.find(); ) {
      String prefix = m.group(1);
      modules.withPrefix(prefix).ifPresent(module -> prefixes.put(prefix, module.namespace()));
    }
    Set<String> variables = new LinkedHashSet<>();
    Map<QName, String> imported = new LinkedHashMap<>();
    for (Matcher m = VARIABLE.matcher(key.text()); m.find(); ) {
      String prefix = m.group(2);
      Optional<XQueryModule> module =
          prefix == null ? Optional.empty() : modules.withPrefix(prefix);
      if (module.isPresent()
          && !setByUser.contains(m.group(1))
          && module.get().variable(m.group(3)).isPresent()) {
        // Two prefixes may stand for one module.
        imported.putIfAbsent(
            new QName(module.get().namespace(), m.group(3)),
            ModuleCompiler.variable(m.group(1), module.get().namespace()));
      } else {
        variables.add(m.group(1));
        if (prefix != null) {
          prefixes.putIfAbsent(prefix, "urn:oddpress:variables:" + prefix);
        }
      }
    }
    return compile(
        key,
        prefixes,
        source(key, variables, imported.values()),
        EXPRESSION,
        variables.size() + 1,
        List.copyOf(variables));
  }

  private Outcome compile(
      Key key,
      Map<String, String> prefixes,
      String source,
      QName name,
      int arity,
      List<String> variables) {
    XQueryCompiler compiler = processor.newXQueryCompiler();
    List<XmlProcessingError> errors = new ArrayList<>();
    compiler.setErrorReporter(errors::add);
    compiler.setBaseURI(key.base());
    compiler.setModuleURIResolver(
        (namespace, base, locations) -> {
          throw new XPathException("a module cannot be imported here");
        });
    compiler
        .getUnderlyingStaticContext()
        .setDefaultElementNamespace(NamespaceUri.of(key.namespace()));
    Library.prefixesIn(key.text())
        .forEach(prefix -> compiler.declareNamespace(prefix, Library.namespace(prefix)));
    prefixes.forEach(compiler::declareNamespace);
    try {
      XQueryExpression query = compiler.compile(source).getUnderlyingCompiledQuery();
      Checkpoints.addTo(query);
      return new Compiled(
          query,
          query
              .getMainModule()
              .getUserDefinedFunction(name.getNamespaceUri(), name.getLocalName(), arity),
          variables);
    } catch (SaxonApiException e) {
      return new Failed(
          errors.stream()
              .filter(error -> !error.isWarning())
              .findFirst()
              .map(QueryCompiler::explained)
              .orElse(String.valueOf(e.getMessage())));
    }
  }

  private static String source(Key key, Set<String> variables, Collection<String> imported) {
    StringBuilder source = new StringBuilder(String.join("", imported));
    source.append("declare function local:expression($local:node as node()");
    variables.forEach(name -> source.append(", $").append(name));
    source.append(") { ");
    if (variables.contains("get")) {
      // Publisher pages through copies of a document; $get leads from a copy to the original.
      source.append("let $get := function($node) { $node } return ");
    }
    return source
        .append(key.predicate() ? "boolean" : "")
        .append("($local:node ! (")
        .append(key.text())
        .append("\n)) }; ()")
        .toString();
  }

  private static String explained(XmlProcessingError error) {
    String message = Spaces.normalize(error.getMessage()).replaceFirst("\\.$", "");
    String code = error.getErrorCode() == null ? "" : error.getErrorCode().getLocalName();
    // Saxon names the bracket that was put around the expression, which the editor never wrote.
    if (message.matches("Unexpected token \"\\)\".*|.*found \"[)}]\"")) {
      return "it ends too early, or its brackets do not match; correct the expression";
    }
    return message
        + switch (code) {
          case "XPST0081" ->
              "; declare it with xmlns in the ODD, or if it stands for an XQuery library, name that"
                  + " with --module PREFIX=FILE";
          case "XPST0017" ->
              "; check the spelling, or supply the function with --module PREFIX=FILE";
          default -> "; correct the expression";
        };
  }
}
