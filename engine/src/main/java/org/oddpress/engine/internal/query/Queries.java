package org.oddpress.engine.internal.query;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import net.sf.saxon.Controller;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.query.DynamicQueryContext;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.trans.UncheckedXPathException;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.SequenceExtent;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.limits.Limits;
import org.oddpress.engine.internal.limits.Watchdog;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Positions;

/** Evaluates expressions for one rendering, on one thread. */
public final class Queries {
  private static final String USER_DATA = "oddpress";
  private static final int QUOTED_LENGTH = 60;

  private final QueryCompiler compiler;
  private final Documents documents;
  private final Map<String, String> variables;
  private final Lookups lookups;
  private final Report report;
  private final IdentityHashMap<Expression, Ready> ready = new IdentityHashMap<>();
  private final IdentityHashMap<QueryCompiler.Compiled, Controller> controllers =
      new IdentityHashMap<>();
  private final IdentityHashMap<Expression, Shortcut> shortcuts = new IdentityHashMap<>();
  private final IdentityHashMap<Expression, Optional<PathStep>> selections =
      new IdentityHashMap<>();
  private final Map<List<Object>, XdmValue> remembered = new HashMap<>();
  private final int seconds = Limits.seconds();
  private @Nullable Scope scope;
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  private record Ready(QueryCompiler.Compiled compiled, Controller controller) {}

  public Queries(
      QueryCompiler compiler,
      Documents documents,
      Map<String, String> variables,
      Lookups lookups,
      Report report) {
    this.compiler = compiler;
    this.documents = documents;
    this.variables = variables;
    this.lookups = lookups;
    this.report = report;
  }

  /** Whether a predicate holds; one that fails does not, and is reported. */
  public boolean test(Expression predicate, XdmNode node, Scope scope) {
    Shortcut shortcut = shortcuts.get(predicate);
    if (shortcut == null) {
      shortcut = compiler.shortcut(predicate);
      shortcuts.put(predicate, shortcut);
    }
    Shortcut.Answer answer = shortcut.test(node.getUnderlyingNode(), scope);
    if (answer != Shortcut.Answer.ASK_SAXON) {
      return answer == Shortcut.Answer.YES;
    }
    try {
      return call(predicate, true, node, scope, unused -> null).head() == BooleanValue.TRUE;
    } catch (QueryException e) {
      warn(predicate, node, e, "the predicate", "counts as false");
      return false;
    }
  }

  /**
   * A parameter's value; null if it fails, which is reported.
   *
   * @param siblings gives the value of the model's other parameters, which are variables too
   */
  public @Nullable XdmValue evaluate(
      String name,
      Expression expression,
      XdmNode node,
      Scope scope,
      Function<String, @Nullable XdmValue> siblings) {
    Optional<PathStep> selection = selections.computeIfAbsent(expression, compiler::selection);
    if (selection.isPresent()) {
      return XdmValue.wrap(
          SequenceExtent.makeSequenceExtent(selection.get().select(node.getUnderlyingNode())));
    }
    try {
      return XdmValue.wrap(call(expression, false, node, scope, siblings));
    } catch (QueryException e) {
      warn(
          expression,
          node,
          e,
          "the parameter " + name + " =",
          name.equals("content") ? "gives way to the element's own content" : "counts as empty");
      return null;
    }
  }

  public XdmValue evaluateOrThrow(Expression expression, XdmNode node, Scope scope)
      throws QueryException {
    return XdmValue.wrap(call(expression, false, node, scope, unused -> null));
  }

  private GroundedValue call(
      Expression expression,
      boolean predicate,
      XdmNode node,
      Scope scope,
      Function<String, @Nullable XdmValue> siblings)
      throws QueryException {
    return guarded(
        expression,
        node,
        () -> {
          Ready query = ready(expression, predicate);
          List<String> names = query.compiled().variables();
          Sequence[] arguments = new Sequence[names.size() + 1];
          arguments[0] = node.getUnderlyingNode();
          for (int i = 0; i < names.size(); i++) {
            arguments[i + 1] = variable(names.get(i), node, scope, siblings).getUnderlyingValue();
          }
          return run(query, arguments, expression, node, scope);
        });
  }

