package org.oddpress.outputs.internal.html;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.common.TagNames;

/** Writes lists, the table of contents among them. */
public final class Lists {
  /** So many entries that are no more than numbers may stand side by side. */
  private static final int MANY = 8;

  private static final int LONGEST_NUMBER = 5;

  private Lists() {}

  static void list(ItemList list, HtmlRenderer html) {
    String ownClass = list.style() == ItemList.Style.UNMARKED ? "op-unmarked" : "";
    if (list.content().stream()
        .allMatch(item -> item instanceof ListItem own && !own.label().isEmpty())) {
      ownClass = (ownClass + " op-labelled-list").strip();
    }
    html.tags()
        .block(
            TagNames.of(list),
            list.traits(),
            ownClass,
            Map.of(),
            () -> list.content().forEach(item -> item(item, html)));
  }

  private static void item(Node node, HtmlRenderer html) {
    Tags tags = html.tags();
    if (!(node instanceof ListItem item) || item.label().isEmpty()) {
      tags.block(
          "li", node.traits(), "", tags.guessedDirection(node), () -> html.write(node.content()));
      return;
    }
    tags.block(
        "li",
        item.traits(),
        "op-labelled",
        tags.guessedDirection(item),
        () -> {
          tags.element(
              "span", Traits.NONE, "op-item-label", Map.of(), () -> html.phrasing(item.label()));
          tags.text(" ");
          tags.block(
              "div", Traits.NONE, "op-item-text", Map.of(), () -> html.write(item.content()));
        });
  }

  /** The writer of an entry writes its own line, and not the entries under it. */
  public static void contents(
      Contents contents, HtmlRenderer html, Consumer<Contents.Entry> writer) {
    Map<String, String> attributes =
        Map.of("role", "doc-toc", "aria-label", html.flow().word("contents"));
    html.tags()
        .block(
            "nav",
            contents.traits(),
            "op-contents",
            attributes,
            () -> {
              html.heading(html.flow().word("contents"), "op-contents-title");
              entries(contents.entries(), html.tags(), writer);
            });
  }

  public static Link linkTo(Contents.Entry entry) {
    return new Link(Traits.NONE, "#" + entry.id(), entry.title());
  }

  private static void entries(
      List<Contents.Entry> entries, Tags tags, Consumer<Contents.Entry> writer) {
    if (entries.isEmpty()) {
      return;
    }
    boolean areNumbers =
        entries.size() >= MANY
            && entries.stream()
                .allMatch(
                    entry ->
                        entry.entries().isEmpty()
                            && Nodes.text(entry.title()).length() <= LONGEST_NUMBER);
    tags.block(
        "ol",
        Traits.NONE,
        areNumbers ? "op-run-in" : "",
        Map.of(),
        () -> {
          for (Contents.Entry entry : entries) {
            tags.block(
                "li",
                Traits.NONE,
                "",
                Map.of(),
                () -> {
                  writer.accept(entry);
                  entries(entry.entries(), tags, writer);
                });
          }
        });
  }
}
