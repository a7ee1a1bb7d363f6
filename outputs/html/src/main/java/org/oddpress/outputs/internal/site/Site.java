package org.oddpress.outputs.internal.site;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.limits.Threads;
import org.oddpress.outputs.internal.store.Blob;

/** A static site of many documents. A rerun renders only those whose files have changed. */
public final class Site implements Closeable {
  /** A name that a further page or version of another document may have. */
  private static final Pattern FURTHER_PAGE =
      Pattern.compile("(.*?)\\.(p\\d+|(?:view|witness|beside|parallel)-.*)");

  final SiteSettings settings;
  final SiteFolder folder;
  final Frame frame;

  /** The shared files, as they were last written. */
  Map<String, LastRun.Product> products;

  private final Map<Path, String> stems = new LinkedHashMap<>();
  private final Map<String, DocumentRecord> records = new ConcurrentHashMap<>();
  private final Map<String, LastRun.Seen> seen = new ConcurrentHashMap<>();
  private final Map<String, SiteWords> words = new ConcurrentHashMap<>();
  private final Function<String, Map<String, String>> wordsIn;
  private final Path lastRunFile;
  private final LastRun lastRun;
  private final Path cache;
  private final Map<DocumentRecord.Name, DocumentRecord.Name> names = new ConcurrentHashMap<>();

  /** Null while it has not been found that there is anything to do. */
  private @Nullable RecordStore store;

  private final String circumstances;
  private Relatives relatives = new Relatives(Map.of());

  /** Null until every document has been tried. */
  private @Nullable LinkTargets targets;

  /**
   * Starts on a site.
   *
   * @param documents each with its name under the site's root, without an ending
   * @param options whatever else the pages depend on, as a text
   * @param wordsIn the generated words of a language
   */
  public Site(
      Map<Path, String> documents,
      SiteSettings settings,
      String options,
      Function<String, Map<String, String>> wordsIn,
      Path root,
      Path cacheFolder)
      throws IOException {
    this.settings = settings;
    this.wordsIn = wordsIn;
    this.cache =
        cacheFolder
            .resolve("sites")
            .resolve(Fingerprints.of(root.toAbsolutePath().normalize().toString()));
    this.circumstances = Fingerprints.of(Fingerprints.ofBuild(Site.class) + settings + options);
    this.lastRunFile = cache.resolveSibling(cache.getFileName() + ".run");
    this.lastRun = LastRun.load(lastRunFile, circumstances);
    this.products = lastRun.products();
    this.folder = new SiteFolder(root, lastRun.outputs());
    this.frame = new Frame(settings);
    Set<String> taken = new HashSet<>(Set.of("index"));
    Set<String> given = Set.copyOf(documents.values());
    documents.forEach(
        (file, name) -> {
          if (file.toString().equals(settings.home())) {
            stems.put(file, "index");
          } else if (!folder.holds(file)) {
            stems.put(file, freeStem(name, given, taken));
          }
        });
  }

  /**
   * A site that is whole.
   *
   * @param firstPages the address of each document that has pages
   * @param filesRead those that the pages are made from
   */
  public record Made(
      Map<Path, String> firstPages, Set<Path> filesRead, List<Diagnostic> warnings) {}

  private Made made(LastRun run) {
    Map<Path, String> firstPages = new HashMap<>();
    run.firstPages().forEach((path, address) -> firstPages.put(Path.of(path), address));
    Set<Path> filesRead = run.inputs().keySet().stream().map(Path::of).collect(Collectors.toSet());
    return new Made(firstPages, filesRead, run.warnings());
  }

  /**
   * The site as the last run has left it, if neither it nor anything that it is made from has
   * changed.
   */
  public Optional<Made> unchanged() {
    boolean isSame =
        lastRun.documents().equals(Fingerprints.of(stems.toString()))
            && lastRun.inputs().entrySet().parallelStream()
                .allMatch(
                    input -> fingerprint(input.getKey()).equals(input.getValue().fingerprint()))
            && lastRun.outputs().keySet().parallelStream().allMatch(folder::isAsLeft);
    return isSame ? Optional.of(made(lastRun)) : Optional.empty();
  }

  RecordStore store() {
    return requireNonNull(store);
  }

  /** The name that a fact gives. Equal ones are held only once. */
  DocumentRecord.Name nameOf(Fact fact) {
    return names.computeIfAbsent(DocumentRecord.Name.of(fact), name -> name);
  }

