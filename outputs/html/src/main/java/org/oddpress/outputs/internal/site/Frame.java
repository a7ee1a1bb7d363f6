package org.oddpress.outputs.internal.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.text.Spelling;
import org.oddpress.outputs.internal.common.Directions;
import org.oddpress.outputs.internal.common.PackedFiles;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.Resources;

/** Fills the template of a site's pages. */
public final class Frame {
  private static final Pattern SLOT = Pattern.compile("\\{\\{\\s*(\\w+)\\s*}}");
  private static final List<String> NAMES =
      List.of(
          "body",
          "contents",
          "pager",
          "facsimile",
          "navigation",
          "tools",
          "head",
          "scripts",
          "title",
          "site",
          "root",
          "language",
          "direction",
          "persons",
          "places",
          "search");
  private static final List<String> SLOTS =
      List.of("contents", "pager", "facsimile", "navigation", "tools");

  private final SiteSettings settings;
  private final String template;
  private final boolean hasTools;

  /**
   * What a page has of its own.
   *
   * @param address where its canonical form is, from the root
   * @param styles the files of its stylesheets
   * @param slots its body, and whichever other parts it has
   */
  record Page(
      String name,
      String address,
      String title,
      String language,
      List<String> styles,
      Map<String, HtmlText> slots) {}

  Frame(SiteSettings settings) {
    this.settings = settings;
    this.template = settings.template().isEmpty() ? standard() : settings.template();
    this.hasTools =
        SLOT.matcher(template).results().anyMatch(slot -> slot.group(1).equals("tools"));
  }

  public static String standard() {
    return PackedFiles.text("site/page.html");
  }

  /** The warnings about a user's template; it throws if no page could be made with it. */
  public static List<Diagnostic> check(String template, String file) {
    List<Diagnostic> warnings = new ArrayList<>();
    Set<String> used = new HashSet<>();
    List<String> lines = template.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      for (MatchResult slot : SLOT.matcher(lines.get(i)).results().toList()) {
        String name = slot.group(1);
        if (used.add(name) && !NAMES.contains(name)) {
          warnings.add(
              Diagnostic.warning(
                  new Position(file, i + 1, slot.start() + 1),
                  "there is no slot "
                      + slot.group()
                      + ", so it stays as it is"
                      + Spelling.hint(name, NAMES)));
        }
      }
    }
    if (!used.contains("body")) {
      throw new InputException(
          Position.of(file), "this template has no {{body}}; write that where the text is to go");
    }
    if (!used.contains("head")) {
      warnings.add(
          Diagnostic.warning(
              Position.of(file),
              "without {{head}} the pages have none of the edition's styles; write it before"
                  + " </head>"));
    }
    if (!used.contains("scripts")) {
      warnings.add(
          Diagnostic.warning(
              Position.of(file),
              "without {{scripts}} the search finds nothing; write it before </body>"));
    }
    return warnings;
  }

  byte[] page(Page page, SiteWords words) {
    String root = SiteFolder.rootFrom(page.name());
    Map<String, HtmlText> values = new HashMap<>(page.slots());
    SLOTS.forEach(slot -> values.putIfAbsent(slot, new HtmlText()));
    if (!hasTools) {
      values.put(
          "contents", new HtmlText().markup(values.get("tools") + "" + values.get("contents")));
    }
    for (String word : List.of("persons", "places", "search")) {
      values.put(word, HtmlText.of(words.get(word)));
    }
    values.put("title", HtmlText.of(page.title()));
    values.put("site", HtmlText.of(settings.title()));
    values.put("root", HtmlText.of(root));
    values.put("head", head(page, root));
    values.put(
        "language", HtmlText.of(page.language().isEmpty() ? words.language() : page.language()));
    values.put("direction", HtmlText.of(Directions.of(page.language())));
    values.put(
        "scripts",
        new HtmlText().markup("<script src=\"" + root + SiteFolder.OWN + "site.js\"></script>"));
    return Resources.filled(template, values);
  }

  private HtmlText head(Page page, String root) {
    HtmlText head =
        new HtmlText().markup(page.slots().getOrDefault("head", new HtmlText()).toString());
    if (!settings.baseUrl().isEmpty()) {
      head.start(
          "link",
          SiteHtml.attributes("rel", "canonical", "href", settings.baseUrl() + page.address()));
      head.text("\n");
    }
    page.styles()
        .forEach(file -> head.markup("<link rel=\"stylesheet\" href=\"" + root + file + "\">\n"));
    return head.markup(
        "<link rel=\"stylesheet\" href=\"" + root + SiteFolder.OWN + "site.css\">\n");
  }
}
