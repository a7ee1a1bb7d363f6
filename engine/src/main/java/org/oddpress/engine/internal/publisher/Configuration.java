package org.oddpress.engine.internal.publisher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.Input;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.query.Modules;
import org.oddpress.engine.internal.query.QueryException;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;

/**
 * What an application's configuration says. Its {@code config.xqm} is evaluated, and what that
 * leaves open comes from the JSON files of Jinks. It serves one thread.
 */
final class Configuration {
  private static final XdmValue NOTHING = XdmEmptySequence.getInstance();
  private static final String FILE = "modules/config.xqm";

  /** The prefixes by which a page's expressions reach the application's further modules. */
  private static final Map<String, String> MODULES =
      Map.of("mapping", "modules/map.xql", "iiifc", "modules/iiif-config.xqm");

  final Path root;
  final Profiles profiles;
  final FileGate gate;
  final Evaluator evaluator;
  final String name;
  final String title;
  final Map<String, Path> mappings = new LinkedHashMap<>();
  final Map<String, String> variables = new HashMap<>();
  final Map<String, Path> modules = new HashMap<>();
  private final Report report;

  /** A profile of Jinks has yet to be given the modules that hold its settings. */
  private final boolean isGenerated;

  Configuration(Path root, Application.Options options, Report report) throws IOException {
    this.root = root;
    this.report = report;
    isGenerated = Files.isRegularFile(root.resolve(FILE));
    Evaluator plain =
        new Evaluator(root, FileGate.of(Map.of()).with(List.of(root)), Map.of(), Map.of());
    profiles = Profiles.read(root, plain);
    Optional<XdmNode> descriptor =
        profiles
            .file("expath-pkg.xml")
            .map(file -> Elements.root(plain.reader.read(Input.of(file))));
    name =
        firstOf(
            descriptor.map(element -> Elements.attribute(element, "abbrev")).orElse(""),
            profiles.folders().size() == 1 ? profiles.settings().text("pkg/abbrev") : "",
            String.valueOf(root.getFileName()));
    title =
        firstOf(
            descriptor.map(Configuration::titleIn).orElse(""),
            profiles.settings().text("label"),
            name);
    mappings.put("/db/apps/" + name, root);
    mappings.putAll(options.mappings());
    List<Path> named =
        options.variables().values().stream()
            .map(File::new)
            .filter(File::isDirectory)
            .map(File::toPath)
            .toList();
    gate = FileGate.of(mappings).with(profiles.folders()).with(options.allowed()).with(named);
    setVariables(options.variables());
    profiles
        .file(FILE)
        .ifPresent(
            file -> Stream.of("config", "global").forEach(prefix -> modules.put(prefix, file)));
    MODULES.forEach(
        (prefix, file) ->
            profiles
                .file(file)
                .filter(Modules::isLibrary)
                .ifPresent(found -> modules.put(prefix, found)));
    evaluator = new Evaluator(root, gate, modules, variables);
  }

  private static String titleIn(XdmNode descriptor) {
    return descriptor
        .select(Steps.child("title"))
        .map(element -> Spaces.normalize(element.getStringValue()))
        .findFirst()
        .orElse("");
  }

