package org.oddpress.outputs.internal.site;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.store.Recipe;

/**
 * Writes the page of an entry of a register, with its data and its mentions, or several if it has
 * many.
 */
final class EntryPages {
  /** What leads from an entry's page back to the root. */
  private static final String ROOT = SiteFolder.rootFrom(Registers.folderOf("person") + "/entry");

  /** An entry's data are left to its document if they are longer, in bytes. */
  private static final int LONGEST_DATA = 200_000;

  /** In bytes, about. Any mention may have its document's title before it. */
  private static final int TITLE = 250;

  private static final Pattern HOST = Pattern.compile("(?is)^https?://(www\\.)?([^/]*).*");

  private final SitePages pages;
  private final SiteWords words;
  private final RecordStore store;

  EntryPages(SitePages pages, RecordStore store) {
    this.pages = pages;
    this.words = pages.words;
    this.store = store;
  }

  /** The HTML of a mention among the words around it. */
  static byte[] line(String words, String address, Passage.Context context) {
    String name = context.name().isBlank() ? words : context.name();
    HtmlText html = new HtmlText().markup("<li dir=\"auto\">");
    html.text(context.before());
    SiteHtml.link(html, ROOT + address, name.isEmpty() ? "→" : name);
    html.text(context.after());
    return html.markup("</li>").toBytes();
  }

  void write(Registers.Entry entry) {
    List<List<Registers.Mentioned>> parts =
        SiteHtml.pages(entry.mentions, one -> one.mention().line().length() + TITLE);
    for (int i = 0; i < parts.size(); i++) {
      int index = i;
      Recipe recipe = recipeOf(entry).add(parts.size());
      parts
          .get(i)
          .forEach(
              one -> recipe.add(one.document().listing()).add(one.mention().line().checksum()));
      pages.make(SiteHtml.pageName(entry.stem, i), recipe, own -> write(entry, parts, index, own));
    }
  }

  private static Recipe recipeOf(Registers.Entry entry) {
    Recipe recipe = new Recipe().add(entry.name.words()).addAll(entry.links).add(entry.geo);
    DocumentRecord.Entry listed = entry.listed;
    if (listed != null) {
      recipe.add(listed.html().checksum()).add(listed.address()).addAll(listed.styles());
    }
    return recipe.add(entry.mentions.size()).add(entry.documents);
  }

  private void write(
      Registers.Entry entry, List<List<Registers.Mentioned>> parts, int index, SitePages out) {
    HtmlText html = new HtmlText().markup("<p class=\"op-site-kind\">");
    SiteHtml.link(
        html,
        ROOT + Registers.folderOf(entry.register) + ".html",
        words.get(RegisterPages.heading(entry.register)));
    html.markup("</p>").element("h1", Map.of("dir", "auto"), entry.name.words());
    if (index == 0) {
      data(entry, html);
    }
    html.element(
        "h2",
        Map.of("class", "op-site-heading"),
        words.get("site-mentions") + ": " + entry.mentions.size());
    Registers.byDocument(parts.get(index)).forEach(mentions -> mentions(mentions, html));
    List<String> addresses =
        IntStream.range(0, parts.size())
            .mapToObj(i -> ROOT + SiteHtml.pageName(entry.stem, i))
            .toList();
    out.page(
        SiteHtml.pageName(entry.stem, index),
        entry.name.words(),
        html,
        SiteHtml.pager(index, addresses, unused -> "", words),
        entry.listed == null ? List.of(SiteFolder.OWN + "page.css") : entry.listed.styles());
  }

  private void data(Registers.Entry entry, HtmlText html) {
    DocumentRecord.Entry listed = entry.listed;
    if (listed != null && listed.html().length() < LONGEST_DATA) {
      html.markup("<div class=\"op-site-data\">")
          .markup(store.detail(listed.html()))
          .markup("</div>");
    }
    boolean hasSource = listed != null && !listed.address().isEmpty();
    if (hasSource || !entry.links.isEmpty()) {
      html.markup("<ul class=\"op-site-authorities\">");
      for (String link : entry.links) {
        SiteHtml.link(
            html.markup("<li>"),
            Uris.parse(link).toString(),
            HOST.matcher(link).replaceFirst("$2"));
        html.markup("</li>");
      }
      if (listed != null && hasSource) {
        SiteHtml.link(html.markup("<li>"), ROOT + listed.address(), words.get("sourceDesc"));
        html.markup("</li>");
      }
      html.markup("</ul>");
    }
    html.markup(PlaceMap.of(entry, pages));
  }

  /** Those in one document. */
  private void mentions(List<Registers.Mentioned> mentions, HtmlText html) {
    DocumentRecord document = mentions.get(0).document();
    html.markup("<section class=\"op-site-found\"><h3 dir=\"auto\">");
    SiteHtml.link(html, ROOT + document.address(), Spaces.shortened(document.title(), 160));
    html.markup("</h3><ul>");
    mentions.forEach(one -> html.markup(store.detail(one.mention().line())));
    html.markup("</ul></section>\n");
  }
}
