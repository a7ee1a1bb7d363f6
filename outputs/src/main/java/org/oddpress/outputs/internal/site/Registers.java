package org.oddpress.outputs.internal.site;

import static java.util.Objects.requireNonNull;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.oddpress.engine.internal.xml.Spaces;
import org.oddpress.engine.internal.xml.Uris;
import org.oddpress.outputs.internal.html.HtmlText;

/** The list of documents, and those of the persons and places that they mention. */
final class Registers {
  private final List<Chronicle> documents;
  private final Map<String, String> words;
  private final Comparator<String> alphabet;

  private static final class Entry {
    final Map<String, Integer> names = new LinkedHashMap<>();
    final IdentityHashMap<Chronicle, List<String>> mentions = new IdentityHashMap<>();
    String link = "";

    /** The name that it is mentioned by most. */
    String name() {
      return Collections.max(names.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
  }

  Registers(Collection<Chronicle> all, Map<String, String> words) {
    Collator collator = Collator.getInstance(Locale.ROOT);
    this.alphabet = Comparator.comparing(Registers::forSorting, collator);
    this.words = words;
    this.documents =
        all.stream()
            .sorted(
                Comparator.comparing(Chronicle::title, alphabet).thenComparing(Chronicle::address))
            .toList();
  }

  /** Letter 9 comes before letter 10, and a title is not filed under its quotation mark. */
  private static String forSorting(String text) {
    return text.replaceFirst("^[^\\p{L}\\p{N}]+", "")
        .replaceAll("\\d+", "00000000$0")
        .replaceAll("0*(\\d{9})", "$1")
        .replace(' ', '_');
  }

  HtmlText documents(String title) {
    HtmlText html = new HtmlText();
    html.element("h1", Map.of(), title);
    html.markup("<table class=\"op-documents\"><thead><tr>");
    List.of("title", "author", "date")
        .forEach(word -> html.element("th", Map.of(), words.getOrDefault(word, word)));
    html.markup("</tr></thead><tbody>\n");
    for (Chronicle document : documents) {
      html.markup("<tr><td dir=\"auto\">")
          .element("a", Map.of("href", document.address()), document.title());
      html.markup("</td>")
          .element("td", Map.of("dir", "auto"), Spaces.shortened(document.authors(), 80));
      html.element(
          "td", Map.of(), Spaces.shortened(document.date().replaceFirst("T\\d\\d:.*", ""), 30));
      html.markup("</tr>\n");
    }
    return html.markup("</tbody></table>");
  }

  /** The register of a kind of name, for a page in the site's own folder. */
  HtmlText register(String kind, String heading) {
    Map<String, Chronicle.Mention> listed = new HashMap<>();
    mentions(
        kind + "-entry",
        (document, entry) -> {
          listed.putIfAbsent(entry.key(), entry);
          listed.putIfAbsent(entry.key() + " " + entry.name(), entry);
        });
    Map<String, Entry> entries = new LinkedHashMap<>();
    mentions(
        kind,
        (document, mention) -> {
          Chronicle.Mention own = listed.get(mention.key());
          Entry entry =
              entries.computeIfAbsent(
                  own != null
                      ? own.key() + " " + own.name()
                      : mention.key().isEmpty() ? " " + mention.name() : mention.key(),
                  unused -> new Entry());
          entry.names.merge(own != null ? own.name() : mention.name(), 1, Integer::sum);
          entry.link = own != null ? "../" + own.address() : Uris.parse(mention.link()).toString();
          entry
              .mentions
              .computeIfAbsent(document, unused -> new ArrayList<>())
              .add("../" + mention.address());
        });
    HtmlText html = new HtmlText();
    html.element("h1", Map.of(), heading);
    if (entries.isEmpty()) {
      html.element("p", Map.of(), words.getOrDefault("nothing", ""));
      return html;
    }
    html.markup("<dl class=\"op-site-register\">\n");
    entries.values().stream()
        .sorted(Comparator.comparing(Entry::name, alphabet))
        .forEach(
            entry -> {
              html.markup("<dt dir=\"auto\">")
                  .element(
                      entry.link.isEmpty() ? "span" : "a",
                      entry.link.isEmpty() ? Map.of() : Map.of("href", entry.link),
                      entry.name());
              html.markup("</dt>");
              entry.mentions.keySet().stream()
                  .sorted(Comparator.comparing(Chronicle::date).thenComparing(Chronicle::address))
                  .forEach(
                      document -> {
                        List<String> addresses = requireNonNull(entry.mentions.get(document));
                        html.markup("<dd>")
                            .element(
                                "a",
                                Map.of("href", addresses.get(0)),
                                Spaces.shortened(document.title(), 80));
                        for (int i = 1; i < addresses.size(); i++) {
                          html.markup(", ")
                              .element(
                                  "a", Map.of("href", addresses.get(i)), String.valueOf(i + 1));
                        }
                        html.markup("</dd>");
                      });
              html.markup("\n");
            });
    return html.markup("</dl>");
  }

  private void mentions(String kind, BiConsumer<Chronicle, Chronicle.Mention> action) {
    documents.forEach(
        document ->
            document.mentions().stream()
                .filter(mention -> mention.kind().equals(kind) && !mention.address().isEmpty())
                .forEach(mention -> action.accept(document, mention)));
  }
}
