package org.oddpress.outputs.internal.site;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.store.Recipe;

/**
 * Writes the pages and files that belong to no one document, and remembers their names. Threads may
 * share it.
 */
final class SitePages {
  /** Where the list of documents is when a document is the front page, and where it goes on. */
  static final String LIST = SiteFolder.OWN + "documents";

  final SiteSettings settings;
  final SiteWords words;
  final Set<String> files = ConcurrentHashMap.newKeySet();

  final Map<String, LastRun.Product> products = new ConcurrentHashMap<>();

  private final Map<String, String> navigations;
  private final Site site;
  private final Frame frame;

  /** The pages that the bar leads to, by the keys of their names. */
  private final Map<String, String> menu;

  SitePages(Site site, SiteWords words, Map<String, String> menu) {
    this(site, words, menu, new ConcurrentHashMap<>());
  }

  private SitePages(
      Site site, SiteWords words, Map<String, String> menu, Map<String, String> navigations) {
    this.navigations = navigations;
    this.settings = site.settings;
    this.site = site;
    this.frame = site.frame;
    this.words = words;
    this.menu = menu;
  }

  /**
   * Has a writer make some files, unless the last run has made them by the same recipe.
   *
   * @param product names these files among all that the site has
   */
  void make(String product, Recipe recipe, Consumer<SitePages> writer) {
    long sum = recipe.add(words.language()).addAll(menu.values()).sum();
    LastRun.Product made = site.products.get(product);
    if (made == null
        || made.recipe() != sum
        || !made.files().stream().allMatch(site.folder::isAsLeft)) {
      SitePages own = new SitePages(site, words, menu, navigations);
      writer.accept(own);
      made = new LastRun.Product(sum, List.copyOf(own.files));
    }
    products.put(product, made);
    files.addAll(made.files());
  }

  void file(String name, byte[] bytes) {
    files.add(name);
    site.folder.write(name, bytes, site.store());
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

    file(
        name,
        frame.page(new Frame.Page(name, address, title, words.language(), styles, slots), words));
  }

  /** The links of the bar, for a page of this name. */
  String navigation(String name, SiteWords language) {
    String kind =
        language.language() + " " + (menu.containsValue(name) ? name : SiteFolder.rootFrom(name));
    return navigations.computeIfAbsent(kind, unused -> links(name, language));
  }

  private String links(String name, SiteWords language) {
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
