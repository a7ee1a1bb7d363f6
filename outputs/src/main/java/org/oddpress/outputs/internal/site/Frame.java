package org.oddpress.outputs.internal.site;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.outputs.internal.Resources;
import org.oddpress.outputs.internal.html.Directions;
import org.oddpress.outputs.internal.html.HtmlText;

/** Fills the template of a site's pages. */
final class Frame {
  private static final List<String> SLOTS = List.of("contents", "pager", "facsimile");

  private final SiteSettings settings;
  private final String template;

  Frame(SiteSettings settings) {
    this.settings = settings;
    this.template =
        settings.template().isEmpty() ? Resources.text("site/page.html") : settings.template();
  }

  /**
   * A whole page.
   *
   * @param styles the files of its stylesheets
   * @param slots its body, and whichever other parts it has
   */
  byte[] page(
      String name,
      String title,
      String language,
      Map<String, String> words,
      List<String> styles,
      Map<String, HtmlText> slots) {
    String root = SiteFolder.rootFrom(name);
    HtmlText head = new HtmlText();
    styles.forEach(file -> head.markup("<link rel=\"stylesheet\" href=\"" + root + file + "\">\n"));
    head.markup("<link rel=\"stylesheet\" href=\"" + root + SiteFolder.OWN + "site.css\">\n");
    Map<String, HtmlText> values = new HashMap<>(slots);
    SLOTS.forEach(slot -> values.putIfAbsent(slot, new HtmlText()));
    for (String word : List.of("persons", "places", "search")) {
      values.put(word, HtmlText.of(words.getOrDefault(word, word)));
    }
    values.putAll(
        Map.of(
            "title",
            HtmlText.of(title),
            "site",
            HtmlText.of(settings.title()),
            "root",
            HtmlText.of(root),
            "head",
            head,
            "language",
            HtmlText.of(language.isEmpty() ? "und" : language),
            "direction",
            HtmlText.of(Directions.isRightToLeft(language) ? "rtl" : "ltr"),
            "scripts",
            new HtmlText()
                .markup("<script src=\"" + root + SiteFolder.OWN + "site.js\"></script>")));
    return Resources.filled(template, values);
  }
}