  /** Calls a function of a module, or with no arguments gives the value of a variable. */
  public XdmValue callOrThrow(
      XQueryModule.Declaration declaration, List<XdmValue> arguments, XdmNode node, Scope scope)
      throws QueryException {
    URI file = declaration.module().file;
    Expression whole = new Expression("", declaration.position(), Map.of(), "", file);
    return XdmValue.wrap(
        guarded(
            whole,
            node,
            () ->
                run(
                    ready(compiler.compile(declaration), file),
                    sequences(arguments),
                    whole,
                    node,
                    scope)));
  }

  private GroundedValue run(
      Ready query, Sequence[] arguments, Expression expression, XdmNode node, Scope own)
      throws XPathException {
    // A behaviour's function has other expressions evaluated while it runs.
    Scope outer = scope;
    scope = own;
    try {
      return Watchdog.guard(
          seconds,
          expression.position(),
          () -> "this expression, on the element at " + Positions.of(node) + ",",
          () -> query.compiled().function().call(arguments, query.controller()).materialize());
    } finally {
      scope = outer;
    }
  }

  private interface Evaluation {
    GroundedValue run() throws QueryException, XPathException;
  }

  private GroundedValue guarded(Expression expression, XdmNode node, Evaluation evaluation)
      throws QueryException {
    try {
      return evaluation.run();
    } catch (StackOverflowError e) {
      throw endless(expression, node);
    } catch (XPathException | UncheckedXPathException e) {
      if ((e instanceof UncheckedXPathException wrapped ? wrapped.getXPathException() : e)
          instanceof XPathException.StackOverflow) {
        throw endless(expression, node);
      }
      throw new QueryException(
          Spaces.normalize(String.valueOf(e.getMessage()))
                  .replaceFirst("\\.( Found while .*)?$", "")
              + unset(expression));
    }
  }

  private static InputException endless(Expression expression, XdmNode node) {
    return new InputException(
        expression.position(),
        "this expression, on the element at "
            + Positions.of(node)
            + ", calls itself beyond the limit of the stack; give its recursion an end");
  }

  private XdmValue variable(
      String name, XdmNode node, Scope scope, Function<String, @Nullable XdmValue> siblings) {
    return switch (name) {
      case "parameters" -> scope.parameters();
      case "mode" -> scope.mode();
      case "node" -> node;
      default -> requireNonNullElseGet(siblings.apply(name), () -> setByUser(name));
    };
  }

  private XdmValue setByUser(String name) {
    return given(name)
        .orElseGet(() -> name.equals("config") ? new XdmMap() : XdmEmptySequence.getInstance());
  }

  /** The value that the user, or the edition's configuration, gives a variable. */
  Optional<XdmValue> given(String name) {
    return Optional.ofNullable(variables.get(name)).map(Scope::untyped);
  }

  /** The next of a series that begins with 1 in each rendering. */
  int nextNumber(String series) {
    return lastNumbers.merge(series, 1, Integer::sum);
  }

  /** The function of a module that is this behaviour, if there is one. */
  public Optional<XQueryModule.Declaration> behaviour(String name) {
    return compiler.modules().behaviour(name);
  }

  /** An unset variable is no fault in itself, but the likeliest cause of one. */
  private String unset(Expression expression) {
    Ready query = ready.get(expression);
    return query == null
        ? ""
        : query.compiled().variables().stream()
            .filter(name -> name.contains(":") && !variables.containsKey(name))
            .map(name -> "; $" + name + " is not set: use --var " + name + "=VALUE")
            .collect(joining());
  }

