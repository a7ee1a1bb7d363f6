package org.oddpress.outputs.internal.site;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.outputs.internal.html.HtmlText;

/** Writes a long list under the letters of the alphabet, on as many pages as it needs. */
final class LetteredPages {
  /** A list of no more items is not divided by letter. */
  private static final int FEW = 30;

  /** One item's HTML, and the letter that it is filed under. */
  record Item(String initial, String html) {}

  private LetteredPages() {}

  /**
   * The pages lie in the site's own folder.
   *
   * @param list the start tag of the element that holds the items
   * @param opening what stands above the list on the first page
   */
  static void write(
      SitePages pages, String stem, String heading, String opening, String list, List<Item> items) {
    List<List<Item>> parts = SiteHtml.pages(items, item -> SiteHtml.bytes(item.html()));
    List<String> addresses = new ArrayList<>();
    Map<String, String> letters = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      String address = "../" + SiteHtml.pageName(stem, i);
      addresses.add(address);
      parts
          .get(i)
          .forEach(
              item -> letters.putIfAbsent(item.initial(), address + "#" + idOf(item.initial())));
    }
    for (int i = 0; i < parts.size(); i++) {
      HtmlText html = new HtmlText();
      html.element("h1", Map.of(), heading);
      html.markup(i == 0 ? opening : "");
      if (items.isEmpty()) {
        html.element("p", Map.of(), pages.words.get("nothing"));
      }
      html.markup(items.size() > FEW ? strip(letters, pages.words) : "");
      Map<String, List<Item>> groups =
          parts.get(i).stream()
              .collect(
                  groupingBy(
                      item -> items.size() > FEW ? item.initial() : "",
                      LinkedHashMap::new,
                      toList()));
      groups.forEach(
          (letter, group) -> {
            if (!letter.isEmpty()) {
              html.element("h2", Map.of("id", idOf(letter)), letter);
            }
            html.markup(list);
            group.forEach(item -> html.markup(item.html()));
            html.markup("</" + list.substring(1, list.indexOf(' ')) + ">\n");
          });
      pages.page(
          SiteHtml.pageName(stem, i),
          heading,
          html,
          SiteHtml.pager(i, addresses, unused -> "", pages.words));
    }
  }

  /** Links to some letters. A script that has hundreds of them gets a choice of these. */
  static String strip(Map<String, String> addressesByLetter, SiteWords words) {
    HtmlText html = new HtmlText();
    html.start(
        "nav",
        SiteHtml.attributes(
            "class", "op-site-initials", "aria-label", words.get("site-headwords")));
    List<String> letters = List.copyOf(addressesByLetter.keySet());
    for (int i = 0; i < letters.size(); i += 1 + letters.size() / 120) {
      SiteHtml.link(
          html.markup(" "), requireNonNull(addressesByLetter.get(letters.get(i))), letters.get(i));
    }
    return html.markup("</nav>").toString();
  }

  private static String idOf(String initial) {
    return "op-initial-" + initial.codePoints().mapToObj(String::valueOf).collect(joining("-"));
  }
}