  private static String firstOf(String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).findFirst().orElse("");
  }

  /** Those that only a server could work out, and those that a profile has yet to generate. */
  private void setVariables(Map<String, String> ofUser) {
    Map<String, String> own = new HashMap<>();
    own.put("app-root", Modules.nameOf(root));
    own.put("context-path", contextPath());
    if (!isGenerated) {
      Settings defaults = profiles.settings().inner("defaults");
      String data = firstOf(defaults.text("data"), "data");
      own.put("data-root", inProfiles(data));
      own.put("data-default", inProfiles(data + "/" + defaults.text("data-default")));
      own.put(
          "register-root",
          inProfiles(data + "/" + firstOf(defaults.text("register-root"), "registers")));
      own.put("odd-root", inProfiles(firstOf(defaults.text("odd-root"), "resources/odd")));
      own.put("address-by-id", "");
    }
    // The two prefixes are names of one module.
    ofUser.forEach(
        (variable, value) -> {
          if (variable.matches("(config|global):.*")) {
            boolean isFolder = variable.endsWith("-root") && new File(value).isDirectory();
            own.put(
                variable.substring(variable.indexOf(':') + 1),
                isFolder ? Modules.nameOf(Path.of(value)) : value);
          }
        });
    own.forEach(
        (variable, value) -> {
          variables.put("config:" + variable, value);
          variables.put("global:" + variable, value);
        });
    ofUser.forEach(variables::putIfAbsent);
  }

  private String inProfiles(String folder) {
    return folder.startsWith("/")
        ? folder
        : Modules.nameOf(profiles.all(folder).stream().findFirst().orElse(root.resolve(folder)));
  }

  /** What the addresses of its pages begin with on a server. */
  String contextPath() {
    return "/exist/apps/" + name;
  }

  /** A variable of config.xqm, else one of the defaults in JSON; empty if neither is set. */
  String setting(String variable, String inJson) {
    String json = inJson.isEmpty() ? "" : profiles.settings().text("defaults/" + inJson);
    try {
      XdmValue value = evaluator.evaluate("$config:" + variable + "[1] ! string()", NOTHING);
      return firstOf(value.isEmptySequence() ? "" : value.itemAt(0).getStringValue(), json);
    } catch (QueryException e) {
      if (isGenerated && json.isEmpty()) {
        warn(
            variable,
            "$config:" + variable + " cannot be worked out, and is passed over: " + e.getMessage());
      }
      return json;
    }
  }

  /** At the declaration of a variable or a function. */
  void warn(String declared, String message) {
    report.warn(evaluator.declared(declared).orElse(Position.of(FileNames.of(root))), message);
  }

  /** The folders that a variable names, in the application and in the profiles under it. */
  List<Path> folders(String variable, Path usual) {
    String value = setting(variable, "");
    Optional<Path> named =
        value.isEmpty() ? Optional.of(usual) : gate.locate(Uris.resolve(root.toUri(), value));
    if (named.isEmpty()) {
      return List.of();
    }
    Path folder = named.get().normalize();
    for (Path profile : profiles.folders()) {
      if (folder.startsWith(profile)) {
        return profiles.all(Uris.from(profile, folder.toUri()));
      }
    }
    try {
      return Files.isDirectory(folder) ? List.of(gate.allowed(folder)) : List.of();
    } catch (IOException e) {
      warn(variable, "the folder in $config:" + variable + " " + e.getMessage());
      return List.of();
    }
  }

  /** At least one, which may not exist. */
  List<Path> dataFolders() {
    List<Path> found = folders("data-root", root.resolve("data"));
    String named = setting("data-root", "");
    if (found.isEmpty() && named.contains("/db/") && !named.startsWith(Modules.nameOf(root))) {
      String place = named.replaceFirst(".*(/db/(apps/)?[^/]+).*", "$1");
      warn(
          "data-root",
          "the documents are in %s, outside this application; name the folder of that package with --map %s=FOLDER"
              .formatted(named, place));
    }
    return found.isEmpty() ? List.of(root.resolve("data")) : found;
  }

  Display defaults() {
    return new Display(
        setting("default-odd", "odd"),
        setting("default-view", "view"),
        setting("default-template", "template"),
        setting("pagination-depth", "pagination/depth"));
  }

  /** What holds for one document of a collection. The user's defaults win over that. */
  Display ofCollection(String collection, String document) {
    Settings settings = profiles.settings().inner("collection-config").inner(collection);
    if (isGenerated && evaluator.declared("collection-config").isPresent()) {
      try {
        XdmValue own =
            evaluator.evaluate(
                "config:collection-config($parameters?argument[1], $parameters?argument[2])",
                new XdmAtomicValue(collection).append(new XdmAtomicValue(document)));
        settings = own instanceof XdmMap map ? new Settings(map) : settings;
      } catch (QueryException e) {
        warn(
            "collection-config",
            "config:collection-config fails, so the defaults hold: " + e.getMessage());
      }
    }
    Display given = Display.of(setting -> variables.getOrDefault("config:default-" + setting, ""));
    return given.over(Display.of(settings::text));
  }

  /** The files that the application keeps out of its lists and searches. */
  Set<Path> exclusions() {
    boolean isDeclared = isGenerated && evaluator.declared("data-exclude").isPresent();
    List<String> inJson = profiles.settings().texts("defaults/data-exclude");
    Set<Path> found = new HashSet<>();
    for (String expression : isDeclared ? List.of("$config:data-exclude") : inJson) {
      try {
        for (XdmItem item : evaluator.evaluate(expression, NOTHING)) {
          if (item instanceof XdmNode node
              && node.getRoot().getNodeKind() == XdmNodeKind.DOCUMENT) {
            Uris.path(Elements.file(node)).ifPresent(found::add);
          }
        }
      } catch (QueryException e) {
        warn(
            "data-exclude",
            "$config:data-exclude cannot be worked out, so no document is left out: "
                + e.getMessage());
      }
    }
    return found;
  }
}