  private Ready ready(Expression expression, boolean predicate)
      throws QueryException, XPathException {
    Ready known = ready.get(expression);
    if (known != null) {
      return known;
    }
    known = ready(compiler.compile(expression, predicate), expression.base());
    ready.put(expression, known);
    return known;
  }

  /** Calls a function of the built-in ODD from an expression. */
  XdmValue call(Library.Declaration function, List<XdmValue> arguments) throws XPathException {
    Object subject = arguments.isEmpty() ? "" : arguments.get(0);
    if (!function.isRemembered() || !(arguments.isEmpty() || subject instanceof XdmNode)) {
      return callAnew(function, arguments);
    }
    List<Object> key = List.of(function.prefix(), function.name(), subject);
    XdmValue result = remembered.get(key);
    if (result == null) {
      result = callAnew(function, arguments);
      remembered.put(key, result);
    }
    return result;
  }

  /** What a remembered test of the whole document has said, if it has been asked yet. */
  Shortcut.Answer known(Library.Declaration test) {
    XdmValue result = remembered.get(List.of(test.prefix(), test.name(), ""));
    return result != null && result.getUnderlyingValue() instanceof BooleanValue truth
        ? Shortcut.Answer.of(truth.getBooleanValue())
        : Shortcut.Answer.ASK_SAXON;
  }

  private XdmValue callAnew(Library.Declaration function, List<XdmValue> arguments)
      throws XPathException {
    Sequence[] values = sequences(arguments);
    try {
      Ready query = ready(compiler.compile(function), QueryCompiler.LIBRARY);
      return XdmValue.wrap(
          query.compiled().function().call(values, query.controller()).materialize());
    } catch (QueryException e) {
      throw new XPathException(
          function.prefix() + ":" + function.name() + ": " + e.getMessage(), e);
    }
  }

  /** Calls a function of a module from an expression, or reads a variable. */
  XdmValue call(XQueryModule.Declaration declaration, List<XdmValue> arguments)
      throws XPathException {
    try {
      Ready query = ready(compiler.compile(declaration), declaration.module().file);
      return XdmValue.wrap(
          query.compiled().function().call(sequences(arguments), query.controller()).materialize());
    } catch (QueryException e) {
      throw new XPathException(String.valueOf(e.getMessage()), e);
    }
  }

  private static Sequence[] sequences(List<XdmValue> arguments) {
    Sequence[] values = new Sequence[arguments.size()];
    Arrays.setAll(values, i -> arguments.get(i).getUnderlyingValue());
    return values;
  }

  private Ready ready(QueryCompiler.Outcome outcome, URI base)
      throws QueryException, XPathException {
    if (outcome instanceof QueryCompiler.Failed failed) {
      throw new QueryException(failed.message());
    }
    QueryCompiler.Compiled compiled = (QueryCompiler.Compiled) outcome;
    Controller controller = controllers.get(compiled);
    if (controller == null) {
      controller =
          compiled
              .query()
              .newController(new DynamicQueryContext(compiled.query().getConfiguration()));
      controller.setUserData(USER_DATA, USER_DATA, this);
      documents.serve(controller, base);
      controllers.put(compiled, controller);
    }
    return new Ready(compiled, controller);
  }

  private void warn(
      Expression expression, XdmNode node, QueryException cause, String what, String consequence) {
    String quoted = Spaces.shortened(expression.text(), QUOTED_LENGTH);
    report.warn(
        expression,
        expression.position(),
        what + " \"" + quoted + "\" failed and " + consequence + ": " + cause.getMessage(),
        Positions.of(node));
  }

  /** The rendering on whose behalf a function is being called. */
  static Queries of(XPathContext context) throws XPathException {
    if (context.getController().getUserData(USER_DATA, USER_DATA) instanceof Queries rendering) {
      return rendering;
    }
    throw new XPathException("this function can be called only from an ODD");
  }

  Scope scope() {
    return requireNonNull(scope);
  }

  Lookups lookups() {
    return lookups;
  }
}
