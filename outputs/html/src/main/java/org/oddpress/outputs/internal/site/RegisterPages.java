package org.oddpress.outputs.internal.site;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.Alphabet;
import org.oddpress.outputs.internal.html.HtmlText;

/** Writes the registers, and a page for each of their entries. */
final class RegisterPages {
  /** A register names no more documents under an entry. */
  private static final int FEW_DOCUMENTS = 3;

  /** An entry's data are left to its document if they are longer, in bytes. */
  private static final int LONGEST_DATA = 200_000;

  private final SitePages pages;
  private final SiteWords words;
  private final List<DocumentRecord> documents;
  private final Alphabet alphabet;

  RegisterPages(SitePages pages, List<DocumentRecord> documents, Alphabet alphabet) {
    this.pages = pages;
    this.words = pages.words;
    this.documents = documents;
    this.alphabet = alphabet;
  }

  /** The key of the word that heads a register. */
  static String heading(String register) {
    return switch (register) {
      case "person", "place" -> register + "s";
      case "org" -> "listOrg";
      default -> "site-" + register + "s";
    };
  }

  void write(String register, List<Registers.Entry> entries) {
    List<LetteredPages.Item> items = new ArrayList<>();
    Map<String, Long> uses =
        entries.stream().collect(groupingBy(entry -> entry.name.words(), Collectors.counting()));
    for (Registers.Entry entry : entries) {
      boolean hasNamesake = uses.getOrDefault(entry.name.words(), 0L) > 1;
      items.add(
          new LetteredPages.Item(alphabet.initial(entry.filedUnder()), item(entry, hasNamesake)));
      writeEntry(entry);
    }
    String map = register.equals("place") ? PlaceMap.ofAll(entries, pages) : "";
    LetteredPages.write(
        pages,
        Registers.folderOf(register),
        words.get(heading(register)),
        map,
        "<dl class=\"op-site-register\">",
        items);
  }

  /** An address that was one entry's still leads to it when a namesake has come. */
  void writeNamesakes(String stem, List<Registers.Entry> namesakes) {
    String heading = words.get(heading(namesakes.get(0).register));
    HtmlText html = new HtmlText();
    html.element("h1", Map.of(), heading);
    html.markup("<ul>");
    for (Registers.Entry entry : namesakes.subList(0, Math.min(namesakes.size(), 1000))) {
      SiteHtml.link(
          html.markup("<li>"),
          SiteFolder.rootFrom(stem) + entry.address(),
          Spaces.shortened(entry.name.words(), 150));
      html.markup("</li>");
    }
    pages.page(stem + ".html", heading, html.markup("</ul>"), new HtmlText());
  }

  private String item(Registers.Entry entry, boolean hasNamesake) {
    HtmlText html = new HtmlText().markup("<dt dir=\"auto\">");
    SiteHtml.link(html, "../" + entry.address(), Spaces.shortened(entry.name.words(), 150));
    if (hasNamesake && !entry.name.key().isEmpty()) {
      html.markup(" ")
          .element(
              "small",
              Map.of(),
              Spaces.shortened(entry.name.key().replaceFirst("^https?://", ""), 50));
    }
    html.markup("</dt>");
    if (entry.mentions.size() > FEW_DOCUMENTS) {
      html.element("dd", Map.of(), words.get("site-documents") + ": " + entry.mentions.size());
      return html.markup("\n").toString();
    }
    entry.mentions.forEach(
        (document, mentions) -> {
          SiteHtml.link(
              html.markup("<dd>"),
              "../" + mentions.get(0).address(),
              Spaces.shortened(documents.get(document).title(), 160));
          if (mentions.size() > 1) {
            html.markup(" ")
                .element("span", Map.of("class", "op-site-mentions"), mentions.size() + "×");
          }
          html.markup("</dd>");
        });
    return html.markup("\n").toString();
  }

  /** A mention's HTML, and the number of its document. */
  private record Line(int document, String html) {}

  private void writeEntry(Registers.Entry entry) {
    String root = SiteFolder.rootFrom(entry.stem);
    List<Line> lines = new ArrayList<>();
    entry.mentions.forEach(
        (document, mentions) ->
            mentions.forEach(mention -> lines.add(new Line(document, line(mention, root)))));
    // Any line may have its document's title before it.
    List<List<Line>> parts = SiteHtml.pages(lines, line -> SiteHtml.bytes(line.html()) + 250);
    List<String> addresses =
        IntStream.range(0, parts.size())
            .mapToObj(i -> root + SiteHtml.pageName(entry.stem, i))
            .toList();
    for (int i = 0; i < parts.size(); i++) {
      HtmlText html = new HtmlText().markup("<p class=\"op-site-kind\">");
      SiteHtml.link(
          html,
          root + Registers.folderOf(entry.register) + ".html",
          words.get(heading(entry.register)));
      html.markup("</p>").element("h1", Map.of("dir", "auto"), entry.name.words());
      if (i == 0) {
        data(entry, root, html);
      }
      html.element(
          "h2",
          Map.of("class", "op-site-heading"),
          words.get("site-mentions") + ": " + lines.size());
      parts.get(i).stream()
          .collect(groupingBy(Line::document, LinkedHashMap::new, toList()))
          .forEach((document, own) -> mentions(documents.get(document), own, root, html));
      List<String> styles =
          entry.listed == null ? List.of(SiteFolder.OWN + "page.css") : entry.listed.styles();
      pages.page(
          SiteHtml.pageName(entry.stem, i),
          entry.name.words(),
          html,
          SiteHtml.pager(i, addresses, unused -> "", words),
          styles);
    }
  }

  private void data(Registers.Entry entry, String root, HtmlText html) {
    DocumentRecord.Entry listed = entry.listed;
    if (listed != null && SiteHtml.bytes(listed.html()) < LONGEST_DATA) {
      html.markup("<div class=\"op-site-data\">").markup(listed.html()).markup("</div>");
    }
    boolean hasSource = listed != null && !listed.address().isEmpty();
    if (hasSource || !entry.links.isEmpty()) {
      html.markup("<ul class=\"op-site-authorities\">");
      for (String link : entry.links) {
        SiteHtml.link(
            html.markup("<li>"),
            Uris.parse(link).toString(),
            link.replaceFirst("(?is)^https?://(www\\.)?([^/]*).*", "$2"));
        html.markup("</li>");
      }
      if (listed != null && hasSource) {
        SiteHtml.link(html.markup("<li>"), root + listed.address(), words.get("sourceDesc"));
        html.markup("</li>");
      }
      html.markup("</ul>");
    }
    html.markup(PlaceMap.of(entry, pages));
  }

  private static void mentions(
      DocumentRecord document, List<Line> lines, String root, HtmlText html) {
    html.markup("<section class=\"op-site-found\"><h3 dir=\"auto\">");
    SiteHtml.link(html, root + document.address(), Spaces.shortened(document.title(), 160));
    html.markup("</h3><ul>");
    lines.forEach(line -> html.markup(line.html()));
    html.markup("</ul></section>\n");
  }

  private static String line(DocumentRecord.Mention mention, String root) {
    Passage.Context context = mention.context();
    String name = context.name().isBlank() ? mention.name().words() : context.name();
    HtmlText html = new HtmlText().markup("<li dir=\"auto\">");
    html.text(context.before());
    SiteHtml.link(html, root + mention.address(), name.isEmpty() ? "→" : name);
    html.text(context.after());
    return html.markup("</li>").toString();
  }
}
