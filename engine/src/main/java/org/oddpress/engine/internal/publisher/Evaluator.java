package org.oddpress.engine.internal.publisher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.query.DocumentCache;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.query.Modules;
import org.oddpress.engine.internal.query.Queries;
import org.oddpress.engine.internal.query.QueryCompiler;
import org.oddpress.engine.internal.query.QueryException;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.query.XQueryModule;
import org.oddpress.engine.internal.saxon.SaxonConfiguration;
import org.oddpress.engine.internal.source.SourceDocument;
import org.oddpress.engine.internal.source.Words;
import org.oddpress.engine.internal.xml.XmlReader;

/** Evaluates an application's configuration, which is about no document. It serves one thread. */
final class Evaluator {
  final XmlReader reader;
  private final Processor processor = SaxonConfiguration.newProcessor();
  private final Modules modules;
  private final Queries queries;
  private final XdmNode context;
  private final URI base;

  Evaluator(Path root, FileGate gate, Map<String, Path> named, Map<String, String> variables) {
    SaxonConfiguration.beLenient(processor);
    // Whoever renders a file that has a fault reports it.
    Report unheard = new Report();
    Path nowhere = root.resolve("modules").resolve("configuration");
    base = nowhere.toUri();
    reader = new XmlReader(processor, gate, unheard);
    context = reader.read(Input.of("<none/>".getBytes(UTF_8), nowhere));
    modules = new Modules(gate);
    modules.addOfApplication(named);
    Documents documents = new Documents(context, reader, gate, new DocumentCache());
    documents.takeMissingForEmpty();
    SourceDocument source =
        new SourceDocument(
            context, documents, new Words(List.of(), Map.of()), false, null, unheard);
    queries =
        new Queries(
            new QueryCompiler(processor, modules, variables.keySet()),
            documents,
            variables,
            source,
            unheard);
  }

  /** Where a variable or a function of config.xqm is declared, if it is. */
  Optional<Position> declared(String name) {
    return modules
        .withPrefix("config")
        .flatMap(
            module -> module.variable(name).or(() -> module.functions(name).stream().findFirst()))
        .map(XQueryModule.Declaration::position);
  }

  /** The expression has the argument as {@code $parameters?argument}. */
  XdmValue evaluate(String expression, XdmValue argument) throws QueryException {
    return queries.evaluateOrThrow(
        new Expression(expression, Position.NOWHERE, Map.of(), "", base),
        context,
        Scope.of(Map.of(), context).with("argument", argument));
  }

  /** Nothing if it fails. */
  XdmValue attempt(String expression, XdmValue argument) {
    try {
      return evaluate(expression, argument);
    } catch (QueryException e) {
      return XdmEmptySequence.getInstance();
    }
  }

  Settings json(String text, Position position) {
    try {
      XdmValue value =
          evaluate(
              "parse-json($parameters?argument, map {'liberal': true(), 'duplicates': 'use-last'})",
              new XdmAtomicValue(text));
      return new Settings(value instanceof XdmMap map ? map : new XdmMap());
    } catch (QueryException e) {
      throw new InputException(
          position,
          "this is not correct JSON; look for a missing comma, quotation mark or bracket");
    }
  }
}
