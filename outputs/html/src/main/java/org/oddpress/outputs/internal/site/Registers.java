package org.oddpress.outputs.internal.site;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.text.Collator;
import java.text.Normalizer;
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
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.html.HtmlText;

/** The list of documents, and those of the persons and places that they mention. */
final class Registers {
  /** A register of no more entries is not divided by letter. */
  private static final int FEW = 30;

  private final List<DocumentRecord> documents;
  private final Map<String, String> words;
  private final Comparator<String> alphabet;

  private static final class Entry {
    final Map<String, Integer> names = new LinkedHashMap<>();
    final IdentityHashMap<DocumentRecord, List<String>> mentions = new IdentityHashMap<>();
    String link = "";

    /** The name that it is mentioned by most. */
    String name() {
      return Collections.max(names.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
  }

  Registers(Collection<DocumentRecord> all, Map<String, String> words) {
    Collator collator = Collator.getInstance(Locale.ROOT);
    Map<String, String> keys = new HashMap<>();
    this.alphabet =
        Comparator.comparing(text -> keys.computeIfAbsent(text, Registers::forSorting), collator);
    this.words = words;
    this.documents =
        all.stream()
            .sorted(
                Comparator.comparing(DocumentRecord::title, alphabet)
                    .thenComparing(DocumentRecord::address))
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
    for (DocumentRecord document : documents) {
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
  HtmlText register(String register, String heading) {
    Map<String, DocumentRecord.Mention> listed = new HashMap<>();
    mentions(
        Fact.Kind.ENTRY,
        register,
        (document, entry) -> {
          listed.putIfAbsent(entry.key(), entry);
          listed.putIfAbsent(entry.key() + " " + entry.name(), entry);
        });
    Map<String, Entry> entries = new LinkedHashMap<>();
    mentions(
        Fact.Kind.MENTION,
        register,
        (document, mention) -> {
          DocumentRecord.Mention own = listed.get(mention.key());
          Entry entry = entries.computeIfAbsent(entryKey(mention, own), unused -> new Entry());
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
    Map<String, List<Entry>> byInitial =
        entries.values().stream()
            .sorted(Comparator.comparing(Entry::name, alphabet))
            .collect(
                groupingBy(
                    entry -> entries.size() > FEW ? initial(entry.name()) : "",
                    LinkedHashMap::new,
                    toList()));
    if (entries.size() > FEW) {
      html.markup("<nav class=\"op-site-initials\">");
      byInitial
          .keySet()
          .forEach(
              letter -> html.markup(" ").element("a", Map.of("href", "#" + idOf(letter)), letter));
      html.markup("</nav>");
    }
    byInitial.forEach(
        (letter, group) -> {
          if (!letter.isEmpty()) {
            html.element("h2", Map.of("id", idOf(letter)), letter);
          }
          html.markup("<dl class=\"op-site-register\">\n");
          group.forEach(entry -> write(entry, html));
          html.markup("</dl>");
        });
    return html;
  }

  private static String initial(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKD)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .mapToObj(c -> Character.isDigit(c) ? "#" : Character.toString(Character.toUpperCase(c)))
        .findFirst()
        .orElse("#");
  }

  private static String idOf(String initial) {
    return "op-initial-" + initial.codePointAt(0);
  }

  private static void write(Entry entry, HtmlText html) {
    html.markup("<dt dir=\"auto\">");
    if (entry.link.isEmpty()) {
      html.element("span", Map.of(), entry.name());
    } else {
      html.element("a", Map.of("href", entry.link), entry.name());
    }
    html.markup("</dt>");
    for (DocumentRecord document :
        entry.mentions.keySet().stream()
            .sorted(
                Comparator.comparing(DocumentRecord::date).thenComparing(DocumentRecord::address))
            .toList()) {
      List<String> addresses = requireNonNull(entry.mentions.get(document));
      html.markup("<dd>")
          .element("a", Map.of("href", addresses.get(0)), Spaces.shortened(document.title(), 80));
      if (addresses.size() > 1) {
        html.markup(" <span class=\"op-site-mentions\">").text(addresses.size() + "×");
        for (int i = 0; i < addresses.size(); i++) {
          html.markup(" ").element("a", Map.of("href", addresses.get(i)), String.valueOf(i + 1));
        }
        html.markup("</span>");
      }
      html.markup("</dd>");
    }
    html.markup("\n");
  }

  private void mentions(
      Fact.Kind kind, String register, BiConsumer<DocumentRecord, DocumentRecord.Mention> action) {
    documents.forEach(
        document ->
            document.mentions().stream()
                .filter(
                    mention ->
                        mention.kind() == kind
                            && mention.register().equals(register)
                            && !mention.address().isEmpty())
                .forEach(mention -> action.accept(document, mention)));
  }

  /**
   * Mentions share an entry by the record they point to, else by their key, else by their words.
   */
  private static String entryKey(
      DocumentRecord.Mention mention, DocumentRecord.@Nullable Mention listed) {
    if (listed != null) {
      return listed.key() + " " + listed.name();
    }
    return mention.key().isEmpty() ? " " + mention.name().toLowerCase(Locale.ROOT) : mention.key();
  }
}
