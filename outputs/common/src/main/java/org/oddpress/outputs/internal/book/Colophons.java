package org.oddpress.outputs.internal.book;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/** Makes one colophon of those of many documents. */
final class Colophons {
  /**
   * A field that differs more often than this is about single documents, and not about the book.
   */
  private static final int MOST_VERSIONS = 3;

  private Colophons() {}

  static List<Node> merged(List<Node> colophons) {
    if (colophons.isEmpty()) {
      return List.of();
    }
    Map<String, Map<List<String>, List<ListItem>>> byLabel = new LinkedHashMap<>();
    for (Node colophon : colophons) {
      Map<String, List<ListItem>> own = new LinkedHashMap<>();
      collectFields(colophon.content(), own);
      own.forEach(
          (label, fields) ->
              byLabel
                  .computeIfAbsent(label, unused -> new LinkedHashMap<>())
                  .putIfAbsent(
                      fields.stream().map(field -> Nodes.text(field.content())).toList(), fields));
    }
    List<Node> fields = new ArrayList<>();
    byLabel.forEach(
        (label, versions) -> {
          if (versions.size() <= MOST_VERSIONS) {
            List<ListItem> different = different(versions.values());
            fields.addAll(
                label.isEmpty() || different.size() == 1 ? different : List.of(joined(different)));
          }
        });
    Node first = colophons.get(0);
    if (byLabel.isEmpty()) {
      return List.of(first);
    }
    List<Node> content =
        new ArrayList<>(first.content().stream().filter(Heading.class::isInstance).toList());
    content.add(new ItemList(Traits.NONE, ItemList.Style.UNMARKED, fields));
    return fields.isEmpty() ? List.of() : List.of(first.rebuild(first.traits(), unused -> content));
  }

  private static List<ListItem> different(Collection<List<ListItem>> versions) {
    Map<String, ListItem> byText = new LinkedHashMap<>();
    versions.stream()
        .flatMap(List::stream)
        .forEach(field -> byText.putIfAbsent(Nodes.text(field.content()), field));
    return List.copyOf(byText.values());
  }

  /** Fields with the same label as one. Each value keeps its id and its language. */
  private static ListItem joined(List<ListItem> fields) {
    boolean hasBlocks =
        fields.stream().flatMap(field -> field.content().stream()).anyMatch(Nodes::isBlock);
    List<Node> values = new ArrayList<>();
    for (ListItem field : fields) {
      Traits own = Traits.NONE.withId(field.traits().id()).withLanguage(field.traits().language());
      if (hasBlocks) {
        values.add(new Block(own, Block.Kind.PARAGRAPH, field.content()));
      } else {
        values.add(new Text(separatorAfter(Nodes.text(values))));
        values.add(new Inline(own, field.content()));
      }
    }
    ListItem first = fields.get(0);
    return new ListItem(first.traits().withId("").withLanguage(""), first.label(), values);
  }

  private static String separatorAfter(String words) {
    if (words.isEmpty()) {
      return "";
    }
    return words.endsWith(".") ? " " : "; ";
  }

  private static void collectFields(List<Node> nodes, Map<String, List<ListItem>> byLabel) {
    for (Node node : nodes) {
      if (node instanceof ListItem item) {
        byLabel.computeIfAbsent(Nodes.text(item.label()), unused -> new ArrayList<>()).add(item);
      } else {
        collectFields(node.content(), byLabel);
      }
    }
  }
}
