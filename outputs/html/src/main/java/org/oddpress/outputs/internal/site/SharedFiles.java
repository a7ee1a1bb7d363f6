package org.oddpress.outputs.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.limits.Threads;
import org.oddpress.outputs.internal.common.Alphabet;
import org.oddpress.outputs.internal.common.PackedFiles;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.Resources;

/** Writes all that a site makes of its documents together, and completes their pages. */
final class SharedFiles {
  /** The parts of the site's script, in the order in which they need one another. */
  private static final List<String> SCRIPTS =
      List.of(
          "site/common.js",
          "site/words.js",
          "site/filters.js",
          "site/list.js",
          "site/search.js",
          "site/found.js",
          "site/passages.js",
          "site/switches.js",
          "site/features.js",
          "site/facsimile.js",
          "site/map.js",
          "web/page.js");

  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";

  /** The most addresses that the protocol allows in one sitemap. */
  private static final int SITEMAP = 50_000;

  private final Site site;
  private final Alphabet alphabet;
  private final DocumentList list;

  private final Registers registers;
  private final Neighbours neighbours;
  private final Map<String, List<Registers.Entry>> entries = new LinkedHashMap<>();
  private final boolean hasHeadwords;
  final SitePages pages;

  /** Takes the records by the paths of their documents, in a lasting order. */
  SharedFiles(Site site, Map<String, DocumentRecord> records) {
    this.site = site;
    List<DocumentRecord> documents = List.copyOf(records.values());
    String language = commonestLanguage(documents);
    alphabet = new Alphabet(language);
    list = new DocumentList(documents, !site.settings.home().isEmpty(), alphabet);
    List<DocumentRecord> byDate =
        list.all.stream()
            .sorted(Comparator.comparingLong(one -> one.description().date().order()))
            .toList();
    registers = new Registers(byDate);
    neighbours = new Neighbours(list.listed, records);
    Fact.REGISTERS.forEach(register -> entries.put(register, registers.of(register)));
    hasHeadwords = documents.stream().anyMatch(document -> !document.headwords().isEmpty());
    pages = new SitePages(site, site.words(language), menu());
  }

