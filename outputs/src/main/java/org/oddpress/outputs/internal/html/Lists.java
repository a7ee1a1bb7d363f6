package org.oddpress.outputs.internal.html;

import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Traits;

/** Writes lists, the table of contents among them. */
final class Lists {
  private final HtmlWriter html;

  Lists(HtmlWriter html) {
    this.html = html;
  }

  void list(ItemList list) {
    boolean labelled =
        list.content().stream()
            .allMatch(item -> item instanceof ListItem own && !own.label().isEmpty());
    String role = list.style() == ItemList.Style.UNMARKED ? "op-unmarked" : "";
    html.blockElement(
        list.style() == ItemList.Style.NUMBERED ? "ol" : "ul",
        list.traits(),
        labelled ? (role + " op-labelled-list").strip() : role,
        Map.of(),
        () -> {
          for (Node node : list.content()) {
            List<Node> label = node instanceof ListItem item ? item.label() : List.of();
            html.blockElement(
                "li",
                node.traits(),
                label.isEmpty() ? "" : "op-labelled",
                html.guessedDirection(node),
                () -> {
                  if (label.isEmpty()) {
                    html.write(node.content());
                  } else {
                    html.element(
                        "span", Traits.NONE, "op-item-label", Map.of(), () -> html.phrasing(label));
                    html.text(" ");
                    html.blockElement(
                        "div",
                        Traits.NONE,
                        "op-item-text",
                        Map.of(),
                        () -> html.write(node.content()));
                  }
                });
          }
        });
  }

  void contents(Contents contents) {
    html.blockElement(
        "nav",
        contents.traits(),
        "op-contents",
        Map.of("role", "doc-toc", "aria-label", html.flow.word("contents")),
        () -> {
          html.word("h2", "contents", "op-contents-title");
          entries(contents.entries());
        });
  }

  private void entries(List<Contents.Entry> entries) {
    if (entries.isEmpty()) {
      return;
    }
    html.blockElement(
        "ol",
        Traits.NONE,
        "",
        Map.of(),
        () ->
            entries.forEach(
                entry ->
                    html.blockElement(
                        "li",
                        Traits.NONE,
                        "",
                        Map.of(),
                        () -> {
                          html.entry(entry);
                          entries(entry.entries());
                        })));
  }
}
