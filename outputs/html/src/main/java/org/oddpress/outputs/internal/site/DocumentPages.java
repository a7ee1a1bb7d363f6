package org.oddpress.outputs.internal.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.outputs.internal.common.Locations;
import org.oddpress.outputs.internal.parts.Cuts;
import org.oddpress.outputs.internal.store.ValueWriter;
import org.oddpress.outputs.internal.style.TextStyles;

/** Makes all the files of one document, and the record that the rest of the site needs of it. */
final class DocumentPages {
  private final Site site;
  private final SiteSettings settings;
  private final Frame frame;
  private final String stem;
  private final Source source;
  private final Source.Layout layout;
  private final Flow flow;
  private final SiteWords words;
  private final Facts facts;
  private final Assets assets;
  private final DocumentLinks links;
  private final Facsimiles facsimiles;
  private final Marks marks;
  private final Description description;

  DocumentPages(Site site, String stem, Source source) {
    this.site = site;
    this.settings = site.settings;
    this.frame = site.frame;
    this.stem = stem;
    this.source = source;
    this.flow = source.main().flow();
    this.layout = source.layout().orElse(Source.Layout.NONE);
    this.words = site.words(flow.word("language"));
    this.facts = new Facts(source.facts());
    Target target = source.main().target();
    Locations locations = new Locations(flow, target);
    this.assets = new Assets(site, target, locations);
    this.links =
        new DocumentLinks(
            facts.first(Fact.Kind.BASE).map(Fact::value).orElse(""),
            locations,
            assets,
            site::resolve);
    this.facsimiles = new Facsimiles(facts, assets, target, SiteFolder.rootFrom(stem));
    this.marks = new Marks(flow.content(), facts, facsimiles);
    this.description = Description.of(flow, facts, links::pathOf);
  }

  DocumentRecord write(Map<String, String> inputs, List<Versions.Beside> besides) {
    List<Versions.Version> versions =
        Versions.of(source, layout.variants(), facts, besides, settings.parameters(), words);
    PagedText main = new PagedText(stem, versions.get(0), marks, this::cuts, assets);
    List<PagedText> all = new ArrayList<>(List.of(main));
    for (Versions.Version version : versions.subList(1, versions.size())) {
      all.add(
          new PagedText(
              stem,
              version,
              marks,
              version.isRearranged() ? this::cuts : content -> Cuts.like(content, main.cuts),
              assets));
    }
    ReaderTools tools =
        new ReaderTools(
            stem,
            versions,
            new Citation(flow, description, facts, settings),
            !marks.mentions.isEmpty(),
            PassageData.write(all, marks, assets),
            PassageData.example(marks),
            downloads(),
            layout.switches(),
            words);
    List<String> pages =
        new TextPages(all, description.title(), tools, facsimiles, links, assets, frame).write();
    checkPositions();

    SearchTexts texts = new SearchTexts(stem, assets);
    Map<String, Passage.Context> contexts = readPassages(main, texts);
    Map<String, String> ids = new HashMap<>();
    List<String> addresses = IntStream.range(0, main.count()).mapToObj(main::address).toList();
    main.parts.byId().forEach((id, index) -> ids.put(id, addresses.get(index)));
    ids.keySet().removeIf(marks::isMadeUp);
    List<DocumentRecord.Entry> entries =
        facts.of(Fact.Kind.ENTRY).stream().map(fact -> entry(fact, main)).toList();
    return new DocumentRecord(
        description,
        main.address(0),
        Fingerprints.checksum(new ValueWriter().toBytes(List.of(description, main.address(0)))),
        List.copyOf(pages),
        Map.copyOf(inputs),
        source.parts().stream().map(Path::toString).sorted().toList(),
        Map.copyOf(assets.files),
        assets.drafts,
        Map.copyOf(ids),
        links.toDocuments,
        List.copyOf(links.late),
        besides,
        marks.mentions.stream().map(mention -> mention(mention, main, contexts)).toList(),
        entries,
        main.headwords,
        List.copyOf(texts.written),
        List.copyOf(marks.references.keySet()),
        !facsimiles.isEmpty(),
        facsimiles.missing(),
        source.warnings(),
        0);
  }

  private Set<Node> cuts(List<Node> content) {
    if (settings.byPage() || layout.byPage()) {
      boolean isOfPublisher = layout.byPage() || content.stream().anyMatch(DocumentPages::isView);
      return Cuts.atPages(
          content,
          node ->
              (node instanceof Break br && br.type() == Break.Type.PAGE)
                  || facts.has(node, Fact.Kind.PAGE),
          node -> isOfPublisher && isAboveText(node));
    }
    return Cuts.atDivisions(
        content,
        layout.depth() < 0 ? settings.depth() : layout.depth(),
        node -> facts.has(node, Fact.Kind.DIVISION));
  }

  /** The title and the views of a page of Publisher, which make no page by themselves. */
  private static boolean isAboveText(Node node) {
    return isView(node) || (node instanceof Heading && node.traits().element().id() == 0);
  }

  private static boolean isView(Node node) {
    return node.traits().classes().contains("op-panel");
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

  /** Writes the texts for the search, and gives the context of each mention by its id. */
  private Map<String, Passage.Context> readPassages(PagedText main, SearchTexts texts) {
    TextStyles styles = TextStyles.of(flow);
    Map<String, Passage.Context> contexts = new HashMap<>();
    for (int i = 0; i < main.count(); i++) {
      List<Node> page = main.parts.all().get(i);
      page = description.isData() ? page : PassageReader.withoutListed(page, facts);
      List<Passage> passages = PassageReader.read(styles.apply(page), facts, description.isData());
      texts.add(main.address(i), main.heading(i), passages);
      passages.forEach(
          passage ->
              passage.names().forEach((id, range) -> contexts.put(id, passage.context(range))));
    }
    return contexts;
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

  private DocumentRecord.Mention mention(
      Marks.Placed mention, PagedText main, Map<String, Passage.Context> contexts) {
    String address = main.addressOf(mention.id());
    Passage.Context context = contexts.getOrDefault(mention.id(), Passage.Context.NONE);
    byte[] line = EntryPages.line(mention.fact().value(), address, context);
    return new DocumentRecord.Mention(
        site.nameOf(mention.fact()), address, site.store().addOwnDetail(line));
  }

  private DocumentRecord.Entry entry(Fact fact, PagedText main) {
    Node shown = marks.entries.get(fact.element());
    // The excerpts of lists in a text are the same in many documents, as long as they lead into
    // none.
    UnaryOperator<String> addressOfId = description.isData() ? main::addressOf : unused -> "";
    PageFormat format =
        new PageFormat(
            source.main(),
            Registers.folderOf("person") + "/entry",
            assets,
            links,
            addressOfId,
            unused -> false);
    if (!description.isData()) {
      format.keepToWeb();
    }
    return new DocumentRecord.Entry(
        site.nameOf(fact),
        shown == null ? "" : main.addressOf(shown.traits().id()),
        site.store()
            .addDetail(EntryData.html(shown == null ? fact.look().get() : List.of(shown), format)),
        main.styles);
  }
}
