package org.oddpress.engine.internal.publisher;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jsoup.nodes.Element;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.text.Spaces;

/** What the parts of a page template are called, and where they stand. */
record Labels(UnaryOperator<String> translated) {
  private static final String HEADINGS =
      "h1, h2, h3, h4, h5, h6, summary, .tab-title, [slot=collapse-trigger]";

  static Position position(Element element) {
    Element holder = element.closest("[" + Templates.FILE + "]");
    return new Position(
        holder == null ? "" : holder.attr(Templates.FILE),
        Math.max(0, element.sourceRange().start().lineNumber()),
        0);
  }

  /** The title of its panel or tab, or the heading just before it; empty if it has neither. */
  String ofView(Element view) {
    Element panel = view.closest("template[title]");
    if (panel != null) {
      return ofKey(panel.attr("title"));
    }
    Element tabs = view.closest("pb-tabs");
    if (tabs != null) {
      List<Element> names = tabs.select("> [slot=tab]");
      List<Element> pages = tabs.select("> :not([slot=tab])");
      for (int i = 0; i < Math.min(names.size(), pages.size()); i++) {
        if (pages.get(i).getAllElements().contains(view)) {
          return ofContent(names.get(i));
        }
      }
    }
    Element before = view.previousElementSibling();
    if (before == null && view.parent() != null) {
      before = requireNonNull(view.parent()).previousElementSibling();
    }
    return before != null && before.is(HEADINGS) ? ofContent(before) : "";
  }

  String ofContent(Element element) {
    Element copy = element.clone();
    for (Element word : copy.select("pb-i18n")) {
      String key = word.attr("key");
      String own = translated.apply(key);
      if (!own.isEmpty() || word.text().isBlank()) {
        word.text(own.isEmpty() ? key.substring(key.lastIndexOf('.') + 1) : own);
      }
    }
    return Spaces.normalize(copy.text());
  }

  /** An attribute may hold a key, or the words themselves. */
  String ofKey(String key) {
    String words = translated.apply(key);
    return words.isEmpty() ? key : words;
  }
}