  private static String commonestLanguage(List<DocumentRecord> documents) {
    return documents.stream()
        .collect(
            groupingBy(
                document -> document.description().language(), TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("en");
  }

  private Map<String, String> menu() {
    Map<String, String> menu = new LinkedHashMap<>();
    if (!site.settings.home().isEmpty()) {
      menu.put("site-documents", SitePages.LIST + ".html");
    }
    if (hasHeadwords) {
      menu.put("site-headwords", Headwords.STEM + ".html");
    }
    entries.forEach(
        (register, own) -> {
          if (!own.isEmpty()) {
            menu.put(RegisterPages.heading(register), Registers.folderOf(register) + ".html");
          }
        });
    return menu;
  }

  /** Writes on all cores, and does some other work meanwhile. */
  void write(List<Runnable> other) {
    SearchIndex index = new SearchIndex(list.all, site::fileOf);
    List<Registers.Entry> all = entries.values().stream().flatMap(List::stream).toList();
    List<Runnable> work = new ArrayList<>(index.segments(pages));
    work.add(() -> list.write(pages));
    work.add(() -> index.writeTables(all, pages));
    RegisterPages registerPages = new RegisterPages(pages, alphabet);
    entries.forEach(
        (register, own) -> {
          // A template may link to these two, whether or not they have entries.
          if (!own.isEmpty() || register.equals("person") || register.equals("place")) {
            work.add(() -> registerPages.write(register, own));
          }
        });
    work.add(() -> registers.namesakes().forEach(registerPages::writeNamesakes));
    if (hasHeadwords) {
      work.add(() -> Headwords.write(list.all, pages));
    }
    work.add(this::writeStylesAndScripts);
    EntryPages entryPages = new EntryPages(pages, site.store());
    all.forEach(entry -> work.add(() -> entryPages.write(entry)));
    work.addAll(other);
    Threads.runOnAllCores(work);
    writeSitemap();
    writeSearchPage();
  }

  private void writeSearchPage() {
    Map<String, HtmlText> words = new HashMap<>();
    List.of("search", "nothing", "more", "site-needs-script")
        .forEach(word -> words.put(word, HtmlText.of(pages.words.get(word))));
    String body = new String(Resources.filled(PackedFiles.text("site/search.html"), words), UTF_8);
    pages.page(
        SiteFolder.OWN + "search.html",
        pages.words.get("search"),
        new HtmlText().markup(body),
        new HtmlText());
  }

  private void writeStylesAndScripts() {
    joined("page.css", List.of("web/page.css", "web/dark.css"));
    joined("site.css", List.of("site/site.css", "site/lists.css", "site/facsimile.css"));
    joined("site.js", SCRIPTS);
    if (!site.settings.tiles().isEmpty()
        || list.all.stream().anyMatch(DocumentRecord::hasPictures)) {
      joined("viewer.js", List.of("site/iiif.js", "site/viewer.js"));
      String script =
          PackedFiles.text(LEAFLET + "dist/leaflet.js").replaceFirst("//# sourceMappingURL=.*", "");
      pages.file(SiteFolder.OWN + "leaflet/leaflet.js", script.getBytes(UTF_8));
      pages.file(
          SiteFolder.OWN + "leaflet/leaflet.css", PackedFiles.bytes(LEAFLET + "dist/leaflet.css"));
      pages.file(SiteFolder.OWN + "leaflet/LICENSE.txt", PackedFiles.bytes(LEAFLET + "LICENSE"));
    }
  }

  private void joined(String name, List<String> resources) {
    pages.file(
        SiteFolder.OWN + name,
        resources.stream().map(PackedFiles::text).collect(joining()).getBytes(UTF_8));
  }

  /** A site of very many pages has an index of several sitemaps. */
  private void writeSitemap() {
    if (site.settings.baseUrl().isEmpty()) {
      return;
    }
    Set<String> all = new TreeSet<>();
    pages.files.stream()
        .filter(name -> name.endsWith(".html"))
        .map(SiteFolder::address)
        .forEach(all::add);
    for (DocumentRecord document : list.all) {
      String stem = document.address().replaceFirst("\\.html$", "");
      document.pages().stream()
          .map(SiteFolder::address)
          .filter(page -> page.substring(stem.length()).matches("(\\.p\\d+)?\\.html"))
          .forEach(all::add);
    }
    List<String> addresses = List.copyOf(all);
    if (addresses.size() <= SITEMAP) {
      sitemap("sitemap.xml", "urlset", "url", addresses);
      return;
    }
    List<String> names = new ArrayList<>();
    for (int i = 0; i < addresses.size(); i += SITEMAP) {
      names.add("sitemap-" + (names.size() + 1) + ".xml");
      sitemap(
          names.get(names.size() - 1),
          "urlset",
          "url",
          addresses.subList(i, Math.min(addresses.size(), i + SITEMAP)));
    }
    sitemap("sitemap.xml", "sitemapindex", "sitemap", names);
  }

  private void sitemap(String name, String root, String item, List<String> addresses) {
    HtmlText xml = HtmlText.xml().markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.start(root, Map.of("xmlns", "http://www.sitemaps.org/schemas/sitemap/0.9"));
    for (String address : addresses) {
      xml.markup("\n<" + item + ">")
          .element("loc", Map.of(), Uris.parse(site.settings.baseUrl() + address).toASCIIString());
      xml.end(item);
    }
    pages.file(name, xml.markup("\n</" + root + ">\n").toBytes());
  }

  /**
   * Writes a document's drafts and fills in the late parts of its pages; nothing if all is as it
   * should be.
   */
  Optional<DocumentRecord> completed(DocumentRecord document) {
    String first = document.pages().get(0);
    String root = SiteFolder.rootFrom(first);
    SiteWords words = site.words(document.description().language());
    LateParts parts =
        new LateParts(
            root,
            pages.navigation(first, words),
            neighbours.html(document, root, words),
            document.mentions().stream().map(registers::addressOf).toList(),
            document.lateLinks().stream().map(this::addressOf).toList());
    long recipe = parts.recipe();
    if (recipe == document.surroundings() && document.drafts().isEmpty()) {
      return Optional.empty();
    }
    Map<String, String> files = new HashMap<>(document.files());
    Set<String> ownPages = Set.copyOf(document.pages());
    for (String name : document.drafts().isEmpty() ? ownPages : document.drafts().keySet()) {
      byte[] draft = site.fileOf(document, name);
      byte[] content =
          ownPages.contains(name) ? parts.fill(draft, SiteFolder.address(name)) : draft;
      site.folder.write(name, content, site.store());
      files.put(name, Fingerprints.of(content));
    }
    return Optional.of(document.completed(recipe, Map.copyOf(files)));
  }

  private String addressOf(Reference link) {
    String address = site.resolve(link);
    return address.isEmpty() ? link.otherwise() : address;
  }
}
