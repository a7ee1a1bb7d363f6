package org.oddpress.engine.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Output;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.engine.internal.dispatch.DispatchTable;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.odd.OddStyles;
import org.oddpress.engine.internal.passes.Passes;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.query.Queries;
import org.oddpress.engine.internal.query.QueryException;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.walk.Languages;
import org.oddpress.engine.internal.walk.Source;
import org.oddpress.engine.internal.walk.Trace;
import org.oddpress.engine.internal.walk.Walk;
import org.oddpress.engine.internal.walk.Words;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Folders;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.XmlReader;

/** One document on its way to one output: read, walk, finish, write. */
public final class Rendering {
  private final Edition edition;
  private final Input input;
  private final Request request;
  private final Folders folders;
  private final Report report = new Report();

  public Rendering(Edition edition, Input input, Request request) {
    this(edition, input, request, unused -> {});
  }

  /** The observer is told of each file that the rendering reads or looks for. */
  public Rendering(Edition edition, Input input, Request request, Consumer<Path> observer) {
    this.edition = edition;
    this.input = input;
    this.request = request;
    this.folders =
        edition
            .folders
            .around(List.of(input.path()))
            .around(request.stylesheets())
            .observedBy(observer);
  }

  public List<Diagnostic> write(Output output, OutputStream out) throws IOException {
    write(flow(read(), null), output, out);
    return warnings();
  }

  public void write(Flow flow, Output output, OutputStream out) throws IOException {
    try {
      output.write(flow, target(out));
    } catch (StackOverflowError e) {
      throw tooDeep();
    }
    out.flush();
  }

  public Target target(OutputStream out) {
    return new StreamTarget(out);
  }

  public List<Diagnostic> warnings() {
    return report.warnings();
  }

  public DispatchTable table() {
    return edition.table(request.outputs());
  }

  public XdmNode read() {
    return new XmlReader(edition.processor, folders, report).read(input);
  }

  /** Walks the document that {@link #read} has given, and tells a trace of every step. */
  public Flow flow(XdmNode root, @Nullable Trace trace) {
    try {
      return walk(root, trace);
    } catch (StackOverflowError e) {
      throw tooDeep();
    }
  }

  private InputException tooDeep() {
    return new InputException(
        wholeFile(),
        "the document, or a rule that calls itself, nests too deeply for this thread's stack; mend"
            + " the rule, or render on a thread with a larger stack");
  }

  private Flow walk(XdmNode root, @Nullable Trace trace) {
    XmlReader reader = new XmlReader(edition.processor, folders, report);
    String language = Languages.ofDocument(root);
    Map<String, String> words = Words.in(Languages.candidates(root));
    Documents documents = new Documents(root, reader, folders, edition.documents);
    Source source = new Source(root, documents, words, report);
    Queries queries = new Queries(edition.compiler, documents, edition.variables, source, report);

    Walk walk = new Walk(table(), edition.behaviours, queries, source, report, trace);
    Scope scope = Scope.of(request.parameters(), root);

    List<Node> content = walk.render(selection(root, queries, scope), scope);
    if (!walk.hasFired() && request.selection().isEmpty()) {
      XdmNode top = Elements.root(root);
      report.warn(
          Positions.of(top),
          "the ODD has no rule for any element of this document, whose root is <"
              + top.getNodeName().getLocalName()
              + "> in "
              + Elements.describeNamespace(top)
              + "; name an ODD for its vocabulary with --odd");
    }
    if (trace != null) {
      trace.finish(content);
    }
    Passes.Result finished = Passes.finish(content);

    List<Stylesheet> stylesheets =
        new ArrayList<>(OddStyles.of(edition.odd, walk.fired(), source.renditions().classesUsed()));
    stylesheets.add(
        new Stylesheet(source.renditions().css(), input.path().toUri(), Stylesheet.Owner.DOCUMENT));
    request.stylesheets().forEach(css -> stylesheets.add(added(css)));
    return new Flow(
        finished.content(),
        finished.metadata(),
        language,
        words,
        stylesheets,
        input.path().toUri());
  }

  private XdmValue selection(XdmNode root, Queries queries, Scope scope) {
    if (request.selection().isEmpty()) {
      return root;
    }
    XdmNode top = Elements.root(root);
    Expression select =
        new Expression(
            request.selection(),
            Position.NOWHERE,
            Elements.prefixes(top),
            top.getNodeName().getNamespace(),
            input.path().toUri());
    XdmValue selected;
    try {
      selected = queries.evaluateOrThrow(select, root, scope);
    } catch (QueryException e) {
      throw new InputException(
          wholeFile(), "cannot select '" + request.selection() + "': " + e.getMessage());
    }
    if (selected.isEmptySequence()) {
      throw new InputException(
          wholeFile(),
          "'"
              + request.selection()
              + "' selects nothing in this document; a path that starts with // looks everywhere");
    }
    return selected;
  }

  private Stylesheet added(Path css) {
    URI location = css.toAbsolutePath().toUri();
    try {
      return new Stylesheet(folders.text(location), location, Stylesheet.Owner.EDITION);
    } catch (IOException e) {
      throw new InputException(Position.of(css.toString()), "the stylesheet " + e.getMessage());
    }
  }

  private Position wholeFile() {
    return Position.of(Positions.name(input.path()));
  }

  private final class StreamTarget implements Target {
    private final OutputStream out;

    StreamTarget(OutputStream out) {
      this.out = out;
    }

    @Override
    public OutputStream stream() {
      return out;
    }

    @Override
    public Optional<Path> file() {
      return Optional.ofNullable(request.file()).map(file -> file.toAbsolutePath().normalize());
    }

    @Override
    public byte[] read(URI location) throws IOException {
      return folders.read(location);
    }

    @Override
    public void warn(Position position, String message) {
      report.warn(position.file().isEmpty() ? wholeFile() : position, message);
    }
  }
}
