package org.oddpress.engine.internal.publisher;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.streams.Steps;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Listings;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.odd.NamedOdd;
import org.oddpress.engine.internal.query.Modules;
import org.oddpress.engine.internal.query.QueryException;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;

/**
 * A TEI Publisher application: where its documents are, and how it shows each. Its {@code
 * config.xqm} is evaluated, and what that leaves open comes from the JSON files of Jinks.
 */
public final class Application {
  private static final XdmValue NOTHING = XdmEmptySequence.getInstance();

  /** The prefixes by which a page's expressions reach the application's modules. */
  private static final Map<String, String> MODULES =
      Map.of(
          "global", "modules/config.xqm",
          "config", "modules/config.xqm",
          "mapping", "modules/map.xql",
          "iiifc", "modules/iiif-config.xqm");

  private final Path root;
  private final Map<String, Path> mappings = new LinkedHashMap<>();
  private final Map<String, String> variables = new HashMap<>();
  private final Set<Path> files = ConcurrentHashMap.newKeySet();
  private final Report report = new Report();
  private final Profiles profiles;
  private final FileGate gate;
  private final Evaluator evaluator;
  private final String name;
  private final String title;
  private final List<Path> data;
  private final List<Path> registers;
  private final List<Path> oddPath;
  private final Display standard;

  /** What the user has set by the variables for the defaults. It also holds for collections. */
  private final Display given;

  private final Map<String, Page> pages = new HashMap<>();
  private final Map<String, Map<String, String>> translations = new HashMap<>();
  private @Nullable Set<Path> excluded;
  private @Nullable Map<String, Optional<Path>> images;

  /** The application that a file or a folder lies in, if any. */
  public static Optional<Path> rootAround(Path place) {
    for (Path folder = place.toAbsolutePath().normalize();
        folder != null;
        folder = folder.getParent()) {
      if (Profiles.isRoot(folder)) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  /** The user's mappings and variables win over the application's. */
  public Application(Path root, Map<String, Path> givenMappings, Map<String, String> givenVariables)
      throws IOException {
    this.root = root;
    FileGate own = FileGate.of(Map.of()).with(List.of(root));
    Evaluator plain = new Evaluator(root, own, Map.of(), Map.of());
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
            descriptor.stream()
                .flatMap(element -> element.select(Steps.child("title")))
                .map(element -> Spaces.normalize(element.getStringValue()))
                .findFirst()
                .orElse(""),
            profiles.settings().text("label"),
            name);
    mappings.put("/db/apps/" + name, root);
    mappings.putAll(givenMappings);
    gate = FileGate.of(mappings).with(profiles.folders()).observedBy(files::add);
    setVariables(givenVariables);
    evaluator = new Evaluator(root, gate, modules(), variables);
    data = findData();
    registers = folders("register-root", data.get(0).resolve("registers"));
    oddPath = oddFolders();
    standard =
        new Display(
            setting("default-odd", "odd"),
            setting("default-view", "view"),
            setting("default-template", "template"),
            setting("pagination-depth", "pagination/depth"));
    given = Display.of(setting -> variables.getOrDefault("config:default-" + setting, ""));
    Stream.of("expath-pkg.xml", "config.json", "context.json")
        .forEach(file -> files.addAll(profiles.all(file)));
  }

  private static String firstOf(String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).findFirst().orElse("");
  }

