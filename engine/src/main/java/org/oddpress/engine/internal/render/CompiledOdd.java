package org.oddpress.engine.internal.render;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.saxon.s9api.Processor;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Behaviour;
import org.oddpress.engine.Behaviours;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.internal.dispatch.DispatchTable;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.odd.Odd;
import org.oddpress.engine.internal.odd.OddLoader;
import org.oddpress.engine.internal.odd.OddSettings;
import org.oddpress.engine.internal.odd.StockOdds;
import org.oddpress.engine.internal.publisher.Application;
import org.oddpress.engine.internal.query.AskedParameters;
import org.oddpress.engine.internal.query.DocumentCache;
import org.oddpress.engine.internal.query.Modules;
import org.oddpress.engine.internal.query.QueryCompiler;
import org.oddpress.engine.internal.saxon.SaxonConfiguration;
import org.oddpress.engine.internal.walk.WalkBehaviours;
import org.oddpress.engine.internal.xml.XmlReader;

/** Everything that is worked out once from an ODD and shared by all renderings. */
public final class CompiledOdd {
  final Processor processor;
  final FileGate gate;
  final Odd odd;
  final @Nullable Application application;
  final QueryCompiler compiler;
  final DocumentCache documents = new DocumentCache();
  final Map<String, String> variables;
  final Map<String, Behaviour> behaviours;

  /** A program's own behaviours may count on being called once for an element, and in order. */
  final boolean hasForeignBehaviours;

  private final Map<String, Set<String>> parameters = new HashMap<>();
  private final Set<Path> files = ConcurrentHashMap.newKeySet();
  private final List<Diagnostic> warnings;
  private @Nullable Map<String, Set<String>> asked;
  private final Map<Set<String>, DispatchTable> tables = new ConcurrentHashMap<>();

  public CompiledOdd(OddSettings settings) {
    this(settings, null);
  }

  /** The settings already have the application's folders, mappings and variables. */
  public CompiledOdd(OddSettings settings, @Nullable Application application) {
    this.application = application;
    processor = SaxonConfiguration.newProcessor();
    Report report = new Report();
    FileGate named =
        FileGate.of(settings.mappings())
            .with(settings.allowed())
            .with(settings.oddPath())
            .withCatalogs(settings.catalogs());
    odd = new OddLoader(processor, named.observedBy(files::add), settings, report).load();
    if (odd.dialect() == Dialect.PUBLISHER) {
      SaxonConfiguration.beLenient(processor);
    }
    FileGate readable =
        named.aroundOdd(settings.odd(), odd.files()).around(settings.modules().values());
    // A folder that a variable names may be read, like one that any other option names.
    gate =
        readable.with(
            settings.variables().values().stream()
                .map(File::new)
                .filter(File::exists)
                .map(File::toPath)
                .toList());
    Modules modules = new Modules(gate.observedBy(files::add));
    modules.addNamed(settings.modules());
    modules.addConfigured(
        odd.files(), new XmlReader(processor, gate.observedBy(files::add), report), report);
    if (application != null) {
      modules.addOfApplication(application.modules());
      files.addAll(application.sources());
    }
    compiler = new QueryCompiler(processor, modules, settings.variables().keySet());
    variables = settings.variables();
    Behaviours ofWalk = new WalkBehaviours();
    Map<String, Behaviour> known = new HashMap<>(ofWalk.byName());
    parameters.putAll(ofWalk.parameters());
    int foreignSets = 0;
    for (Behaviours set :
        ServiceLoader.load(Behaviours.class, CompiledOdd.class.getClassLoader())) {
      known.putAll(set.byName());
      parameters.putAll(set.parameters());
      foreignSets += set.getClass().getName().startsWith("org.oddpress.behaviours.") ? 0 : 1;
    }
    parameters.keySet().removeAll(settings.behaviours().keySet());
    known.putAll(settings.behaviours());
    behaviours = Map.copyOf(known);
    hasForeignBehaviours = !settings.behaviours().isEmpty() || foreignSets > 0;
    warnings = StockOdds.withoutTheirs(report.warnings(), odd);
  }

  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** The entries of {@code $parameters} that its rules ask for, with the values they compare. */
  public synchronized Map<String, Set<String>> askedParameters() {
    if (asked == null) {
      asked = AskedParameters.of(odd);
    }
    return asked;
  }

  public Odd odd() {
    return odd;
  }

  public QueryCompiler compiler() {
    return compiler;
  }

  /** The files that it was compiled from, and those that were looked for in vain. */
  public Set<Path> files() {
    return Set.copyOf(files);
  }

  public Set<String> behaviourNames() {
    return behaviours.keySet();
  }

  /** The parameters that a behaviour reads beside its content, if it says. */
  public Optional<Set<String>> parametersOf(String behaviour) {
    return Optional.ofNullable(parameters.get(behaviour));
  }

  public Set<String> variableNames() {
    return variables.keySet();
  }

  public DispatchTable table(Set<String> outputs) {
    return tables.computeIfAbsent(outputs, names -> new DispatchTable(odd, names, processor));
  }
}
