package org.oddpress.engine.internal.render;

import static java.util.stream.Collectors.toSet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Output;
import org.oddpress.engine.Position;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.engine.internal.dispatch.DispatchTable;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.odd.Odd;
import org.oddpress.engine.internal.odd.OddStyles;
import org.oddpress.engine.internal.odd.Rule;
import org.oddpress.engine.internal.odd.StockOdds;
import org.oddpress.engine.internal.passes.Passes;
import org.oddpress.engine.internal.publisher.PublisherDocument;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.source.Renditions;
import org.oddpress.engine.internal.source.Words;
import org.oddpress.engine.internal.walk.Results;
import org.oddpress.engine.internal.walk.Trace;
import org.oddpress.engine.internal.walk.Walk;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.XmlReader;

/** One document on its way to one output: read, walk, finish, write. */
public final class Rendering {
  private final CompiledOdd compiled;
  private final Input input;
  private final String format;
  private final RenderOptions options;
  private final DispatchTable table;
  private final FileGate gate;
  private final Report report = new Report();
  private final Walks walks;
  private final Attachments attachments = new Attachments();
  private Set<Path> parts = Set.of();
  private boolean cameOutEmpty;

  // For versions of a document: what the first has made, and whether this is the first.
  private @Nullable Results results;

  private boolean keepsResults;

  private @Nullable PublisherDocument publisher;

  /**
   * Starts on a document.
   *
   * @param format the name of the output, whose rules count unless the options name others
   * @param observer told of each file that the rendering reads or looks for
   */
  public Rendering(
      CompiledOdd compiled,
      Input input,
      RenderOptions options,
      String format,
      Consumer<Path> observer) {
    this.compiled = compiled;
    this.input = input;
    this.format = format;
    this.options = options;
    this.table =
        compiled.table(
            options.outputs().isEmpty()
                ? Formats.matchedBy(format, compiled.odd.dialect())
                : Rule.outputNames(options.outputs()));
    this.gate =
        compiled
            .gate
            .around(List.of(input.path()))
            .around(options.stylesheets())
            .observedBy(observer);
    this.walks = new Walks(compiled, table, options, gate, report);
  }

  /** From now on, it keeps what other versions of the document may take over. */
  public void keepResults() {
    keepsResults = true;
  }

  /**
   * From now on, it takes over what it can from another version, which has the same ODD and output.
   */
  public void takeOverFrom(Rendering first) {
    results = first.results;
    walks.share(first.walks.shared());
  }

  /** Takes all the steps, and returns the warnings. */
  public List<Diagnostic> write(Output output, OutputStream out) throws IOException {
    write(flow(read(), null), output, out);
    return warnings();
  }

  public XdmNode read() {
    Odd odd = compiled.odd;
    XmlReader reader =
        walks
            .reader()
            .takingForTei(name -> odd.specifies(Namespaces.TEI, name) && !odd.specifies("", name));
    XdmNode document = reader.read(input);
    parts = reader.parts();
    return document;
  }

  /** The files that the document which was {@link #read} includes as a whole. */
  public Set<Path> parts() {
    return parts;
  }

  /**
   * Whether the ODD has no rule for any element of a document, which is then none of its edition.
   */
  public boolean isOfOtherVocabulary(XdmNode document) {
    return Elements.descendants(document).stream()
        .allMatch(element -> table.forElement(element).looks().isEmpty());
  }

  /** Walks the document that {@link #read} has given, and tells a trace of every step. */
  public Flow flow(XdmNode document, @Nullable Trace trace) {
    try {
      return walk(document, trace);
    } catch (StackOverflowError e) {
      throw tooDeep();
    }
  }

  /** What the document says that a site needs. */
  public List<Fact> facts(XdmNode document) {
    return facts(document, Elements.descendants(document));
  }

  /** The document as TEI Publisher treats it; nothing unless its ODD is in that dialect. */
  public Optional<PublisherDocument> inPublisher(XdmNode document) {
    return compiled.odd.dialect() == Dialect.PUBLISHER
        ? Optional.of(publisher(document))
        : Optional.empty();
  }

