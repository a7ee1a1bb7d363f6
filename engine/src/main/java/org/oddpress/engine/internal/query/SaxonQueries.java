package org.oddpress.engine.internal.query;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.util.IdentityHashMap;
import net.sf.saxon.Controller;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.query.DynamicQueryContext;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.trans.UncheckedXPathException;
import net.sf.saxon.trans.XPathException;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Positions;

/** The queries that Saxon has ready for one rendering. */
final class SaxonQueries {
  private static final String USER_DATA = "oddpress";

  private final Queries owner;
  private final QueryCompiler compiler;
  private final Documents documents;
  private final IdentityHashMap<Expression, Ready> ready = new IdentityHashMap<>();
  private final IdentityHashMap<QueryCompiler.Compiled, Controller> controllers =
      new IdentityHashMap<>();

  SaxonQueries(Queries owner, QueryCompiler compiler, Documents documents) {
    this.owner = owner;
    this.compiler = compiler;
    this.documents = documents;
  }

  record Ready(QueryCompiler.Compiled compiled, Controller controller) {
    GroundedValue call(Sequence[] arguments) throws XPathException {
      return compiled.function().call(arguments, controller).materialize();
    }
  }

  interface Evaluation {
    GroundedValue run() throws QueryException, XPathException;
  }

  /** Turns the failures of Saxon into ours. */
  GroundedValue guarded(Expression expression, XdmNode node, Evaluation evaluation)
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

  /** An unset variable is no fault in itself, but the likeliest cause of one. */
  private String unset(Expression expression) {
    Ready query = ready.get(expression);
    return query == null
        ? ""
        : query.compiled().variables().stream()
            .filter(name -> name.contains(":") && owner.given(name).isEmpty())
            .map(name -> "; $" + name + " is not set: use --var " + name + "=VALUE")
            .collect(joining());
  }

  Ready ready(Expression expression, boolean predicate) throws QueryException, XPathException {
    Ready known = ready.get(expression);
    if (known != null) {
      return known;
    }
    known = ready(compiler.compile(expression, predicate), expression.base());
    ready.put(expression, known);
    return known;
  }

  Ready ready(QueryCompiler.Outcome outcome, URI base) throws QueryException, XPathException {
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
      controller.setUserData(USER_DATA, USER_DATA, owner);
      documents.serve(controller, base);
      controllers.put(compiled, controller);
    }
    return new Ready(compiled, controller);
  }

  /** The rendering on whose behalf a function is being called. */
  static Queries ownerOf(XPathContext context) throws XPathException {
    if (context.getController().getUserData(USER_DATA, USER_DATA) instanceof Queries rendering) {
      return rendering;
    }
    throw new XPathException("this function can be called only from an ODD");
  }
}
