package org.oddpress.outputs.internal.site;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.outputs.internal.html.HtmlText;

/** Writes the pages and files that belong to no one document, and remembers their names. */
final class SitePages {
  /** Where the list of documents is when a document is the front page, and where it goes on. */
  static final String LIST = SiteFolder.OWN + "documents";

  final SiteSettings settings;
  final SiteWords words;
  final Set<String> files = new HashSet<>();

  /** The addresses of the pages, for the sitemap. */
  final List<String> addresses = new ArrayList<>();

  private final SiteFolder folder;
  private final Frame frame;

  /** The pages that the bar leads to, by the keys of their names. */
  private final Map<String, String> menu;

  SitePages(Site site, SiteWords words, Map<String, String> menu) {
    this.settings = site.settings;
    this.folder = site.folder;
    this.frame = site.frame;
    this.words = words;
    this.menu = menu;
  }

  void file(String name, byte[] bytes) {
    files.add(name);
    folder.write(name, bytes);
  }

  void data(String name, Object data) {
    file(SiteFolder.OWN + name + ".js", SiteFolder.script(name, data));
  }

  void page(String name, String heading, HtmlText body, HtmlText pager) {
    page(name, heading, body, pager, List.of(SiteFolder.OWN + "page.css"));
  }

  void page(String name, String heading, HtmlText body, HtmlText pager, List<String> styles) {
    String title = heading.equals(settings.title()) ? heading : heading + " – " + settings.title();
    HtmlText navigation = new HtmlText().markup(navigation(name, words));
    Map<String, HtmlText> slots = Map.of("body", body, "pager", pager, "navigation", navigation);
    String address = SiteFolder.address(name);
    addresses.add(address);
    file(
        name,
        frame.page(new Frame.Page(name, address, title, words.language(), styles, slots), words));
  }

  /** The links of the bar, for a page of this name. */
  String navigation(String name, SiteWords language) {
    if (menu.isEmpty()) {
      return "";
    }
    HtmlText html = new HtmlText();
    html.start(
        "nav", SiteHtml.attributes("aria-label", settings.title(), "lang", language.language()));
    menu.forEach(
        (key, page) -> {
          Map<String, String> attributes =
              SiteHtml.attributes("href", SiteFolder.rootFrom(name) + page);
          if (page.equals(name)) {
            attributes.put("aria-current", "page");
          }
          html.element("a", attributes, language.get(key));
          html.text(" ");
        });
    return html.markup("</nav>").toString();
  }
}
