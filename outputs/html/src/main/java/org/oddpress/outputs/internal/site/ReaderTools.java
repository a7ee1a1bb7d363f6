package org.oddpress.outputs.internal.site;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.html.HtmlText;

/**
 * The bar above a document's text, with the reader's switches. What needs the script is hidden
 * until that shows it.
 *
 * @param stem the document's name from the root, with no ending
 * @param passages for each version the name of the data that say where its passages are; empty if
 *     there are none
 * @param example a reference that leads to a passage; empty if none does
 * @param downloads the addresses of its files from the root, by their kinds
 */
record ReaderTools(
    String stem,
    List<Versions.Version> versions,
    Citation citation,
    boolean hasNames,
    Map<String, String> passages,
    String example,
    Map<String, String> downloads,
    List<Json> switches,
    SiteWords words) {

  /** The addresses are those of each version's page that corresponds to this one. */
  HtmlText html(Versions.Version current, Map<String, String> addresses, boolean hasPane) {
    String root = SiteFolder.rootFrom(stem);
    HtmlText html = new HtmlText();
    Map<String, String> attributes =
        SiteHtml.attributes(
            "class",
            "op-site-tools",
            "aria-label",
            words.get("site-tools"),
            "lang",
            words.language(),
            "data-version",
            current.key(),
            "data-versions",
            versions.stream().map(Versions.Version::key).collect(joining(" ")).strip(),
            "data-passages",
            passages.getOrDefault(current.key(), ""),
            "data-stem",
            SiteFolder.address(stem));
    if (!switches.isEmpty()) {
      attributes.put("data-switches", Json.value(switches).toString());
    }
    html.start("nav", attributes);
    choice(current, Versions.Version::view, Versions.Version::text, addresses, html);
    choice(current, Versions.Version::text, Versions.Version::view, addresses, html);
    if (hasPane) {
      button("op-facsimile-switch", words.get("facsimile"), html);
    }
    if (hasNames) {
      button("op-names-switch", words.get("listNym"), html);
    }
    if (!example.isEmpty()) {
      html.start(
          "form",
          SiteHtml.attributes(
              "class", "op-go-to", "hidden", "", "data-nothing", words.get("nothing")));
      html.markup("<label>").text(words.get("site-go-to") + " ");
      html.start(
          "input",
          SiteHtml.attributes(
              "name",
              "passage",
              "placeholder",
              Spaces.shortened(example, 14),
              "size",
              "8",
              "autocomplete",
              "off"));
      html.markup("</label></form>");
    }
    menu("op-cite", words.get("site-cite"), html);
    citation.write(
        SiteFolder.address(stem + (current.key().isEmpty() ? "" : "." + current.key()) + ".html"),
        words,
        html);
    button("op-copy", words.get("site-copy"), html);
    html.markup("</div></details>");
    if (!downloads.isEmpty()) {
      menu("op-downloads", words.get("site-download"), html).markup("<ul>");
      downloads.forEach(
          (kind, address) -> {
            html.markup("<li>")
                .element("a", SiteHtml.attributes("href", root + address, "download", ""), kind);
            html.markup("</li>");
          });
      html.markup("</ul></div></details>");
    }
    return html.markup("</nav>");
  }

  /** A menu of the versions that differ from the current one in one choice, and keep the other. */
  private void choice(
      Versions.Version current,
      Function<Versions.Version, Versions.Choice> varied,
      Function<Versions.Version, Versions.Choice> kept,
      Map<String, String> addresses,
      HtmlText html) {
    List<Versions.Version> offered =
        versions.stream()
            .filter(version -> kept.apply(version).equals(kept.apply(current)))
            .toList();
    if (offered.size() < 2) {
      return;
    }
    menu("op-versions", varied.apply(current).label(), html).markup("<ul>");
    for (Versions.Version version : offered) {
      Map<String, String> attributes =
          SiteHtml.attributes(
              "href",
              SiteFolder.rootFrom(stem) + addresses.get(version.key()),
              "data-version",
              version.key());
      if (version.key().equals(current.key())) {
        attributes.put("aria-current", "true");
      }
      html.markup("<li>").element("a", attributes, varied.apply(version).label());
      html.markup("</li>");
    }
    html.markup("</ul></div></details>");
  }

  private static HtmlText menu(String className, String label, HtmlText html) {
    html.start("details", Map.of("class", "op-menu " + className));
    html.element("summary", Map.of(), label);
    return html.markup("<div>");
  }

  private static void button(String className, String label, HtmlText html) {
    html.element(
        "button", SiteHtml.attributes("type", "button", "class", className, "hidden", ""), label);
  }
}
