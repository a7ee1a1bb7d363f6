package org.oddpress.outputs.internal.site;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.Alphabet;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.store.Recipe;

/** Writes the registers, which list their entries. */
final class RegisterPages {
  /** A register names no more documents under an entry. */
  private static final int FEW_DOCUMENTS = 3;

  private final SitePages pages;
  private final SiteWords words;

  private final Alphabet alphabet;

  RegisterPages(SitePages pages, Alphabet alphabet) {
    this.pages = pages;
    this.words = pages.words;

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
    Recipe recipe = new Recipe();
    for (Registers.Entry entry : entries) {
      recipe.add(entry.stem).add(entry.name.words()).add(entry.name.key()).add(entry.filedUnder());
      recipe.add(entry.geo).add(entry.documents);
      if (entry.documents <= FEW_DOCUMENTS) {
        entry.mentions.forEach(
            one -> recipe.add(one.document().listing()).add(one.mention().address()));
      }
    }
    Comparator<Registers.Entry> order =
        Comparator.comparing(Registers.Entry::filedUnder, alphabet.order())
            .thenComparing(entry -> entry.stem);
    pages.make(
        register, recipe, own -> write(register, entries.stream().sorted(order).toList(), own));
  }

  private void write(String register, List<Registers.Entry> entries, SitePages out) {
    List<LetteredPages.Item> items = new ArrayList<>();
    Map<String, Long> uses =
        entries.stream().collect(groupingBy(entry -> entry.name.words(), Collectors.counting()));
    for (Registers.Entry entry : entries) {
      boolean hasNamesake = uses.getOrDefault(entry.name.words(), 0L) > 1;
      items.add(
          new LetteredPages.Item(alphabet.initial(entry.filedUnder()), item(entry, hasNamesake)));
    }
    String map = register.equals("place") ? PlaceMap.ofAll(entries, out) : "";
    LetteredPages.write(
        out,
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
    if (entry.documents > FEW_DOCUMENTS) {
      html.element("dd", Map.of(), words.get("site-documents") + ": " + entry.documents);
      return html.markup("\n").toString();
    }
    Registers.byDocument(entry.mentions)
        .forEach(
            mentions -> {
              SiteHtml.link(
                  html.markup("<dd>"),
                  "../" + mentions.get(0).mention().address(),
                  Spaces.shortened(mentions.get(0).document().title(), 160));
              if (mentions.size() > 1) {
                html.markup(" ")
                    .element("span", Map.of("class", "op-site-mentions"), mentions.size() + "×");
              }
              html.markup("</dd>");
            });
    return html.markup("\n").toString();
  }
}
