package org.oddpress.outputs.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.html.HtmlText;

/** Shorthands for the HTML that a site writes itself. */
final class SiteHtml {
  private SiteHtml() {}

  /** Attributes from names and values in turn. They keep their order. */
  static Map<String, String> attributes(String... namesAndValues) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      attributes.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return attributes;
  }

  static void link(HtmlText html, String address, String words) {
    html.element("a", Map.of("href", address), words);
  }

  /**
   * Divides pieces of HTML among pages, so that none is slow to open. There is at least one page.
   */
  static <T> List<List<T>> pages(List<T> items, ToIntFunction<T> bytes) {
    int largest = 400_000;
    List<List<T>> pages = new ArrayList<>(List.of(new ArrayList<>()));
    int size = 0;
    for (T item : items) {
      if (size > 0 && size + bytes.applyAsInt(item) > largest) {
        pages.add(new ArrayList<>());
        size = 0;
      }
      size += bytes.applyAsInt(item);
      pages.get(pages.size() - 1).add(item);
    }
    return pages;
  }

  static int bytes(String html) {
    return html.getBytes(UTF_8).length;
  }

  /** The name of one of several pages, counted from 0. */
  static String pageName(String stem, int index) {
    return stem + (index == 0 ? "" : ".p" + (index + 1)) + ".html";
  }

  /** Previous and next among some pages; nothing if there is only one. A title may be empty. */
  static HtmlText pager(
      int index, List<String> addresses, IntFunction<String> titles, SiteWords words) {
    HtmlText html = new HtmlText();
    if (addresses.size() < 2) {
      return html;
    }
    html.start("nav", attributes("class", "op-pager", "aria-label", words.get("site-pages")));
    if (index > 0) {
      step(html, addresses.get(index - 1), "prev", titles.apply(index - 1), words.get("previous"));
    }
    html.element("span", Map.of(), (index + 1) + " / " + addresses.size());
    if (index + 1 < addresses.size()) {
      step(html, addresses.get(index + 1), "next", titles.apply(index + 1), words.get("next"));
    }
    return html.markup("</nav>");
  }

  private static void step(
      HtmlText html, String address, String relation, String title, String otherwise) {
    html.element(
        "a",
        attributes("href", address, "rel", relation),
        title.isEmpty() ? otherwise : Spaces.shortened(title, 60));
  }
}
