package org.oddpress.outputs.internal.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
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
    Map<String, Map<List<String>, List<Node>>> byLabel = new LinkedHashMap<>();
    for (Node colophon : colophons) {
      Map<String, List<Node>> own = new LinkedHashMap<>();
      collectFields(colophon.content(), own);
      own.forEach(
          (label, fields) ->
              byLabel
                  .computeIfAbsent(label, unused -> new LinkedHashMap<>())
                  .putIfAbsent(
                      fields.stream().map(field -> Nodes.text(field.content())).toList(), fields));
    }
    Map<String, Node> fields = new LinkedHashMap<>();
    byLabel.forEach(
        (label, versions) ->
            versions.values().stream()
                .filter(unused -> versions.size() <= MOST_VERSIONS)
                .flatMap(List::stream)
                .forEach(field -> fields.putIfAbsent(label + Nodes.text(field.content()), field)));
    Node first = colophons.get(0);
    if (byLabel.isEmpty()) {
      return List.of(first);
    }
    List<Node> content =
        new ArrayList<>(first.content().stream().filter(Heading.class::isInstance).toList());
    content.add(new ItemList(Traits.NONE, ItemList.Style.UNMARKED, List.copyOf(fields.values())));
    return fields.isEmpty() ? List.of() : List.of(first.rebuild(first.traits(), unused -> content));
  }

  private static void collectFields(List<Node> nodes, Map<String, List<Node>> byLabel) {
    for (Node node : nodes) {
      if (node instanceof ListItem item) {
        byLabel.computeIfAbsent(Nodes.text(item.label()), unused -> new ArrayList<>()).add(item);
      } else {
        collectFields(node.content(), byLabel);
      }
    }
  }
}
