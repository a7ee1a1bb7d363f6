package org.oddpress.engine.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.saxon.s9api.Processor;
import org.oddpress.engine.Behaviour;
import org.oddpress.engine.Behaviours;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.internal.dispatch.DispatchTable;
import org.oddpress.engine.internal.odd.Odd;
import org.oddpress.engine.internal.odd.OddChain;
import org.oddpress.engine.internal.query.DocumentCache;
import org.oddpress.engine.internal.query.Modules;
import org.oddpress.engine.internal.query.QueryCompiler;
import org.oddpress.engine.internal.query.QueryConfiguration;
import org.oddpress.engine.internal.xml.Folders;
import org.oddpress.engine.internal.xml.XmlReader;

/** Everything that is worked out once from an ODD and shared by all renderings. */
public final class Edition {
  final Processor processor;
  final Folders folders;
  final Odd odd;
  final QueryCompiler compiler;
  final DocumentCache documents = new DocumentCache();
  final Map<String, String> variables;
  final Map<String, Behaviour> behaviours;
  private final List<Diagnostic> warnings;
  private final Map<Set<String>, DispatchTable> tables = new ConcurrentHashMap<>();

  public Edition(Settings settings) {
    QueryConfiguration configuration = new QueryConfiguration();
    processor = new Processor(configuration);
    Report report = new Report();
    Folders named =
        Folders.of(settings.mappings()).with(settings.allowed()).with(settings.oddPath());
    odd = new OddChain(processor, named, settings, report).read();
    if (odd.dialect() == Dialect.PUBLISHER) {
      configuration.beLenient();
    }
    Folders readable = named.around(odd.files()).around(settings.modules().values());
    // A variable that holds a folder's name is an option that names that folder.
    folders = readable.withThoseNamedIn(settings.variables().values());
    Modules modules =
        Modules.find(
            settings.modules(),
            odd.files(),
            new XmlReader(processor, folders, report),
            folders,
            report);
    compiler = new QueryCompiler(processor, modules, settings.variables().keySet());
    variables = settings.variables();
    Map<String, Behaviour> known = new HashMap<>();
    ServiceLoader.load(Behaviours.class, Edition.class.getClassLoader())
        .forEach(set -> known.putAll(set.byName()));
    known.putAll(settings.behaviours());
    behaviours = Map.copyOf(known);
    warnings = report.warnings();
  }

  public List<Diagnostic> warnings() {
    return warnings;
  }

  DispatchTable table(Set<String> outputs) {
    return tables.computeIfAbsent(
        outputs,
        names ->
            new DispatchTable(odd, names, processor.getUnderlyingConfiguration().getNamePool()));
  }
}
