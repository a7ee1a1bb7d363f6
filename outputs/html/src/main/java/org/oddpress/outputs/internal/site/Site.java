package org.oddpress.outputs.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.Resources;

/** A static site of many documents. A rerun renders only those whose files have changed. */
public final class Site {
  final SiteSettings settings;
  final SiteFolder folder;
  final Frame frame;

  private final Map<Path, String> stems = new LinkedHashMap<>();
  private final Map<String, DocumentRecord> records = new ConcurrentHashMap<>();
  private final Map<String, String> fingerprints = new ConcurrentHashMap<>();
  private final Path cache;
  private final String circumstances;

  /** One document, rendered. */
  public record Rendered(
      Flow flow, List<Fact> facts, Target target, Supplier<List<Diagnostic>> warnings) {}

  /** Renders a document, and tells the observer of each file that the result rests on. */
  public interface Renderer {
    Rendered render(Path document, Consumer<Path> observer);
  }

  /**
   * Starts on a site.
   *
   * @param documents each with its name under the site's root, without an ending
   * @param options whatever else the pages depend on, as a text
   */
  public Site(
      Map<Path, String> documents,
      SiteSettings settings,
      String options,
      Path root,
      Path cacheFolder)
      throws IOException {
    this.settings = settings;
    this.folder = new SiteFolder(root);
    this.frame = new Frame(settings);
    Set<String> taken = new HashSet<>(Set.of("index"));
    documents.forEach(
        (file, name) -> {
          String stem = name.startsWith(SiteFolder.OWN) ? "-" + name : name;
          String free = stem;
          // Some file systems do not tell cases apart.
          for (int i = 2; !taken.add(free.toLowerCase(Locale.ROOT)); i++) {
            free = stem + "-" + i;
          }
          stems.put(file, free);
        });
    this.cache =
        cacheFolder
            .resolve("sites")
            .resolve(Fingerprints.of(root.toAbsolutePath().normalize().toString()));
    this.circumstances = Fingerprints.of(Fingerprints.ofBuild(Site.class) + settings + options);
    Map<String, DocumentRecord> kept = DocumentRecord.load(cache, circumstances);
    stems.forEach(
        (file, stem) ->
            Optional.ofNullable(kept.get(file.toString()))
                .filter(old -> old.address().equals(SiteFolder.address(stem + ".html")))
                .ifPresent(old -> records.put(file.toString(), old)));
  }

  /** The documents that are new, or whose files have changed. */
  public List<Path> changed() {
    return stems.keySet().stream()
        .filter(
            file ->
                recordOf(file).filter(old -> old.isCurrent(this::fingerprint, folder)).isEmpty())
        .toList();
  }

  /**
   * The documents with a link that has turned out to lead elsewhere, now that its target has been
   * rendered.
   */
  public List<Path> mislinked() {
    return stems.keySet().stream()
        .filter(
            file ->
                recordOf(file).stream()
                    .flatMap(own -> own.links().entrySet().stream())
                    .anyMatch(link -> !resolve(link.getKey()).equals(link.getValue())))
        .toList();
  }

  private Optional<DocumentRecord> recordOf(Path file) {
    return Optional.ofNullable(records.get(file.toString()));
  }

  private String fingerprint(String file) {
    return fingerprints.computeIfAbsent(file, name -> Fingerprints.of(Path.of(name)));
  }

  /** Writes the pages of one document. Several threads may do so at once. */
  public void write(Path document, Renderer renderer) {
    Map<String, String> inputs = new HashMap<>();
    Rendered rendered =
        renderer.render(
            document, file -> inputs.put(file.toString(), fingerprint(file.toString())));
    records.put(
        document.toString(),
        new DocumentPages(
                this,
                requireNonNull(stems.get(document)),
                rendered.flow(),
                rendered.facts(),
                rendered.target())
            .write(inputs, rendered.warnings()));
  }

  public List<Diagnostic> warnings(Path document) {
    return recordOf(document).map(DocumentRecord::warnings).orElse(List.of());
  }

  /** Takes a path and a fragment on two lines; gives nothing if the site has no such document. */
  String resolve(String link) {
    String[] parts = link.split("\n", 2);
    DocumentRecord target = records.get(parts[0]);
    if (target == null) {
      return "";
    }
    return target.ids().containsKey(parts[1])
        ? target.ids().get(parts[1]) + Uris.parse("#" + parts[1])
        : target.address();
  }

  /** Writes what belongs to no document, and removes what is left from earlier runs. */
  public void finish(Function<String, Map<String, String>> wordsIn) throws IOException {
    List<DocumentRecord> all =
        stems.keySet().stream().flatMap(file -> recordOf(file).stream()).toList();
    Set<String> names = new HashSet<>();
    BiConsumer<String, byte[]> files =
        (name, bytes) -> {
          names.add(name);
          folder.write(name, bytes);
        };
    SearchIndex index = new SearchIndex();
    for (DocumentRecord document : all) {
      names.addAll(document.files().keySet());
      for (String text : document.texts()) {
        index.add(text, SearchTexts.passagesIn(folder.read(SearchTexts.file(text))));
      }
    }
    index.write(files);
    files.accept(
        SiteFolder.OWN + "page.css",
        (Resources.text("web/page.css") + Resources.text("web/dark.css")).getBytes(UTF_8));
    files.accept(SiteFolder.OWN + "site.css", Resources.bytes("site/site.css"));
    files.accept(
        SiteFolder.OWN + "site.js",
        (Resources.text("site/site.js") + Resources.text("web/page.js")).getBytes(UTF_8));

    String language =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    DocumentRecord::language, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse("en");
    Map<String, String> words = wordsIn.apply(language);
    Registers registers = new Registers(all, words);
    Map<String, HtmlText> bodies =
        Map.of(
            "persons", registers.register("person", words.getOrDefault("persons", "")),
            "places", registers.register("place", words.getOrDefault("places", "")),
            "search",
                new HtmlText()
                    .markup(
                        new String(
                            Resources.filled(
                                Resources.text("site/search.html"),
                                Stream.of("search", "nothing", "more")
                                    .collect(
                                        Collectors.toMap(
                                            Function.identity(),
                                            word -> HtmlText.of(words.getOrDefault(word, word))))),
                            UTF_8)));
    List<String> styles = List.of(SiteFolder.OWN + "page.css");
    bodies.forEach(
        (word, body) ->
            files.accept(
                SiteFolder.OWN + word + ".html",
                frame.page(
                    SiteFolder.OWN + word,
                    words.get(word) + " – " + settings.title(),
                    language,
                    words,
                    styles,
                    Map.of("body", body))));
    files.accept(
        "index.html",
        frame.page(
            "index",
            settings.title(),
            language,
            words,
            styles,
            Map.of("body", registers.documents(settings.title()))));
    folder.keepOnly(names);
    DocumentRecord.store(records, cache, circumstances);
  }
}
