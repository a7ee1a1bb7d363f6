package org.oddpress.engine.internal.query;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.trans.UncheckedXPathException;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.BooleanValue;
import org.jspecify.annotations.Nullable;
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

  private static final int QUOTED_LENGTH = 60;

  private final QueryCompiler compiler;
  private final SaxonQueries saxon;
  private final Map<String, String> variables;

  private final Report report;

  private final Evaluator direct = new Evaluator(new DirectHost());
  private final OwnFunctions own;

  private final int seconds = Limits.seconds();

  /** The expression that is being evaluated. */
  private @Nullable Occasion current;

  /** Why Saxon, which has called a built-in function, has then failed in it. */
  private @Nullable XPathException failure;

  private final Map<String, Integer> lastNumbers = new HashMap<>();

  /** An expression at work on a node. As a function, it gives the values of its variables. */
  private final class Occasion implements Function<String, Object> {
    final Expression expression;
    final XdmNode node;
    final Scope scope;
    private final Function<String, @Nullable Object> siblings;

    Occasion(
        Expression expression,
        XdmNode node,
        Scope scope,
        Function<String, @Nullable Object> siblings) {
      this.expression = expression;
      this.node = node;
      this.scope = scope;
      this.siblings = siblings;
    }

    @Override
    public Object apply(String name) {
      return switch (name) {
        case "node" -> node;
        case "parameters" -> {
          direct.reads.note(Reads.ALL);
          yield scope.parameters();
        }
        case "mode" -> scope.directMode();
        default ->
            requireNonNullElseGet(siblings.apply(name), () -> SaxonValues.from(setByUser(name)));
      };
    }
  }

  public Queries(
      QueryCompiler compiler,
      Documents documents,
      Map<String, String> variables,
      Lookups lookups,
      Report report) {
    this.compiler = compiler;
    this.saxon = new SaxonQueries(this, compiler, documents);
    this.variables = variables;
    this.own = new OwnFunctions(lookups, this::parameter, direct.reads);
    this.report = report;
  }

  /** Whether a predicate holds; one that fails does not, and is reported. */
  public boolean test(Expression predicate, XdmNode node, Scope scope) {
    Program program = compiler.programs.of(predicate);
    if (program.plainlyFails(node)) {
      return false;
    }
    Occasion occasion = new Occasion(predicate, node, scope, unused -> null);
    if (directly(program, true, occasion) instanceof Boolean truth) {
      return truth;
    }
    try {
      return inSaxon(occasion, true).head() == BooleanValue.TRUE;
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
    Occasion occasion = new Occasion(expression, node, scope, siblings);
    Object value = directly(compiler.programs.of(expression), false, occasion);
    if (value != null) {
      return value;
    }
    try {
      return SaxonValues.from(inSaxon(occasion, false));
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
  private @Nullable Object directly(Program program, boolean isTest, Occasion occasion) {
    if (program.equals(Program.NONE)) {
      return null;
    }
    // A variable may be another parameter, which is evaluated in the meantime.
    Occasion outer = current;
    current = occasion;
    try {
      return isTest
          ? direct.test(program, occasion.node, occasion)
          : direct.value(program, occasion.node, occasion);
    } catch (LeftToSaxon e) {
      return null;
    } finally {
      current = outer;
    }
  }

  public XdmValue evaluateOrThrow(Expression expression, XdmNode node, Scope scope)
      throws QueryException {
    return XdmValue.wrap(inSaxon(new Occasion(expression, node, scope, unused -> null), false));
  }

  private GroundedValue inSaxon(Occasion occasion, boolean isTest) throws QueryException {
    Expression expression = occasion.expression;
    // Only the built-in ODD is known to call nothing that counts or keeps anything.
    direct.reads.note(FileGate.BUILT_IN.equals(expression.base().getScheme()) ? 0 : Reads.ALL);
    return saxon.guarded(
        expression,
        occasion.node,
        () -> {
          SaxonQueries.Ready query = saxon.ready(expression, isTest);
          List<String> names = query.compiled().variables();
          Sequence[] arguments = new Sequence[names.size() + 1];
          arguments[0] = occasion.node.getUnderlyingNode();
          for (int i = 0; i < names.size(); i++) {
            arguments[i + 1] = SaxonValues.toSequence(occasion.apply(names.get(i)));
          }
          return run(query, arguments, occasion);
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
        saxon.guarded(
            whole,
            node,
            () ->
                run(
                    saxon.ready(compiler.compile(declaration), file),
                    sequences(arguments),
                    new Occasion(whole, node, scope, unused -> null))));
  }

  private GroundedValue run(SaxonQueries.Ready query, Sequence[] arguments, Occasion occasion)
      throws XPathException {
    // A behaviour's function has other expressions evaluated while it runs.
    Occasion outer = current;
    current = occasion;
    try {
      return Watchdog.guard(
          seconds,
          occasion.expression.position(),
          () -> "this expression, on the element at " + Positions.of(occasion.node) + ",",
          () -> query.call(arguments));
    } finally {
      current = outer;
    }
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
        SaxonQueries.Ready query =
            saxon.ready(
                compiler.compile(Library.named(function.name).orElseThrow()),
                QueryCompiler.LIBRARY);
        return SaxonValues.from(current == null ? query.call(values) : run(query, values, current));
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
      SaxonQueries.Ready query =
          saxon.ready(compiler.compile(declaration), declaration.module().file);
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

  private void warn(
      Expression expression, XdmNode node, QueryException cause, String what, String consequence) {
    String quoted = Spaces.shortened(expression.text(), QUOTED_LENGTH);
    report.warn(
        expression,
        expression.position(),
        what + " \"" + quoted + "\" failed and " + consequence + ": " + cause.getMessage(),
        Positions.of(node));
  }

  Scope scope() {
    return requireNonNull(current).scope;
  }
}
