package org.oddpress.outputs.internal.site;

import static java.util.stream.Collectors.groupingBy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.html.HtmlText;

/** The documents before and after each one: in the list, and in its correspondence. */
final class Neighbours {
  private record Pair(Optional<DocumentRecord> previous, Optional<DocumentRecord> next) {
    boolean isEmpty() {
      return previous.isEmpty() && next.isEmpty();
    }

    List<String> addresses() {
      return Stream.of(previous, next)
          .map(one -> one.map(DocumentRecord::address).orElse(""))
          .toList();
    }
  }

  private static final Pair NONE = new Pair(Optional.empty(), Optional.empty());

  private final Map<String, Pair> inList = new HashMap<>();
  private final Map<String, Pair> inCorrespondence = new HashMap<>();
  private final Map<String, DocumentRecord> byPath;

  Neighbours(List<DocumentRecord> listed, Map<String, DocumentRecord> byPath) {
    this.byPath = byPath;
    chain(listed, inList);
    listed.stream()
        .filter(
            one ->
                !one.description().correspondence().name().isEmpty()
                    && one.description().date().isKnown())
        .sorted(Comparator.comparingLong(one -> one.description().date().order()))
        .collect(groupingBy(one -> one.description().correspondence().name()))
        .values()
        .forEach(letters -> chain(letters, inCorrespondence));
  }

  private static void chain(List<DocumentRecord> documents, Map<String, Pair> pairs) {
    for (int i = 0; i < documents.size(); i++) {
      pairs.put(
          documents.get(i).address(),
          new Pair(
              i > 0 ? Optional.of(documents.get(i - 1)) : Optional.empty(),
              i + 1 < documents.size() ? Optional.of(documents.get(i + 1)) : Optional.empty()));
    }
  }

  /** The neighbours that a letter names itself win over those that the dates give. */
  String html(DocumentRecord document, String root, SiteWords words) {
    Description.Correspondence own = document.description().correspondence();
    Pair byDate = inCorrespondence.getOrDefault(document.address(), NONE);
    Pair letters =
        new Pair(
            Optional.ofNullable(byPath.get(own.previous())).or(byDate::previous),
            Optional.ofNullable(byPath.get(own.next())).or(byDate::next));
    Pair listed = inList.getOrDefault(document.address(), NONE);
    HtmlText html = new HtmlText();
    write(letters, words.get("site-correspondence"), root, html);
    if (!listed.addresses().equals(letters.addresses())) {
      write(listed, words.get("site-documents"), root, html);
    }
    return html.toString();
  }

  private static void write(Pair pair, String label, String root, HtmlText html) {
    if (pair.isEmpty()) {
      return;
    }
    html.start("nav", SiteHtml.attributes("class", "op-neighbours", "aria-label", label));
    pair.previous().ifPresent(document -> link(document, "op-previous", root, html));
    html.element("span", Map.of(), label);
    pair.next().ifPresent(document -> link(document, "op-next", root, html));
    html.markup("</nav>");
  }

  private static void link(DocumentRecord document, String className, String root, HtmlText html) {
    html.element(
        "a",
        SiteHtml.attributes("href", root + document.address(), "class", className, "dir", "auto"),
        Spaces.shortened(document.title(), 120));
  }
}