  /** One of a document's files, be it a draft or in the site. */
  byte[] fileOf(DocumentRecord document, String name) {
    Blob draft = document.drafts().get(name);
    return draft == null ? folder.read(name) : store().draft(draft);
  }

  private void loadRecords() throws IOException {
    store = new RecordStore(cache, circumstances);
    // The files are looked at while the records are read.
    CompletableFuture<Void> looking =
        CompletableFuture.runAsync(() -> lastRun.outputs().keySet().forEach(folder::stamp));
    Map<String, DocumentRecord> kept = store.load();
    Threads.joined(looking);
    stems.forEach(
        (file, stem) ->
            Optional.ofNullable(kept.get(file.toString()))
                .filter(old -> old.address().equals(SiteFolder.address(stem + ".html")))
                .ifPresent(old -> records.put(file.toString(), old)));
    this.relatives = new Relatives(Map.copyOf(records));
  }

  private static String freeStem(String name, Set<String> names, Set<String> taken) {
    Matcher page = FURTHER_PAGE.matcher(name);
    if (page.matches() && names.contains(page.group(1))) {
      return freeStem(page.group(1) + "-" + page.group(2), names, taken);
    }
    String stem = name.startsWith(SiteFolder.OWN) ? "-" + name : name;
    String free = stem;
    // Some file systems do not tell cases apart.
    for (int i = 2; !taken.add(free.toLowerCase(Locale.ROOT)); i++) {
      free = stem + "-" + i;
    }
    return free;
  }

  /** A site speaks to its readers in a living language, also beside a text in Latin. */
  SiteWords words(String language) {
    return words.computeIfAbsent(
        language, unused -> new SiteWords(wordsIn.apply(language.equals("la") ? "en" : language)));
  }

  /**
   * The documents that are new, or whose files have changed. A part of an unchanged one is none.
   */
  public List<Path> changed() throws IOException {
    loadRecords();
    List<Path> changed = new ArrayList<>();
    Set<String> parts = new HashSet<>();
    List<String> damaged = new ArrayList<>();
    for (Path file : stems.keySet()) {
      DocumentRecord old = records.get(file.toString());
      boolean isWhole = old != null && old.isWhole(folder::has, store()::hasDraft);
      if (old != null && isWhole && old.isCurrent(this::fingerprint)) {
        parts.addAll(old.parts());
      } else {
        changed.add(file);
      }
      if (!isWhole) {
        damaged.add(file.toString());
      }
    }
    changed.removeIf(file -> parts.contains(file.toString()) && recordOf(file).isEmpty());
    damaged.forEach(records::remove);
    return changed;
  }

  /** Writes the pages of one document. Several threads may do so at once. */
  public void write(Path document, Source.Opener opener) {
    Map<String, String> inputs = new HashMap<>();
    Optional<Source> source =
        opener.open(document, file -> inputs.put(file.toString(), fingerprint(file.toString())));
    if (source.isEmpty()) {
      records.remove(document.toString());
      return;
    }
    DocumentPages pages =
        new DocumentPages(this, requireNonNull(stems.get(document)), source.get());
    DocumentRecord record = pages.write(inputs, relatives.of(document));
    records.put(document.toString(), record);
    store().note(document.toString(), record);
  }

  /** Whether the folder has a start page, and so a site that works. */
  public boolean isPublished() {
    return folder.hasMade(SiteFolder.START);
  }

  /**
   * Once all documents have been tried: drops the files that are only parts of others, and gives
   * them.
   */
  public Set<Path> dropParts() {
    Set<Path> parts =
        records.values().stream()
            .flatMap(record -> record.parts().stream())
            .map(Path::of)
            .collect(Collectors.toCollection(HashSet::new));
    parts.removeIf(
        file ->
            !stems.containsKey(file)
                || recordOf(file).filter(own -> own.description().isWhole()).isPresent()
                || file.toString().equals(settings.home()));
    parts.forEach(file -> records.remove(file.toString()));
    targets = new LinkTargets(Map.copyOf(records));
    relatives = new Relatives(Map.copyOf(records));
    return parts;
  }

  /**
   * The documents whose links have turned out to lead elsewhere, or which have other relatives than
   * was thought.
   */
  public List<Path> outdated() {
    return stems.keySet().stream()
        .filter(file -> recordOf(file).filter(own -> isOutdated(file, own)).isPresent())
        .toList();
  }

