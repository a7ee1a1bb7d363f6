package org.oddpress.engine.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmMap;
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
import org.oddpress.engine.flow.Nodes;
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
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.Spaces;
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
    return new XmlReader(edition.processor, folders, report)
        .takingForTei(name -> knows(Namespaces.TEI, name) && !knows("", name))
        .read(input);
  }

  /** Walks the document that {@link #read} has given, and tells a trace of every step. */
  public Flow flow(XdmNode root, @Nullable Trace trace) {
    try {
      return walk(root, trace);
    } catch (StackOverflowError e) {
      throw tooDeep();
    }
  }

  /** What the document says that a site needs. */
  public List<Fact> facts(XdmNode root) {
    URI location = URI.create(Folders.BUILT_IN + ":/facts.xq");
    Documents documents =
        new Documents(
            root, new XmlReader(edition.processor, folders, report), folders, edition.documents);
    Queries queries =
        new Queries(
            edition.compiler,
            documents,
            edition.variables,
            new Source(root, documents, Map.of(), false, new Report()),
            report);
    List<Fact> facts = new ArrayList<>();
    try {
      for (XdmItem item :
          queries.evaluateOrThrow(
              new Expression(
                  folders.text(location), wholeFile(), Map.of(), Namespaces.TEI, location),
              root,
              Scope.of(Map.of(), root))) {
        XdmMap fact = (XdmMap) item;
        UnaryOperator<String> text =
            key ->
                Stream.ofNullable(fact.get(key))
                    .flatMap(XdmValue::stream)
                    .map(XdmItem::getStringValue)
                    .collect(joining());
        facts.add(
            new Fact(
                text.apply("kind"),
                fact.get("node") instanceof XdmNode node ? Positions.of(node) : Position.NOWHERE,
                text.apply("key"),
                text.apply("value"),
                text.apply("link")));
      }
    } catch (IOException | QueryException e) {
      report.warn(
          wholeFile(), "its date, names and facsimiles could not be read: " + e.getMessage());
    }
    return facts;
  }

  private boolean knows(String namespace, String name) {
    return edition.odd.specs().stream()
        .anyMatch(spec -> spec.name().equals(name) && spec.namespace().equals(namespace));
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
    Source source =
        new Source(
            root, documents, words, "remote".equals(request.parameters().get("images")), report);
    Queries queries = new Queries(edition.compiler, documents, edition.variables, source, report);

    Walk walk = new Walk(table(), edition.behaviours, queries, source, report, trace);
    Scope scope = Scope.of(request.parameters(), root);

    List<Node> content = walk.render(selection(root, queries, scope), scope);
    XdmNode top = Elements.root(root);
    String foreign =
        "the ODD has no rule for any element of this document, whose root is <"
            + Elements.name(top)
            + "> in "
            + Elements.describeNamespace(top)
            + (Elements.name(top).equals("TEI") && knows(Namespaces.TEI, "TEI")
                ? "; the namespace of the TEI is exactly " + Namespaces.TEI
                : "; name an ODD for its vocabulary with --odd");
    boolean isForeign = request.selection().isEmpty() && !walk.hasFired();
    if (isForeign) {
      report.warn(Positions.of(top), foreign);
    }
    if (trace != null) {
      trace.finish(content);
    }
    Passes.Result finished = Passes.finish(content);

    if (trace == null
        && Nodes.isBlank(finished.content())
        && walk.fired().stream()
            .flatMap(model -> model.renditions().stream())
            .noneMatch(style -> style.declarations().contains("content"))) {
      throw new InputException(
          Positions.of(top),
          "the result would be empty: "
              + (isForeign
                  ? foreign
                  : Spaces.isBlank(top.getStringValue())
                      ? "the document has no text"
                      : "the ODD shows none of this text; oddpress check names the rules that drop"
                          + " it"));
    }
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
            // The documents of one folder share the compiled expression.
            input.path().resolveSibling("selection").toUri());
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
    public Optional<Path> resultOf(Path document) {
      return Optional.ofNullable(request.results().get(document));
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
