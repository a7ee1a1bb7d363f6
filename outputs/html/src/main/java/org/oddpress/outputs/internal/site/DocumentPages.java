package org.oddpress.outputs.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.passes.TableOfContents;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.outputs.internal.common.Locations;
import org.oddpress.outputs.internal.common.Titles;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.parts.Cuts;
import org.oddpress.outputs.internal.parts.Parts;
import org.oddpress.outputs.internal.style.TextStyles;
import org.oddpress.outputs.internal.web.WebPage;

/**
 * Writes the pages of one document in all its versions, and says what the rest of the site needs of
 * it.
 */
final class DocumentPages {
  private final SiteSettings settings;
  private final Frame frame;
  private final String stem;
  private final Source source;
  private final Flow flow;
  private final SiteWords words;
  private final Facts facts;
  private final Assets assets;
  private final DocumentLinks links;
  private final Facsimiles facsimiles;
  private final Marks marks;
  private final Description description;
  private final Citation citation;
  private final List<String> pages = new ArrayList<>();

  /** One version of the text, cut into pages. */
  private final class Paged {
    final Versions.Version version;
    final List<Node> content;
    final Set<Node> cuts;
    final Parts parts;
    final List<String> styles;

    Paged(Versions.Version version, Function<List<Node>, Set<Node>> cutter) {
      this.version = version;
      Flow own = version.rendered().flow();
      content = Titles.over(marks.apply(own.content()), own);
      cuts = cutter.apply(content);
      parts = new Parts(content, cuts);
      styles =
          WebPage.styles(own, version.rendered().target()).stream()
              .map(css -> assets.shared(css.getBytes(UTF_8), "css"))
              .toList();
    }

    int count() {
      return parts.all().size();
    }

    String name(int index) {
      String name = SiteHtml.pageName(stem, Math.min(index, count() - 1));
      return version.key().isEmpty()
          ? name
          : name.replaceFirst("html$", "") + version.key() + ".html";
    }

    String address(int index) {
      return SiteFolder.address(name(index));
    }

    /** Empty if nothing has this id. */
    String addressOf(String id) {
      Integer index = parts.byId().get(id);
      return index == null ? "" : address(index) + Uris.parse("#" + id);
    }
  }

  DocumentPages(Site site, String stem, Source source) {
    this.settings = site.settings;
    this.frame = site.frame;
    this.stem = stem;
    this.source = source;
    this.flow = source.main().flow();
    this.words = site.words(flow.word("language"));
    this.facts = new Facts(source.facts());
    Target target = source.main().target();
    Locations locations = new Locations(flow, target);
    this.assets = new Assets(site.folder, target, locations);
    this.links =
        new DocumentLinks(
            facts.first(Fact.Kind.BASE).map(Fact::value).orElse(""),
            locations,
            assets,
            site::resolve);
    this.facsimiles = new Facsimiles(facts, assets, target, SiteFolder.rootFrom(stem));
    this.marks = new Marks(flow.content(), facts, facsimiles);
    this.description = Description.of(flow, facts, links::pathOf);
    this.citation = new Citation(flow, description, facts, settings);
  }

  DocumentRecord write(Map<String, String> inputs, List<Versions.Beside> besides) {
    List<Paged> all = new ArrayList<>();
    for (Versions.Version version :
        Versions.of(source, facts, besides, settings.parameters(), words)) {
      all.add(
          new Paged(
              version,
              all.isEmpty() ? this::cuts : content -> Cuts.like(content, all.get(0).cuts)));
    }
    Paged main = all.get(0);
    ReaderTools tools =
        new ReaderTools(
            stem,
            all.stream().map(paged -> paged.version).toList(),
            citation,
            !marks.mentions.isEmpty(),
            writePassages(all),
            example(),
            downloads(),
            words);
    all.forEach(paged -> writePages(paged, all, tools));
    writeFormerPages(all, tools);
    checkPositions();

    SearchTexts texts = new SearchTexts(stem, assets);
    Map<String, Passage.Context> contexts = readPassages(main, texts);
    Map<String, String> ids = new HashMap<>();
    List<String> addresses = IntStream.range(0, main.count()).mapToObj(main::address).toList();
    main.parts.byId().forEach((id, index) -> ids.put(id, addresses.get(index)));
    ids.keySet().removeIf(marks::isMadeUp);
    return new DocumentRecord(
        description,
        main.address(0),
        pages,
        inputs,
        source.parts().stream().map(Path::toString).sorted().toList(),
        assets.files,
        ids,
        links.toDocuments,
        besides,
        marks.mentions.stream()
            .map(
                mention ->
                    new DocumentRecord.Mention(
                        DocumentRecord.Name.of(mention.fact()),
                        main.addressOf(mention.id()),
                        contexts.getOrDefault(mention.id(), Passage.Context.NONE)))
            .toList(),
        facts.of(Fact.Kind.ENTRY).stream().map(fact -> entry(fact, main)).toList(),
        headwords(main),
        texts.names,
        List.copyOf(marks.references.keySet()),
        !facsimiles.isEmpty(),
        facsimiles.missing(),
        source.warnings(),
        "");
  }

