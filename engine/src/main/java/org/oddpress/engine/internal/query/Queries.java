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
import java.util.stream.Stream;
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
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.direct.Evaluator;
import org.oddpress.engine.internal.direct.Host;
import org.oddpress.engine.internal.direct.Items;
import org.oddpress.engine.internal.direct.LeftToSaxon;
import org.oddpress.engine.internal.direct.NamedFunction;
import org.oddpress.engine.internal.direct.Program;
import org.oddpress.engine.internal.direct.Reads;
import org.oddpress.engine.internal.direct.SaxonValues;
import org.oddpress.engine.internal.files.FileGate;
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

  private final Report report;
  private final IdentityHashMap<Expression, Ready> ready = new IdentityHashMap<>();
  private final IdentityHashMap<QueryCompiler.Compiled, Controller> controllers =
      new IdentityHashMap<>();
  private final Evaluator direct = new Evaluator(new DirectHost());
  private final OwnFunctions own;

  private final int seconds = Limits.seconds();
  // Those of the expression that is being evaluated.
  private @Nullable Scope scope;
  private @Nullable Expression current;
  private @Nullable XdmNode subject;

  /** Why Saxon, which has called a built-in function, has then failed in it. */
  private @Nullable XPathException failure;

  private final Map<String, Integer> lastNumbers = new HashMap<>();

  private record Ready(QueryCompiler.Compiled compiled, Controller controller) {
    GroundedValue call(Sequence[] arguments) throws XPathException {
      return compiled.function().call(arguments, controller).materialize();
    }
  }

  public Queries(
      QueryCompiler compiler,
      Documents documents,
      Map<String, String> variables,
      Lookups lookups,
      Report report) {
    this.compiler = compiler;
    this.documents = documents;
    this.variables = variables;
    this.own = new OwnFunctions(lookups, this::parameter, direct.reads);
    this.report = report;
  }

  /** Whether a predicate holds; one that fails does not, and is reported. */
  public boolean test(Expression predicate, XdmNode node, Scope scope) {
    if (directly(predicate, true, node, scope, unused -> null) instanceof Boolean truth) {
      return truth;
    }
    try {
      return call(predicate, true, node, scope, unused -> null).head() == BooleanValue.TRUE;
    } catch (QueryException e) {
      warn(predicate, node, e, "the predicate", "counts as false");
      return false;
    }
  }

  /**
   * A parameter's value as {@link Items} have it; null if it fails, which is reported.
   *
   * @param siblings gives the value of the model's other parameters, which are variables too
   */
  public @Nullable Object evaluate(
      String name,
      Expression expression,
      XdmNode node,
      Scope scope,
      Function<String, @Nullable Object> siblings) {
    Object value = directly(expression, false, node, scope, siblings);
    if (value != null) {
      return value;
    }
    try {
      return SaxonValues.from(call(expression, false, node, scope, siblings));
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

  /** Null if the expression is left to Saxon. */
  private @Nullable Object directly(
      Expression expression,
      boolean isTest,
      XdmNode node,
      Scope inner,
      Function<String, @Nullable Object> siblings) {
    Program program = compiler.programs.of(expression);
    if (program.equals(Program.NONE)) {
      return null;
    }
    Function<String, Object> values = name -> variable(name, inner, siblings);
    // A variable may be another parameter, which is evaluated in the meantime.
    Scope outerScope = scope;
    Expression outer = current;
    XdmNode outerSubject = subject;
    scope = inner;
    current = expression;
    subject = node;
    try {
      return isTest ? direct.test(program, node, values) : direct.value(program, node, values);
    } catch (LeftToSaxon e) {
      return null;
    } finally {
      scope = outerScope;
      current = outer;
      subject = outerSubject;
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
      Function<String, @Nullable Object> siblings)
      throws QueryException {
    return guarded(
        expression,
        node,
        () -> {
          // Only the built-in ODD is known to call nothing that counts or keeps anything.
          direct.reads.note(
              FileGate.BUILT_IN.equals(expression.base().getScheme()) ? 0 : Reads.ALL);
          Ready query = ready(expression, predicate);
          List<String> names = query.compiled().variables();
          Sequence[] arguments = new Sequence[names.size() + 1];
          arguments[0] = node.getUnderlyingNode();
          for (int i = 0; i < names.size(); i++) {
            arguments[i + 1] =
                SaxonValues.toSequence(
                    names.get(i).equals("node") ? node : variable(names.get(i), scope, siblings));
          }
          return run(query, arguments, expression, node, scope);
        });
  }

  /** Calls a function of a module, or with no arguments gives the value of a variable. */
  public XdmValue callOrThrow(
      XQueryModule.Declaration declaration, List<XdmValue> arguments, XdmNode node, Scope scope)
      throws QueryException {
    direct.reads.note(Reads.ALL);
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
      Ready query, Sequence[] arguments, Expression expression, XdmNode node, Scope inner)
      throws XPathException {
    // A behaviour's function has other expressions evaluated while it runs.
    Scope outer = scope;
    scope = inner;
    try {
      return Watchdog.guard(
          seconds,
          expression.position(),
          () -> "this expression, on the element at " + Positions.of(node) + ",",
          () -> query.call(arguments));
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

  private Object variable(String name, Scope at, Function<String, @Nullable Object> siblings) {
    return switch (name) {
      case "parameters" -> {
        direct.reads.note(Reads.ALL);
        yield at.parameters();
      }
      case "mode" -> at.directMode();
      default ->
          requireNonNullElseGet(siblings.apply(name), () -> SaxonValues.from(setByUser(name)));
    };
  }

  private Object parameter(String name) {
    direct.reads.note(name);
    return scope().directParameter(name);
  }

  /** What the expressions so far have asked for. */
  public Reads reads() {
    return direct.reads;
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

  /** Calls a function of the built-in ODD from an expression that Saxon evaluates. */
  XdmValue call(Library.Declaration function, List<XdmValue> arguments) throws XPathException {
    failure = null;
    try {
      return SaxonValues.to(direct.callForSaxon(compiler.programs.of(function), items(arguments)));
    } catch (LeftToSaxon e) {
      throw requireNonNull(failure);
    }
  }

  /** The same for an {@code op:} function. */
  XdmValue callOwn(String name, List<XdmValue> arguments) throws XPathException {
    try {
      return SaxonValues.to(own.call(name, items(arguments)));
    } catch (LeftToSaxon e) {
      throw new XPathException("op:" + name + " takes no map, array or function here");
    }
  }

  private static Object[] items(List<XdmValue> arguments) {
    return arguments.stream().map(SaxonValues::from).toArray();
  }

  private final class DirectHost implements Host {
    @Override
    public Object parameter(String name) {
      return Queries.this.parameter(name);
    }

    @Override
    public Object call(String name, Object[] arguments) {
      return own.call(name, arguments);
    }

    @Override
    public Object callInSaxon(NamedFunction function, Object[] arguments) {
      Sequence[] values =
          Stream.of(arguments).map(SaxonValues::toSequence).toArray(Sequence[]::new);
      try {
        Ready query =
            ready(
                compiler.compile(Library.named(function.name).orElseThrow()),
                QueryCompiler.LIBRARY);
        return SaxonValues.from(
            current == null || subject == null
                ? query.call(values)
                : run(query, values, current, subject, scope()));
      } catch (QueryException e) {
        failure = new XPathException(function.name + ": " + e.getMessage(), e);
      } catch (XPathException e) {
        failure = e;
      } catch (UncheckedXPathException e) {
        failure = e.getXPathException();
      }
      throw new LeftToSaxon();
    }
  }

  /** Calls a function of a module from an expression, or reads a variable. */
  XdmValue call(XQueryModule.Declaration declaration, List<XdmValue> arguments)
      throws XPathException {
    try {
      Ready query = ready(compiler.compile(declaration), declaration.module().file);
      return XdmValue.wrap(query.call(sequences(arguments)));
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
}