  private boolean isOutdated(Path file, DocumentRecord own) {
    return !own.besides().equals(relatives.of(file))
        || own.links().entrySet().stream()
            .anyMatch(link -> !resolve(link.getKey()).equals(link.getValue()));
  }

  /** The files that have pages. */
  public Set<Path> documents() {
    return stems.keySet().stream()
        .filter(file -> recordOf(file).isPresent())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private Optional<DocumentRecord> recordOf(Path file) {
    return Optional.ofNullable(records.get(file.toString()));
  }

  private String fingerprint(String file) {
    return seen.computeIfAbsent(file, lastRun::look).fingerprint();
  }

  /**
   * Those of each document, one for all the links that lead nowhere, and one for all the images of
   * the sources that are not found.
   */
  private List<Diagnostic> warnings(Map<String, DocumentRecord> byPath) {
    Collection<DocumentRecord> all = byPath.values();
    List<Diagnostic> warnings = new ArrayList<>();
    all.forEach(document -> warnings.addAll(document.warnings()));
    requireNonNull(targets).warning(byPath).ifPresent(warnings::add);
    List<Facsimiles.Missing> missing =
        all.stream().flatMap(document -> document.missingImages().stream()).toList();
    if (!missing.isEmpty()) {
      int more = missing.stream().mapToInt(Facsimiles.Missing::count).sum() - 1;
      warnings.add(
          Diagnostic.warning(
              missing.get(0).position(),
              "the facsimile '"
                  + missing.get(0).name()
                  + "' is not found"
                  + (more > 0 ? ", nor are " + more + " more" : "")
                  + "; put the images beside the documents, or say where they are with --images"));
    }
    return warnings;
  }

  /** Empty if a link leads to nothing on the site. */
  String resolve(Reference link) {
    if (targets != null) {
      return targets.addressOf(link);
    }

    DocumentRecord target = records.get(link.path());
    if (target != null) {
      return LinkTargets.addressIn(target, link.id());
    }
    // One that is still to be rendered most likely has one page. If not, the link is mended later.
    String stem = stems.get(Path.of(link.path()));
    return stem == null ? "" : SiteFolder.address(stem + ".html") + LinkTargets.fragment(link.id());
  }

  /**
   * Writes what belongs to no document, and removes what is left from earlier runs.
   *
   * @param hasFaults whether a document has failed, which the next run must then try again
   */
  public Made finish(boolean hasFaults) throws IOException {
    LastRun run = publish(hasFaults);
    store().tidy(records);
    return made(run);
  }

  /**
   * Makes a site of the documents so far, which works if the run is stopped before all are there.
   * It follows {@link #dropParts}, as {@link #finish} does.
   */
  public void publishFirst() throws IOException {
    if (!records.isEmpty()) {
      publish(true);
    }
    targets = null;
  }

  private LastRun publish(boolean hasFaults) throws IOException {
    Map<String, DocumentRecord> all = new LinkedHashMap<>();
    stems
        .keySet()
        .forEach(file -> recordOf(file).ifPresent(record -> all.put(file.toString(), record)));
    Map<String, DocumentRecord> asListed = new LinkedHashMap<>(all);
    asListed.replaceAll(
        (path, record) ->
            record.parts().stream().anyMatch(all::containsKey) ? record.asCorpus() : record);
    SharedFiles shared = new SharedFiles(this, asListed);
    Map<String, DocumentRecord> completed = new ConcurrentHashMap<>();
    List<Runnable> work = new ArrayList<>();
    all.forEach(
        (path, record) ->
            work.add(() -> shared.completed(record).ifPresent(done -> completed.put(path, done))));
    shared.write(work);
    folder.publish(store());
    completed.forEach(store()::noteCompleted);
    records.putAll(completed);
    all.putAll(completed);
    store().keepOnly(all.keySet());
    products = shared.pages.products;
    Set<String> files = new HashSet<>(shared.pages.files);
    all.values().forEach(document -> files.addAll(document.files().keySet()));
    Map<String, Long> outputs = folder.keepOnly(files);
    Map<String, String> firstPages = new HashMap<>();
    all.forEach((path, record) -> firstPages.put(path, record.address()));
    String documents = hasFaults ? "" : Fingerprints.of(stems.toString());
    LastRun run =
        new LastRun(circumstances, documents, seen, outputs, products, firstPages, warnings(all));
    run.store(lastRunFile);
    return run;
  }

  @Override
  public void close() throws IOException {
    folder.close();
    if (store != null) {
      store.close();
    }
  }
}