  private Set<Node> cuts(List<Node> content) {
    if (settings.byPage()) {
      return Cuts.atPages(
          content,
          node ->
              (node instanceof Break br && br.type() == Break.Type.PAGE)
                  || facts.has(node, Fact.Kind.PAGE));
    }
    return Cuts.atDivisions(content, settings.depth(), node -> facts.has(node, Fact.Kind.DIVISION));
  }

  private void writePages(Paged paged, List<Paged> all, ReaderTools tools) {
    String root = SiteFolder.rootFrom(stem);
    List<Contents.Entry> entries =
        paged.count() > 1 ? TableOfContents.of(paged.content) : List.of();
    List<String> addresses =
        IntStream.range(0, paged.count()).mapToObj(i -> root + paged.address(i)).toList();
    FacsimilePane pane = new FacsimilePane(facsimiles, words);
    String letters = Headwords.letters(headwords(paged), root, words);
    for (int i = 0; i < paged.count(); i++) {
      List<Node> part = paged.parts.all().get(i);
      PageFormat format =
          new PageFormat(paged.version.rendered(), paged.name(i), assets, links, paged::addressOf);
      HtmlText contents = format.runningTitle(part, description.title(), paged.address(0));
      if (!entries.isEmpty() && !Branch.has(part, Branch.Kind.CONTENTS)) {
        contents.markup(format.contents(words.get("contents"), entries).toString());
      }
      Map<String, String> choices = new HashMap<>();
      for (Paged other : all) {
        choices.put(other.version.key(), other.address(i));
      }
      Optional<HtmlText> facsimile = pane.next(part);
      HtmlText head = new HtmlText();
      citation.writeMetadata(all.get(0).address(0), head);
      Map<String, HtmlText> slots =
          Map.of(
              "head", head,
              "tools",
                  tools.html(
                      paged.version,
                      version -> requireNonNull(choices.get(version.key())),
                      facsimile.isPresent()),
              "navigation", new HtmlText().markup(LateParts.NAVIGATION.place()),
              "contents", contents.markup(letters),
              "body", format.body(part),
              "pager",
                  SiteHtml.pager(i, addresses, paged.parts::title, words)
                      .markup(LateParts.NEIGHBOURS.place()),
              "facsimile", facsimile.orElseGet(HtmlText::new));
      String heading = heading(paged, i);
      String title =
          heading.isEmpty() ? description.title() : heading + " – " + description.title();
      pages.add(paged.name(i));
      assets.put(
          paged.name(i),
          frame.page(
              new Frame.Page(
                  paged.name(i),
                  all.get(0).address(i),
                  title,
                  flow.language(),
                  paged.styles,
                  slots),
              words));
    }
  }

  /**
   * Texts that stand side by side need fewer pages than they would one after the other. Those
   * addresses lead on.
   */
  private void writeFormerPages(List<Paged> all, ReaderTools tools) {
    Paged main = all.get(0);
    for (Paged inTurn :
        all.stream().filter(paged -> paged.version.key().equals("parallel-none")).toList()) {
      for (int i = main.count(); i <= cuts(inTurn.content).size(); i++) {
        String name = SiteHtml.pageName(stem, i);
        PageFormat format = new PageFormat(source.main(), name, assets, links, main::addressOf);
        Map<String, HtmlText> slots =
            Map.of(
                "tools", tools.html(main.version, version -> main.address(0), false),
                "body", format.runningTitle(List.of(), description.title(), main.address(0)));
        assets.put(
            name,
            frame.page(
                new Frame.Page(
                    name,
                    main.address(0),
                    description.title(),
                    flow.language(),
                    main.styles,
                    slots),
                words));
      }
    }
  }

