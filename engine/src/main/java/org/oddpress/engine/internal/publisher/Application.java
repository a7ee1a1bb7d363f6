package org.oddpress.engine.internal.publisher;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.odd.NamedOdd;

/** A TEI Publisher application: where its documents are, and how it shows each. */
public final class Application {
  /** All that decides how it shows a document, but for the ODDs. */
  private static final List<String> SOURCES =
      List.of(
          "expath-pkg.xml",
          "config.json",
          "context.json",
          "modules",
          "templates",
          "resources/i18n");

  private final Report report = new Report();
  private final Configuration configuration;
  private final Profiles profiles;
  private final List<Path> data;
  private final List<Path> registers;
  private final List<Path> oddPath;
  private final Display defaults;
  private final Map<String, Page> pages = new HashMap<>();
  private final Map<String, Map<String, String>> translations = new HashMap<>();
  private @Nullable Set<Path> excluded;
  private @Nullable Map<String, Optional<Path>> images;

  /** What the user says, which wins over the application. */
  public record Options(
      Map<String, Path> mappings, Map<String, String> variables, List<Path> allowed) {}

  /** The root of the application that a file or a folder lies in, if any. */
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

  public Application(Path root, Options options) throws IOException {
    configuration = new Configuration(root, options, report);
    profiles = configuration.profiles;
    data = configuration.dataFolders();
    registers = configuration.folders("register-root", data.get(0).resolve("registers"));
    List<Path> odds = configuration.folders("odd-root", root.resolve("resources/odd"));
    oddPath = odds.isEmpty() ? profiles.all("resources/odd") : odds;
    defaults = configuration.defaults();
  }

  public String title() {
    return configuration.title;
  }

  /** At least one, which may not exist. */
  public List<Path> dataFolders() {
    return data;
  }

  /** All that its documents and ODDs may read. */
  public List<Path> folders() {
    return Stream.concat(profiles.folders().stream(), data.stream()).toList();
  }

  public List<Path> oddPath() {
    return oddPath;
  }

  public Map<String, Path> mappings() {
    return configuration.mappings;
  }

  public Map<String, String> variables() {
    return configuration.variables;
  }

  /** By their prefixes. A configuration.xml may give a prefix to another. */
  public Map<String, Path> modules() {
    return configuration.modules;
  }

  /** The files and folders that it is read from, be they there or not. */
  public List<Path> sources() {
    return profiles.folders().stream()
        .flatMap(folder -> SOURCES.stream().map(folder::resolve))
        .toList();
  }

  String contextPath() {
    return configuration.contextPath();
  }

  Settings settings() {
    return profiles.settings();
  }

  List<Path> registers() {
    return registers;
  }

  Display defaults() {
    return defaults;
  }

  boolean isRegister(Path file) {
    return registers.stream().anyMatch(file::startsWith);
  }

  /** Whether a file is a blank form for a new entry of a register. */
  public boolean isForm(Path file) {
    return registers.stream().anyMatch(folder -> file.startsWith(folder.resolve("templates")));
  }

  /** Whether a file is no document of the edition, since it is excluded or holds a register. */
  public synchronized boolean leavesOut(Path file) {
    if (excluded == null) {
      excluded = configuration.exclusions();
    }
    return excluded.contains(file) || isRegister(file);
  }

  /** How the application shows a document that says nothing itself. */
  synchronized Display displayOf(Path document) {
    Optional<Path> folder = data.stream().filter(document::startsWith).findFirst();
    if (folder.isEmpty()) {
      return defaults;
    }
    String path = folder.get().relativize(document).toString().replace(File.separatorChar, '/');
    String collection = path.substring(0, Math.max(0, path.lastIndexOf('/')));
    return configuration.ofCollection(collection, path).over(defaults);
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
    if (own.isPresent() && file.isEmpty()) {
      warnings.accept(
          Diagnostic.warning(
              Position.of(FileNames.of(document.path())),
              "the ODD '"
                  + own.get()
                  + "' is not found, so the application's is used; name its folder with"
                  + " --odd-path"));
    }
    return file.or(() -> usualOdd(document.path(), folders));
  }

  private synchronized Optional<Path> usualOdd(Path document, List<Path> folders) {
    String name = displayOf(document).odd();
    Optional<Path> file = name.isEmpty() ? Optional.empty() : odd(name, folders);
    if (!name.isEmpty() && file.isEmpty()) {
      configuration.warn(
          "default-odd",
          "the application's ODD '"
              + name
              + "' is not found, so the built-in one is used; name it with --odd");
    }
    return file;
  }

  /** One of its own ODDs. */
  public Optional<Path> oddNamed(String name) {
    return odd(name, oddPath);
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
    return pages.computeIfAbsent(template, this::readPage);
  }

  private Page readPage(String template) {
    if (template.isEmpty()) {
      return Page.TEXT_ALONE;
    }
    Evaluator evaluator = configuration.evaluator;
    Map<String, String> words = translations(configuration.setting("default-language", "language"));
    Optional<Page> page =
        new Templates(profiles, configuration.gate, evaluator, report)
            .open(template)
            .map(new PageReader(evaluator, key -> words.getOrDefault(key, ""), report)::read);
    if (page.isEmpty() && !profiles.all("templates").isEmpty()) {
      configuration.warn(
          "default-template",
          "the page template '"
              + template
              + "' is not found, so its documents show only their text; put it in templates/pages");
    }
    return page.orElse(Page.TEXT_ALONE);
  }

  /** The words of its interface by their keys, in a language, else in English, else in any. */
  synchronized Map<String, String> translations(String language) {
    return translations.computeIfAbsent(
        language, unused -> Translations.read(configuration, language, report));
  }

  /** The one file of this name among its images. */
  synchronized Optional<Path> imageNamed(String file) {
    if (images == null) {
      images = profiles.filesByName("resources/images");
    }
    return images.getOrDefault(file, Optional.empty());
  }

  /** About its configuration and its templates, so far. */
  public synchronized List<Diagnostic> warnings() {
    return report.warnings().stream()
        .map(warning -> Diagnostic.warning(warning.position(), warning.message()))
        .toList();
  }

  /** A few lines on what was found. */
  public String summary() {
    return Summary.of(this);
  }
}
