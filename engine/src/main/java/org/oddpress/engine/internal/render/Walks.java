package org.oddpress.engine.internal.render;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.internal.dispatch.DispatchTable;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.query.Queries;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.source.Languages;
import org.oddpress.engine.internal.source.Renditions;
import org.oddpress.engine.internal.source.SourceDocument;
import org.oddpress.engine.internal.source.Words;
import org.oddpress.engine.internal.walk.Trace;
import org.oddpress.engine.internal.walk.Walk;
import org.oddpress.engine.internal.walk.WorkAhead;
import org.oddpress.engine.internal.xml.TreeNode;
import org.oddpress.engine.internal.xml.XmlReader;

/** Sets up the walks of one rendering, and those of the helpers that work ahead of it. */
final class Walks {
  private final CompiledOdd compiled;
  private final DispatchTable table;
  private final RenderOptions options;
  private final FileGate gate;
  private final Report report;

  /** Those of the document's first version, once it has been walked. */
  private @Nullable Renditions renditions;

  Walks(
      CompiledOdd compiled,
      DispatchTable table,
      RenderOptions options,
      FileGate gate,
      Report report) {
    this.compiled = compiled;
    this.table = table;
    this.options = options;
    this.gate = gate;
    this.report = report;
  }

  /** From now on, its walks give out the same classes for renditions as these have. */
  void share(@Nullable Renditions known) {
    renditions = known;
  }

  @Nullable Renditions shared() {
    return renditions;
  }

  XmlReader reader() {
    return new XmlReader(compiled.processor, gate, report);
  }

  Words words(XdmNode document) {
    List<String> stated = Languages.candidates(document);
    String given = options.parameters().get("language");
    return new Words(
        stated.isEmpty() && given != null ? List.of(Languages.tag(given)) : stated,
        options.words());
  }

  Walk forFlow(XdmNode document, Words words, @Nullable Trace trace) {
    return walk(document, words, report, trace);
  }

  /** It leaves the faults of the document's header to the walk for the flow. */
  Walk forFacts(XdmNode document) {
    return walk(document, words(document), new Report(), null);
  }

  private Walk walk(XdmNode document, Words words, Report ofSource, @Nullable Trace trace) {
    Documents documents = new Documents(document, reader(), gate, compiled.documents);
    boolean allowsRemote = "remote".equals(options.parameters().get("images"));
    SourceDocument source =
        new SourceDocument(document, documents, words, allowsRemote, renditions, ofSource);
    Queries queries = new Queries(compiled.compiler, documents, compiled.variables, source, report);
    return new Walk(table, compiled.behaviours, queries, source, report, trace);
  }

  /**
   * Renders what the options select, with the help of other cores where that is worth it.
   *
   * @param isAlone whether the walk must do all itself, because it is traced or has versions
   */
  List<Node> render(Walk walk, Scope scope, boolean isAlone) {
    XdmNode document = walk.source.document();
    XdmValue selected = Selection.of(options.selection(), document, walk.queries, scope);
    if (isAlone || !(document instanceof TreeNode tree) || !mayBeHelped(walk, tree)) {
      return walk.renderWhole(selected, scope);
    }
    Set<Path> read = ConcurrentHashMap.newKeySet();
    FileGate ofHelpers = gate.unobserved().observedBy(read::add);
    try (WorkAhead ahead = new WorkAhead(tree, scope)) {
      for (int i = 0; i < WorkAhead.helpersFor(tree); i++) {
        Walks helper = new Walks(compiled, table, options, ofHelpers, new Report());
        ahead.help(
            () -> helper.forFlow(tree, helper.words(tree), null),
            Scope.of(options.parameters(), tree));
      }
      walk.takeFrom(ahead);
      return walk.renderWhole(selected, scope);
    } finally {
      read.forEach(gate::note);
    }
  }

  private boolean mayBeHelped(Walk walk, TreeNode document) {
    return WorkAhead.helpersFor(document) > 0
        && options.selection().isEmpty()
        && !compiled.hasForeignBehaviours
        && compiled.application == null
        && walk.source.points().isEmpty();
  }
}