  private void checkPositions() {
    for (Fact place : settings.tiles().isEmpty() ? List.<Fact>of() : facts.of(Fact.Kind.ENTRY)) {
      if (!place.text("geo").isEmpty() && PlaceMap.position(place.text("geo")).isEmpty()) {
        source
            .main()
            .target()
            .warn(
                place.position(),
                "this place is not on the map, because its position is not understood; give the"
                    + " latitude and the longitude in degrees, as in 59.33 18.07");
      }
    }
  }

  /** What tells a page from the others of its document; empty for the first. */
  private static String heading(Paged paged, int index) {
    if (index == 0) {
      return "";
    }
    String title = paged.parts.title(index);
    return title.isEmpty() ? (index + 1) + "/" + paged.count() : title;
  }

  /** Writes the texts for the search, and gives the context of each mention by its id. */
  private Map<String, Passage.Context> readPassages(Paged main, SearchTexts texts) {
    TextStyles styles = TextStyles.of(flow);
    Map<String, Passage.Context> contexts = new HashMap<>();
    for (int i = 0; i < main.count(); i++) {
      List<Passage> passages =
          PassageReader.read(styles.apply(main.parts.all().get(i)), facts, description.isData());
      texts.add(main.address(i), heading(main, i), passages);
      passages.forEach(
          passage ->
              passage.names().forEach((id, range) -> contexts.put(id, passage.context(range))));
    }
    return contexts;
  }

  /**
   * Writes on which page each id and each reference is, so that an address still leads to its
   * passage when the pages have been cut otherwise. Gives the name of these data; empty if there is
   * no need of them.
   */
  private String writePassages(List<Paged> all) {
    Paged main = all.get(0);
    boolean isAligned = all.stream().anyMatch(paged -> paged.version.key().equals("parallel-none"));
    if (main.count() == 1 && marks.references.isEmpty() && !isAligned) {
      return "";
    }
    Map<String, Integer> pagesById = new TreeMap<>(main.parts.byId());
    Set<String> cited = Set.copyOf(marks.references.values());
    pagesById.keySet().removeIf(id -> marks.isMadeUp(id) && !cited.contains(id));
    List<List<String>> references = new ArrayList<>();
    marks.references.forEach(
        (reference, id) ->
            references.add(reference.equals(id) ? List.of(id) : List.of(reference, id)));
    String name = "passages/" + Fingerprints.of(stem).substring(0, 10);
    assets.put(
        SiteFolder.OWN + name + ".js",
        SiteFolder.script(name, Json.of("pages", pagesById, "references", references)));
    return name;
  }

  /** One of the fullest references, from the first few. */
  private String example() {
    return marks.references.size() < 2
        ? ""
        : marks.references.keySet().stream()
            .limit(12)
            .max(Comparator.comparingInt(reference -> reference.split("\\.").length))
            .orElse("");
  }

  private Map<String, String> downloads() {
    Map<String, String> addresses = new LinkedHashMap<>();
    for (String ending : settings.downloads()) {
      String name = SiteFolder.OWN + "downloads/" + stem + "." + ending;
      source
          .download(ending)
          .ifPresent(
              bytes -> {
                assets.put(name, bytes);
                addresses.put(
                    ending.toUpperCase(Locale.ROOT).replace("XML", "TEI XML"),
                    SiteFolder.address(name));
              });
    }
    return addresses;
  }

  private List<DocumentRecord.Headword> headwords(Paged paged) {
    List<DocumentRecord.Headword> headwords = new ArrayList<>();
    for (Marks.Placed placed : marks.headwords) {
      Fact fact = placed.fact();
      String sort = fact.text("sort").isEmpty() ? fact.value() : fact.text("sort");
      headwords.add(
          new DocumentRecord.Headword(
              fact.value(), sort, fact.text("language"), paged.addressOf(placed.id())));
    }
    return headwords;
  }

  private DocumentRecord.Entry entry(Fact fact, Paged main) {
    Node shown = marks.entries.get(fact.element());
    // The excerpts of lists in a text are the same in many documents, as long as they lead into
    // none.
    UnaryOperator<String> addressOfId = description.isData() ? main::addressOf : unused -> "";
    PageFormat format =
        new PageFormat(
            source.main(), Registers.folderOf("person") + "/entry", assets, links, addressOfId);
    return new DocumentRecord.Entry(
        DocumentRecord.Name.of(fact),
        shown == null ? "" : main.addressOf(shown.traits().id()),
        EntryData.html(shown == null ? fact.look().get() : List.of(shown), format),
        main.styles);
  }
}
