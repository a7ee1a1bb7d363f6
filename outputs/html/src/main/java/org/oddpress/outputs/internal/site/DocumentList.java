package org.oddpress.outputs.internal.site;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.Alphabet;
import org.oddpress.outputs.internal.common.DocumentOrder;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.store.Recipe;

/** The list of documents: their order, the columns and filters that suit them, and its pages. */
final class DocumentList {
  private static final int MOST_OPTIONAL_COLUMNS = 2;

  /** All documents in the list's order. The numbers that the scripts use are indices of this. */
  final List<DocumentRecord> all;

  /** Those that the list shows. */
  final List<DocumentRecord> listed;

  private final Alphabet alphabet;

  /** Whether most are letters, whose first column names their senders. */
  private final boolean areLetters;

  private final Map<String, Set<String>> labelsByTitle;
  private final List<String> columns = new ArrayList<>();

  /** The addresses of the documents whose rows would read just like another. */
  private final Set<String> twins = new HashSet<>();

  DocumentList(List<DocumentRecord> documents, boolean hasHome, Alphabet alphabet) {
    this.alphabet = alphabet;
    List<DocumentRecord> others =
        documents.stream().filter(one -> !(hasHome && one.address().equals("index.html"))).toList();
    List<DocumentRecord> texts =
        others.stream().filter(one -> !one.description().isData()).toList();
    Comparator<DocumentRecord> order =
        DocumentOrder.of(texts.isEmpty() ? others : texts, DocumentList::key, alphabet);
    this.listed = (texts.isEmpty() ? others : texts).stream().sorted(order).toList();
    Set<String> addresses = listed.stream().map(DocumentRecord::address).collect(toSet());
    this.all =
        Stream.concat(
                listed.stream(),
                documents.stream().filter(one -> !addresses.contains(one.address())).sorted(order))
            .toList();
    this.labelsByTitle =
        documents.stream()
            .collect(
                groupingBy(
                    DocumentRecord::title,
                    Collectors.mapping(one -> one.description().work().label(), toSet())));
    this.areLetters = 2 * listed.stream().filter(DocumentList::isLetter).count() > listed.size();
  }

  private static DocumentOrder.Key key(DocumentRecord document) {
    return new DocumentOrder.Key(
        document.address(),
        document.title(),
        document.description().date().order(),
        isLetter(document));
  }

  private static boolean isLetter(DocumentRecord document) {
    return !document.description().correspondence().name().isEmpty();
  }

  private void chooseColumns() {
    if (listed.stream().anyMatch(one -> !one.description().authors().isEmpty())) {
      columns.add("author");
    }
    int optional = 0;
    for (String name :
        listed.stream()
            .flatMap(one -> one.description().columns().keySet().stream())
            .distinct()
            .toList()) {
      List<String> cells =
          listed.stream().map(one -> cell(one, name)).filter(cell -> !cell.isEmpty()).toList();
      boolean tellsApart =
          3 * cells.size() >= listed.size() && cells.stream().distinct().count() > 1;
      if (listed.stream().anyMatch(one -> one.description().fixedColumns().contains(name))) {
        columns.remove(name);
        columns.add(name);
      } else if (tellsApart && optional++ < MOST_OPTIONAL_COLUMNS) {
        columns.add(name);
      }
    }
    if (!columns.contains("date")
        && listed.stream().anyMatch(one -> !cell(one, "date").isEmpty())) {
      columns.add("date");
    }
  }

  private String cell(DocumentRecord document, String column) {
    Description description = document.description();
    List<String> own = description.columns().get(column);
    if (own != null) {
      return Spaces.shortened(String.join("; ", own), 100);
    }
    return switch (column) {
      case "author" ->
          Spaces.shortened(
              areLetters && isLetter(document) ? description.senders() : description.authors(), 80);
      case "date" -> Spaces.shortened(description.date().text(), 70);
      default -> "";
    };
  }

  void write(SitePages pages) {
    Recipe recipe = new Recipe();
    all.forEach(document -> recipe.add(document.listing()));
    pages.make("documents", recipe, this::writeAnew);
  }