  /** Those that only a server could work out, and those that a profile has yet to generate. */
  private void setVariables(Map<String, String> ofUser) {
    Map<String, String> own = new HashMap<>();
    own.put("app-root", pathOf(root));
    own.put("context-path", contextPath());
    if (!Files.isRegularFile(root.resolve("modules/config.xqm"))) {
      Settings defaults = profiles.settings().inner("defaults");
      String folder = firstOf(defaults.text("data"), "data");
      String lists = folder + "/" + firstOf(defaults.text("register-root"), "registers");
      own.put("data-root", inProfiles(folder));
      own.put("data-default", inProfiles(folder + "/" + defaults.text("data-default")));
      own.put("register-root", inProfiles(lists));
      own.put("address-by-id", "");
    }
    // The two prefixes are names of one module.
    ofUser.forEach(
        (variable, value) -> {
          if (variable.matches("(config|global):.*")) {
            boolean isFolder = variable.endsWith("-root") && new File(value).isDirectory();
            own.put(
                variable.substring(variable.indexOf(':') + 1),
                isFolder ? pathOf(Path.of(value)) : value);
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
        : pathOf(profiles.all(folder).stream().findFirst().orElse(root.resolve(folder)));
  }

  /** A folder as the application's expressions name it. */
  private static String pathOf(Path folder) {
    return String.valueOf(folder.toAbsolutePath().normalize().toUri().getPath())
        .replaceFirst("/$", "");
  }

  private String setting(String variable, String inJson) {
    String json = profiles.settings().text("defaults/" + inJson);
    return firstOf(variable(variable, json.isEmpty()), json);
  }

  /** Empty if config.xqm does not have it. */
  private String variable(String variable, boolean isNeeded) {
    try {
      XdmValue value = evaluator.evaluate("$config:" + variable + "[1] ! string()", NOTHING);
      return value.isEmptySequence() ? "" : value.itemAt(0).getStringValue();
    } catch (QueryException e) {
      if (isNeeded && Files.isRegularFile(root.resolve("modules/config.xqm"))) {
        warnOf(
            variable,
            "$config:" + variable + " cannot be worked out, and is passed over: " + e.getMessage());
      }
      return "";
    }
  }

  private void warnOf(String variable, String message) {
    report.warn(evaluator.declared(variable).orElse(Position.of(FileNames.of(root))), message);
  }

  /** The folders that a variable names, in the application and in the profiles under it. */
  private List<Path> folders(String variable, Path usual) {
    String value = variable(variable, true);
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
    boolean isUsers =
        variables.containsKey("config:" + variable)
            && Files.isRegularFile(root.resolve("modules/config.xqm"));
    boolean isMapped =
        mappings.values().stream()
            .anyMatch(one -> folder.startsWith(one.toAbsolutePath().normalize()));
    return (isUsers || isMapped) && Files.isDirectory(folder) ? List.of(folder) : List.of();
  }

  private List<Path> findData() {
    List<Path> found = folders("data-root", root.resolve("data"));
    String named = variable("data-root", false);
    if (found.isEmpty() && named.contains("/db/") && !named.startsWith(pathOf(root))) {
      String place = named.replaceFirst(".*(/db/(apps/)?[^/]+).*", "$1");
      warnOf(
          "data-root",
          "the documents are in %s, outside this application; name the folder of that package with --map %s=FOLDER"
              .formatted(named, place));
    }
    return found.isEmpty() ? List.of(root.resolve("data")) : found;
  }

  private List<Path> oddFolders() {
    List<Path> found = folders("odd-root", root.resolve("resources/odd"));
    return found.isEmpty() ? profiles.all("resources/odd") : found;
  }

  public Path root() {
    return root;
  }

  public String title() {
    return title;
  }

  /** At least one, which may not exist. */
  public List<Path> dataFolders() {
    return data;
  }

  /** All that its documents and ODDs may read. */
  public List<Path> folders() {
    return profiles.folders();
  }

  public List<Path> oddPath() {
    return oddPath;
  }

  public Map<String, Path> mappings() {
    return mappings;
  }

  public Map<String, String> variables() {
    return variables;
  }

  /** By their prefixes. A configuration.xml may give a prefix to another. */
  public Map<String, Path> modules() {
    Map<String, Path> modules = new HashMap<>();
    MODULES.forEach(
        (prefix, file) ->
            profiles
                .file(file)
                .filter(Modules::isLibrary)
                .ifPresent(found -> modules.put(prefix, found)));
    return modules;
  }

  /** The files that its configuration has been read from so far. */
  public Set<Path> files() {
    return Set.copyOf(files);
  }

  /** What the addresses of its pages begin with on a server. */
  String contextPath() {
    return "/exist/apps/" + name;
  }

  Profiles profiles() {
    return profiles;
  }

  public boolean isRegister(Path file) {
    return registers.stream().anyMatch(file::startsWith);
  }

  /** Whether a file is a blank form for a new entry of a register. */
  public boolean isForm(Path file) {
    return registers.stream().anyMatch(folder -> file.startsWith(folder.resolve("templates")));
  }

  /** Whether the application keeps a file out of its lists and searches. */
  public synchronized boolean isExcluded(Path file) {
    if (excluded == null) {
      excluded = exclusions();
    }
    return excluded.contains(file);
  }

  private Set<Path> exclusions() {
    boolean isGenerated = Files.isRegularFile(root.resolve("modules/config.xqm"));
    List<String> expressions =
        isGenerated
            ? List.of("$config:data-exclude")
            : profiles.settings().texts("defaults/data-exclude");
    Set<Path> found = new HashSet<>();
    Set<Path> before = files();
    for (String expression : expressions) {
      try {
        for (XdmItem item : evaluator.evaluate(expression, NOTHING)) {
          if (item instanceof XdmNode node
              && node.getRoot().getNodeKind() == XdmNodeKind.DOCUMENT) {
            Uris.path(Elements.file(node)).ifPresent(found::add);
          }
        }
      } catch (QueryException e) {
        warnOf(
            "data-exclude",
            "$config:data-exclude cannot be worked out, so no document is left out: "
                + e.getMessage());
      }
    }
    // The documents that it has looked into are no part of the configuration.
    files.retainAll(before);
    return found;
  }

  /** How the application shows a document that says nothing itself. */
  public synchronized Display displayOf(Path document) {
    Optional<Path> folder = data.stream().filter(document::startsWith).findFirst();
    if (folder.isEmpty()) {
      return standard;
    }
    String path = folder.get().relativize(document).toString().replace(File.separatorChar, '/');
    String collection = path.substring(0, Math.max(0, path.lastIndexOf('/')));
    XdmValue own =
        evaluator.attempt(
            "config:collection-config($parameters?argument[1], $parameters?argument[2])",
            new XdmAtomicValue(collection).append(new XdmAtomicValue(path)));
    Settings settings =
        own instanceof XdmMap map
            ? new Settings(map)
            : profiles.settings().inner("collection-config").inner(collection);
    return given.over(Display.of(settings::text)).over(standard);
  }

  /**
   * The ODD that a document's instruction names, else the application's. Like Publisher, it passes
   * over an ODD that is named as the document's schema.
   */
  public Optional<Path> oddOf(
      Input document, List<Path> moreFolders, Consumer<Diagnostic> warnings) {
    List<Path> folders = new ArrayList<>(moreFolders);
    folders.addAll(oddPath);
    folders.add(requireNonNull(document.path().getParent()));
    Optional<String> own = NamedOdd.inPublishersInstruction(document);
    Optional<Path> file = own.flatMap(odd -> odd(odd, folders));
    if (file.isPresent()) {
      return file;
    }
    own.ifPresent(
        odd ->
            warnings.accept(
                Diagnostic.warning(
                    Position.of(FileNames.of(document.path())),
                    "the ODD '"
                        + odd
                        + "' is not found, so the application's is used; name its folder with"
                        + " --odd-path")));
    String usual = displayOf(document.path()).odd();
    file = usual.isEmpty() ? Optional.empty() : odd(usual, folders);
    if (!usual.isEmpty() && file.isEmpty()) {
      synchronized (this) {
        warnOf(
            "default-odd",
            "the application's ODD '"
                + usual
                + "' is not found, so the built-in one is used; name it with --odd");
      }
    }
    return file;
  }

  private static Optional<Path> odd(String name, List<Path> folders) {
    return NamedOdd.locate(name.contains(".") ? name : name + ".odd", folders)
        .map(Path::normalize)
        .filter(
            found ->
                folders.stream()
                    .anyMatch(folder -> found.startsWith(folder.toAbsolutePath().normalize())));
  }

  /** What a template asks for; the text alone if there is no such template. */
  synchronized Page page(String template) {
    return pages.computeIfAbsent(
        template,
        unused ->
            new PageReader(
                    new Templates(profiles, gate, evaluator, report),
                    evaluator,
                    this::translated,
                    report)
                .read(template));
  }

  private String translated(String key) {
    return translations(
            firstOf(
                profiles.settings().text("defaults/language"),
                variable("default-language", false),
                "en"))
        .getOrDefault(key, "");
  }

  /** The words of its interface by their keys, in a language, else in English, else in any. */
  synchronized Map<String, String> translations(String language) {
    return translations.computeIfAbsent(
        language, unused -> Translations.read(profiles, language, gate, evaluator));
  }

  /** About its configuration and its templates, so far. */
  public synchronized List<Diagnostic> warnings() {
    return report.warnings().stream()
        .map(warning -> Diagnostic.warning(warning.position(), warning.message()))
        .toList();
  }

  /** The one file of this name among its images. */
  synchronized Optional<Path> imageNamed(String file) {
    if (images == null) {
      Map<String, Optional<Path>> byName = new HashMap<>();
      for (Path folder : profiles.all("resources/images")) {
        try {
          Listings.under(folder, Pattern.compile(".*"))
              .forEach(
                  one ->
                      byName.merge(
                          String.valueOf(one.getFileName()),
                          Optional.of(one),
                          (first, second) -> Optional.empty()));
        } catch (IOException e) {
          // The image is then reported as missing.
        }
      }
      images = byName;
    }
    return images.getOrDefault(file, Optional.empty());
  }

  List<Path> registers() {
    return registers;
  }

  /** A few lines on what was found. */
  public String summary() {
    return Summary.of(this);
  }
}