  private PublisherDocument publisher(XdmNode document) {
    if (publisher == null) {
      publisher = new PublisherDocument(compiled.application, document, compiled::askedParameters);
    }
    return publisher;
  }

  /** The facts, with what Publisher's components in the flow and its rule for the list add. */
  public List<Fact> withFactsOfPublisher(List<Fact> known, XdmNode document, Flow flow) {
    if (inPublisher(document).isEmpty()) {
      return known;
    }
    Walk walk = walks.forFacts(document);
    return publisher(document)
        .facts(
            known, flow, walk, scope(document), options.parameters().getOrDefault("op-images", ""));
  }

  /** What some of its elements say. */
  public List<Fact> facts(XdmNode document, List<XdmNode> elements) {

    Walk walk = walks.forFacts(document);
    return new FactFinder(walk, scope(document)).find(elements);
  }

  /** What the document says of some kinds. */
  public List<Fact> facts(XdmNode document, Set<Fact.Kind> kinds) {
    Walk walk = walks.forFacts(document);
    return new FactFinder(walk, scope(document)).find(Elements.descendants(document), kinds);
  }

  /** Whether {@link #flow} has failed because nothing would be shown. */
  public boolean cameOutEmpty() {
    return cameOutEmpty;
  }

  /** A document as one file, with all that it includes. */
  public byte[] asXml(XdmNode document) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Serializer serializer = compiled.processor.newSerializer(bytes);
      serializer.setOutputProperty(Serializer.Property.METHOD, "xml");
      serializer.serializeNode(document);
    } catch (SaxonApiException e) {
      throw new IOException(e);
    }
    return bytes.toByteArray();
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
    return new StreamTarget(out, options, gate, report, wholeFile(), attachments);
  }

  /** The files that the output wants beside its result. Whoever keeps the result writes them. */
  public Attachments attachments() {
    return attachments;
  }

  public List<Diagnostic> warnings() {
    return StockOdds.withoutTheirs(report.warnings(), compiled.odd);
  }

  public DispatchTable table() {
    return table;
  }

  private Scope scope(XdmNode document) {
    Scope scope = Scope.of(options.parameters(), document);
    return compiled.application == null
        ? scope
        : publisher(document).scope(scope, options.parameters());
  }

  /** Whether the document is to be laid out as a page of TEI Publisher. */
  private boolean isPage() {
    boolean isAsked =
        options.parameters().containsKey("op-site")
            || (compiled.application != null && options.parameters().containsKey("op-page"));
    return isAsked
        && compiled.odd.dialect() == Dialect.PUBLISHER
        && format.equals("web")
        && options.selection().isEmpty();
  }

  /** The title and the authors of a page, which may show nothing of the header. */
  private Map<String, List<String>> pageMetadata(XdmNode document) {
    // The rules that fire in this walk give the page no styles.
    Walk walk = walks.forFacts(document);
    Scope scope = scope(document);
    Map<String, List<String>> metadata = new FactFinder(walk, scope).headerMetadata(document);
    String title =
        publisher(document)
            .title(
                metadata.getOrDefault("title", List.of()).stream().findFirst().orElse(""),
                walk,
                scope);
    if (!title.isEmpty()) {
      metadata.put("title", List.of(title));
    }
    return metadata;
  }

  /** What is done to the content of an application's document, or of one in Publisher's dialect. */
  private List<Node> adapted(List<Node> content, XdmNode document, Words words) {
    List<Node> adapted =
        compiled.application == null
            ? content
            : publisher(document).withRoutes(content, words.documentLanguage());
    if (compiled.odd.dialect() != Dialect.PUBLISHER || format.equals("web")) {
      return adapted;
    }
    return PublisherDocument.forPaper(
        adapted,
        () ->
            facts(document).stream()
                .filter(fact -> fact.kind() == Fact.Kind.MENTION)
                .map(Fact::element)
                .collect(toSet()));
  }

  private Flow walk(XdmNode document, @Nullable Trace trace) {
    Words words = walks.words(document);
    Walk walk = walks.forFlow(document, words, trace);
    // A page of Publisher has the walk leave parts out, and keep places.
    if (keepsResults && !isPage()) {
      results = walk.keepResults();
      walks.share(walk.source.renditions());
    } else if (results != null) {
      walk.takeOver(results);
    }
    Scope scope = scope(document);
    boolean isSideBySide =
        Set.of("columns", "facing").contains(options.parameters().getOrDefault("parallel", ""));
    if (isSideBySide && (format.equals("web") || Formats.hasPages(format))) {
      walk.alignAsFactsSay(Elements.root(document), scope);
    }

    Map<String, List<String>> ofHeader = isPage() ? pageMetadata(document) : Map.of();
    List<Node> walked =
        isPage()
            ? publisher(document)
                .render(
                    walk,
                    scope,
                    options.parameters(),
                    String.join(" ", ofHeader.getOrDefault("title", List.of())),
                    report)
            : walks.render(walk, scope, trace != null || results != null);
    List<Node> content = adapted(walked, document, words);
    XdmNode top = Elements.root(document);
    boolean isUnknownVocabulary = options.selection().isEmpty() && walk.fired().isEmpty();
    if (isUnknownVocabulary) {
      report.warn(Positions.of(top), EmptyResults.unknownVocabulary(top, compiled.odd));
    }
    if (trace != null) {
      trace.finish(content);
    }
    boolean isBook = Formats.hasPages(format) || format.equals("epub");
    boolean isCorpus = isBook && !Elements.children(top, "TEI").isEmpty();
    Passes.Result finished = Passes.finish(content, isCorpus);
    if (trace == null && EmptyResults.showsNothing(finished.content(), walk.fired())) {
      cameOutEmpty = true;
      throw EmptyResults.error(top, compiled.odd, isUnknownVocabulary);
    }
    Map<String, List<String>> metadata = new HashMap<>(finished.metadata());
    ofHeader.forEach(metadata::putIfAbsent);
    metadata.putAll(new FactFinder(walk, scope).ownMetadata(document, compiled.odd));
    Flow flow =
        new Flow(
            finished.content(),
            metadata,
            words.documentLanguage(),
            words.ofDocument(),
            stylesheets(walk),
            input.path().toUri());
    boolean isBound = isCorpus || options.parameters().containsKey("op-book");
    return isBook
        ? BookFacts.add(
            flow,
            options.parameters(),
            format.equals("print"),
            isBound,
            kinds -> facts(document, kinds),
            this::doubtParameter)
        : flow;
  }

  private void doubtParameter(String name, String message) {
    if (!compiled.askedParameters().containsKey(name)) {
      report.warn(Position.NOWHERE, message);
    }
  }

  /** The ODD's, the document's, and those that the user adds. */
  private List<Stylesheet> stylesheets(Walk walk) {
    Renditions renditions = walk.source.renditions();
    List<Stylesheet> stylesheets =
        new ArrayList<>(OddStyles.of(compiled.odd, walk.fired(), renditions.classesUsed()));
    stylesheets.add(
        new Stylesheet(renditions.css(), input.path().toUri(), Stylesheet.Owner.DOCUMENT));
    for (Path css : options.stylesheets()) {
      URI location = css.toAbsolutePath().toUri();
      try {
        stylesheets.add(new Stylesheet(gate.text(location), location, Stylesheet.Owner.EDITION));
      } catch (IOException e) {
        throw new InputException(Position.of(css.toString()), "the stylesheet " + e.getMessage());
      }
    }
    return stylesheets;
  }

  private InputException tooDeep() {
    return new InputException(
        wholeFile(),
        "the document, or a rule that calls itself, nests too deeply for this thread's stack; mend"
            + " the rule, or render on a thread with a larger stack");
  }

  private Position wholeFile() {
    return Position.of(FileNames.of(input.path()));
  }
}
