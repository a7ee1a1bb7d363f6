package org.oddpress.outputs.internal.epub;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.css.CssParser;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.outputs.internal.html.Context;
import org.oddpress.outputs.internal.html.Tags;

/**
 * Keeps the attributes of a chapter to what EPUB allows, and notes what the manifest has to
 * declare.
 */
final class ChapterAttributes implements Tags.AttributeEditor {
  /** Readers are strict, and what a template adds is meant for the web. */
  private static final Pattern HTML_ATTRIBUTE =
      Pattern.compile(
          "id|class|style|lang|dir|title|role|aria-label|aria-level|epub:type|data-[a-z-]+");

  private static final Map<String, Set<String>> OWN_ATTRIBUTES =
      Map.of(
          "a",
          Set.of("href"),
          "img",
          Set.of("src", "alt"),
          "td",
          Set.of("colspan", "rowspan"),
          "th",
          Set.of("colspan", "rowspan"),
          "ol",
          Set.of("start"));

  /** What the manifest has to declare of this file. */
  final Set<String> properties = new TreeSet<>();

  @Override
  public void edit(String tag, Traits traits, Map<String, String> attributes, Context context) {
    boolean root = tag.equals("svg") || tag.equals("math");
    if (root) {
      properties.add(tag.equals("svg") ? "svg" : "mathml");
      attributes.put("xmlns", tag.equals("svg") ? Namespaces.SVG : Namespaces.MATHML);
      attributes.put("xmlns:xlink", Namespaces.XLINK);
    }
    if (!context.inForeign()) {
      attributes
          .keySet()
          .removeIf(
              name ->
                  !HTML_ATTRIBUTE.matcher(name).matches()
                      && !OWN_ATTRIBUTES.getOrDefault(tag, Set.of()).contains(name));
    }
    if (!root && context.parentTag().equals("foreignObject")) {
      attributes.put("xmlns", Namespaces.XHTML);
    }
    attributes.remove("href", "");
    attributes.remove("xlink:href", "");
    if ("doc-noteref".equals(attributes.get("role"))) {
      attributes.put("epub:type", "noteref");
    }
    if (attributes.containsKey("lang")) {
      attributes.put("xml:lang", attributes.get("lang"));
    }
    attributes.computeIfPresent(
        "style", (unused, style) -> BookCss.declarations(CssParser.parse(style)));
  }
}
