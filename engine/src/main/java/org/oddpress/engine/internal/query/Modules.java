package org.oddpress.engine.internal.query;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.XmlReader;

/** The XQuery libraries that expressions can call by prefix, and those that these import. */
public final class Modules {
  private final Map<String, XQueryModule> byPrefix = new HashMap<>();
  private final Map<String, XQueryModule> byNamespace = new HashMap<>();

  /** For each namespace that is imported in vain, the reason. */
  private final Map<String, String> missing = new HashMap<>();

  /** Those whose functions are behaviours. The last to have a function counts. */
  private final List<XQueryModule> ofBehaviours = new ArrayList<>();

  private final FileGate gate;

  public Modules(FileGate gate) {
    this.gate = gate;
  }

  /** Whether a file can be read as a library, and is not some template for one. */
  public static boolean isLibrary(Path file) {
    try {
      return !new XQueryModule(file.toUri(), FileGate.trustedText(file), "").namespace().isEmpty();
    } catch (IOException e) {
      return false;
    }
  }

  /** A folder as expressions name it: a path that can also be read as an address. */
  public static String nameOf(Path folder) {
    String path = String.valueOf(folder.toAbsolutePath().normalize().toUri().getPath());
    return path.replaceFirst("/$", "").replace("%", "%25").replace("#", "%23").replace("?", "%3F");
  }

  /**
   * Adds the user's modules. In these, as in an ODD, an element with no prefix is one of the TEI.
   */
  public void addNamed(Map<String, Path> named) {
    add(named, Namespaces.TEI);
  }

  /** Adds those of an application, under the prefixes that are still free. */
  public void addOfApplication(Map<String, Path> named) {
    add(named, "");
  }

  private void add(Map<String, Path> named, String elements) {
    new TreeMap<>(named)
        .forEach(
            (prefix, file) -> {
              try {
                XQueryModule module = load(file.toAbsolutePath().toUri(), elements);
                byPrefix.putIfAbsent(prefix, module);
              } catch (IOException e) {
                throw new InputException(
                    Position.of(FileNames.of(file.toAbsolutePath())),
                    "the module " + e.getMessage());
              }
            });
  }

  /** Adds those of a {@code configuration.xml} beside any file of an ODD. */
  public void addConfigured(List<Path> odds, XmlReader reader, Report report) {
    Set<String> names =
        odds.stream()
            .map(odd -> String.valueOf(odd.getFileName()).replaceFirst("\\.odd$", ""))
            .collect(toSet());
    List<XdmNode> modules =
        odds.stream()
            .map(odd -> odd.resolveSibling("configuration.xml"))
            .distinct()
            .filter(Files::isRegularFile)
            .flatMap(file -> reader.read(Input.of(file)).select(Steps.descendant("module")))
            .toList();
    // Each output may have a module of its own under one prefix, and all of ours are made of HTML.
    modules.stream()
        .filter(module -> isForWeb(module.getParent(), names))
        .forEach(module -> configure(module, report).ifPresent(ofBehaviours::add));
    modules.stream()
        .filter(module -> !byPrefix.containsKey(Elements.attribute(module, "prefix")))
        .forEachOrdered(module -> configure(module, report));
  }

  private static boolean isForWeb(XdmNode output, Set<String> odds) {
    String odd = Elements.attribute(output, "odd");
    return Set.of("", "web").contains(Elements.attribute(output, "mode"))
        && (odd.isEmpty() || odds.contains(odd));
  }

  /** One that is missing is reported by the expression that needs it, if any does. */
  private Optional<XQueryModule> configure(XdmNode element, Report report) {
    String prefix = Elements.attribute(element, "prefix");
    String at = Elements.attribute(element, "at");
    // Publisher resolves @at from its folder of compiled ODDs or of modules, not from this file.
    String name = at.substring(at.lastIndexOf('/') + 1);
    Optional<URI> file =
        Stream.of(at, "../" + at, name, "../modules/" + name, "../../modules/" + name)
            .map(reference -> Uris.resolve(Elements.file(element), reference))
            .flatMap(uri -> gate.locate(uri).filter(Files::isRegularFile).stream())
            .map(Path::toUri)
            .findFirst();
    if (file.isEmpty() || prefix.isEmpty() || name.isEmpty()) {
      return Optional.empty();
    }
    try {
      XQueryModule module = load(file.get(), "");
      byPrefix.putIfAbsent(prefix, module);
      return Optional.of(byPrefix.getOrDefault(prefix, module));
    } catch (IOException e) {
      report.warn(Positions.of(element), "the module '" + at + "' " + e.getMessage());
      return Optional.empty();
    }
  }

  private XQueryModule load(URI file, String elements) throws IOException {
    XQueryModule module = new XQueryModule(file, gate.text(file), elements);
    XQueryModule known = byNamespace.putIfAbsent(module.namespace(), module);
    if (known != null) {
      return known;
    }
    module.imports.forEach(
        (namespace, at) -> {
          if (at.isEmpty()) {
            missing.putIfAbsent(namespace, "belongs to a library in eXist's database");
          } else if (!byNamespace.containsKey(namespace)) {
            loadImport(namespace, at, module);
          }
        });
    return module;
  }

  private void loadImport(String namespace, String at, XQueryModule importer) {
    try {
      URI named = Uris.resolve(importer.file, at);
      load(gate.locate(named).map(Path::toUri).orElse(named), importer.elements);
    } catch (IOException e) {
      missing.putIfAbsent(namespace, "belongs to the module '" + at + "', which " + e.getMessage());
    }
  }

  public Optional<XQueryModule> withPrefix(String prefix) {
    return Optional.ofNullable(byPrefix.get(prefix));
  }

  Optional<XQueryModule> withNamespace(String namespace) {
    return Optional.ofNullable(byNamespace.get(namespace));
  }

  /** Why an imported namespace has no module, as the end of a sentence about one of its names. */
  Optional<String> whyMissing(String namespace) {
    return byNamespace.containsKey(namespace)
        ? Optional.empty()
        : Optional.ofNullable(missing.get(namespace));
  }

  /** The function that is a behaviour. It takes {@code $config}, a node, classes and content. */
  public Optional<XQueryModule.Declaration> behaviour(String name) {
    return ofBehaviours.stream()
        .flatMap(
            module ->
                module.functions(name).stream()
                    .filter(function -> function.parameters().size() >= 4)
                    .filter(function -> function.parameters().get(0).equals("config"))
                    .max(Comparator.comparing(function -> function.parameters().size()))
                    .stream())
        .reduce((unused, later) -> later);
  }
}
