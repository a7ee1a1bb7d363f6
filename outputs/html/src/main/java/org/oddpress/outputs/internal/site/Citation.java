package org.oddpress.outputs.internal.site;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.html.HtmlText;

/** How a document is cited: for a reader, and in the metadata that reference managers read. */
final class Citation {
  private final Map<String, List<String>> parts = new HashMap<>();
  private final String licenceLink;
  private final Description description;
  private final List<String> authors;
  private final String language;
  private final SiteSettings settings;

  Citation(Flow flow, Description description, Facts facts, SiteSettings settings) {
    this.description = description;
    this.authors =
        flow.authors().isEmpty() && !description.authors().isEmpty()
            ? List.of(description.authors().split("; "))
            : flow.authors();
    this.language = flow.language();
    this.settings = settings;
    String link = "";
    for (Fact fact : facts.of(Fact.Kind.CITATION)) {
      parts
          .computeIfAbsent(fact.text("name"), unused -> new ArrayList<>())
          .addAll(fact.all("value"));
      if (fact.text("name").equals("licence") && fact.text("link").matches("(?is)https?://.*")) {
        link = Uris.parse(fact.text("link")).toString();
      }
    }
    licenceLink = link;
  }

  private List<String> all(String name) {
    return parts.getOrDefault(name, List.of());
  }

  /**
   * The citation and the licence. The script adds the passage, and an address if the site has none.
   */
  void write(String address, SiteWords words, HtmlText html) {
    html.markup("<p class=\"op-cited\" dir=\"auto\">");
    html.text(description.authors().isEmpty() ? "" : description.authors() + ": ");
    html.element("cite", Map.of(), description.title().replaceFirst("(?<=\\d|\\p{L}{4})\\.$", ""));
    html.markup("<span class=\"op-cited-passage\"></span>");
    List<String> rest = new ArrayList<>();
    if (!all("editor").isEmpty()) {
      rest.add(words.get("site-edited", String.join("; ", all("editor"))));
    }
    if (settings.isTitled() && !settings.title().equals(description.title())) {
      rest.add(settings.title());
    }
    rest.add(
        Stream.concat(all("publisher").stream(), all("issued").stream()).collect(joining(", ")));
    all("doi").forEach(doi -> rest.add("https://doi.org/" + doi));
    rest.stream()
        .filter(part -> !part.isEmpty())
        .forEach(part -> html.text(". " + part.replaceFirst("\\.$", "")));
    html.text(". ");
    html.element(
        "span",
        Map.of("class", "op-cited-address"),
        settings.baseUrl().isEmpty() ? "" : settings.baseUrl() + address);
    html.markup("</p>");
    for (String licence : all("licence")) {
      html.markup("<p class=\"op-licence\" dir=\"auto\">").text(words.get("site-licence") + ": ");
      if (licenceLink.isEmpty()) {
        html.text(Spaces.shortened(licence, 400));
      } else {
        html.element(
            "a",
            SiteHtml.attributes("href", licenceLink, "rel", "license"),
            Spaces.shortened(licence, 400));
      }
      html.markup("</p>");
    }
  }

  /** The tags of Highwire Press and of Dublin Core, both of which Zotero reads. */
  void writeMetadata(String address, HtmlText head) {
    head.markup("<link rel=\"schema.DC\" href=\"http://purl.org/dc/elements/1.1/\">\n");
    List<String> url =
        settings.baseUrl().isEmpty() ? List.of() : List.of(settings.baseUrl() + address);
    meta(head, List.of(description.title()), "citation_title", "DC.title");
    meta(head, authors, "citation_author", "DC.creator");
    meta(head, all("editor"), "citation_editor", "DC.contributor");
    meta(
        head,
        List.of(settings.isTitled() ? settings.title() : ""),
        "citation_inbook_title",
        "citation_book_title");
    meta(head, all("publisher"), "citation_publisher", "DC.publisher");
    meta(head, all("issued"), "citation_publication_date", "DC.date");
    meta(head, List.of(description.date().text()), "DC.coverage");
    meta(head, List.of(language), "citation_language", "DC.language");
    meta(head, all("doi"), "citation_doi");
    meta(head, url, "citation_public_url", "DC.identifier");
    meta(head, licenceLink.isEmpty() ? all("licence") : List.of(licenceLink), "DC.rights");
  }

  private static void meta(HtmlText head, List<String> values, String... names) {
    for (String name : names) {
      for (String value : values) {
        if (!value.isEmpty()) {
          head.start("meta", SiteHtml.attributes("name", name, "content", value));
          head.text("\n");
        }
      }
    }
  }
}