  private void writeAnew(SitePages pages) {
    chooseColumns();
    findTwins();
    SiteWords words = pages.words;
    boolean hasHome = !pages.settings.home().isEmpty();
    String heading = hasHome ? words.get("site-documents") : pages.settings.title();
    List<List<DocumentRecord>> parts =
        SiteHtml.pages(listed, one -> SiteHtml.bytes(row(one, "../")));
    List<String> names = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      names.add(i == 0 && !hasHome ? "index.html" : SiteHtml.pageName(SitePages.LIST, i));
    }
    for (int i = 0; i < parts.size(); i++) {
      String root = SiteFolder.rootFrom(names.get(i));
      HtmlText html = new HtmlText();
      html.element("h1", Map.of(), heading);
      html.markup("<table class=\"op-documents\"><thead><tr>");
      html.element("th", Map.of("scope", "col"), words.get("title"));
      for (String column : columns) {
        String key = column.equals("author") && areLetters ? "sent" : column;
        html.element("th", Map.of("scope", "col"), words.get(key));
      }
      html.markup("</tr></thead><tbody>\n");
      parts.get(i).forEach(document -> html.markup(row(document, root)));
      List<String> addresses = names.stream().map(name -> root + name).toList();
      pages.page(
          names.get(i),
          heading,
          html.markup("</tbody></table>"),
          SiteHtml.pager(i, addresses, unused -> "", words));
    }
    writeData(pages);
  }

  /** A text and its translation may have one title, and are then told apart by their languages. */
  private String title(DocumentRecord document) {
    String label = document.description().work().label();
    return label.isEmpty() || labelsByTitle.getOrDefault(document.title(), Set.of()).size() < 2
        ? document.title()
        : document.title() + " (" + label + ")";
  }

  /** Where a row would read just like another, the name of its file tells them apart. */
  private String distinctTitle(DocumentRecord document) {
    if (!twins.contains(document.address())) {
      return title(document);
    }
    String file = Uris.unescape(document.address()).replaceFirst("\\.html$", "");
    return title(document) + " (" + file + ")";
  }

  private void findTwins() {
    Map<List<String>, String> byWords = new HashMap<>();
    for (DocumentRecord document : listed) {
      List<String> words = new ArrayList<>(List.of(title(document), about(document)));
      columns.forEach(column -> words.add(cell(document, column)));
      String other = byWords.putIfAbsent(words, document.address());
      if (other != null) {
        twins.addAll(List.of(other, document.address()));
      }
    }
  }

  /** What the ODD's rule for the list says, less what the columns say. */
  private String about(DocumentRecord document) {
    List<String> cells = columns.stream().map(column -> cell(document, column)).toList();
    return Spaces.shortened(
        document.description().listing().lines().stream()
            .filter(line -> cells.stream().noneMatch(cell -> cell.contains(line)))
            .collect(joining(" · ")),
        400);
  }

  private String row(DocumentRecord document, String root) {
    HtmlText html = new HtmlText().markup("<tr><td dir=\"auto\">");
    SiteHtml.link(html, root + document.address(), Spaces.shortened(distinctTitle(document), 300));
    String about = about(document);
    if (!about.isEmpty()) {
      html.element("div", Map.of("class", "op-listing"), about);
    }
    html.markup("</td>");
    columns.forEach(column -> html.element("td", Map.of("dir", "auto"), cell(document, column)));
    return html.markup("</tr>\n").toString();
  }

  /** For each filter that can narrow the list, the number of each of its values. */
  private Map<String, Map<String, Integer>> filters() {
    Map<String, Map<String, Integer>> counts = new LinkedHashMap<>();
    for (DocumentRecord document : listed) {
      document
          .description()
          .filters()
          .forEach(
              (name, values) -> {
                Map<String, Integer> own = counts.computeIfAbsent(name, unused -> new HashMap<>());
                values.forEach(value -> own.merge(value, 1, Integer::sum));
              });
    }
    Map<String, Map<String, Integer>> filters = new LinkedHashMap<>();
    counts.forEach(
        (name, byValue) -> {
          if (byValue.size() > 1
              && byValue.values().stream().anyMatch(count -> count < listed.size())) {
            Map<String, Integer> numbers = new LinkedHashMap<>();
            byValue.keySet().stream()
                .sorted()
                .sorted(alphabet.order())
                .forEachOrdered(value -> numbers.put(value, numbers.size()));
            filters.put(name, numbers);
          }
        });
    return filters;
  }

  /** What the scripts need to sort and filter the list, and the results of a search. */
  private void writeData(SitePages pages) {
    Map<String, Map<String, Integer>> filters = filters();
    List<Json> rows = new ArrayList<>();
    for (DocumentRecord document : all) {
      Description description = document.description();
      List<List<Integer>> values = new ArrayList<>();
      filters.forEach(
          (name, numbers) ->
              values.add(
                  description.filters().getOrDefault(name, List.of()).stream()
                      .flatMap(value -> Stream.ofNullable(numbers.get(value)))
                      .toList()));
      List<String> cells = columns.stream().map(column -> cell(document, column)).toList();
      rows.add(
          Json.value(
              List.of(
                  document.address(),
                  distinctTitle(document),
                  cells,
                  days(description.date()),
                  values,
                  description.date().open(),
                  about(document))));
    }
    List<Json> described = new ArrayList<>();
    filters.forEach(
        (name, numbers) ->
            described.add(
                Json.of(
                    "name",
                    name.replaceFirst("^(site|at)-", ""),
                    "label",
                    pages.words.get(name),
                    "values",
                    numbers.keySet())));
    pages.data(
        "documents",
        Json.of(
            "language", pages.words.language(),
            "words",
                pages.words.json(
                    "date",
                    "more",
                    "nothing",
                    "site-all",
                    "site-from",
                    "site-to",
                    "site-reset",
                    "site-filter",
                    "site-documents",
                    "site-passages",
                    "site-go-to"),
            "dateColumn", columns.indexOf("date"),
            "filters", described,
            "listed", listed.size(),
            "rows", rows));
  }

  /** The first and the last that it may be; none if it is not known. */
  private static List<Long> days(Description.Date date) {
    long last = DocumentOrder.day(date.last());
    long later = last == DocumentOrder.UNDATED ? date.order() : Math.max(date.order(), last);
    return date.isKnown() ? List.of(date.order(), later) : List.of();
  }
}
