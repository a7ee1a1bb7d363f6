package org.oddpress.engine.internal.publisher;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;

/** Finds the passages that {@code pb-highlight} ties together in texts that stand side by side. */
final class Highlights {
  private Highlights() {}

  /**
   * The ids of the blocks that begin with highlights of one key. Later ones in a block light each
   * other up in the browser, since a row for each would tear the paragraph apart.
   */
  static Collection<List<Long>> corresponding(List<Node> columns) {
    Map<String, List<Long>> byKey = new LinkedHashMap<>();
    collect(columns, new ArrayList<>(), byKey);
    return byKey.values();
  }

  /** The list holds the block that has begun and has no highlight yet, if there is one. */
  private static void collect(List<Node> nodes, List<Long> begun, Map<String, List<Long>> byKey) {
    for (Node node : nodes) {
      long element = node.traits().element().id();
      if (Nodes.isBlock(node) && element != 0) {
        begun.clear();
        begun.add(element);
      }
      if (node instanceof Markup markup && markup.name().equals("pb-highlight")) {
        String key = markup.traits().attributes().getOrDefault("key", "");
        if (markup.content().stream().anyMatch(Nodes::isBlock)) {
          begun.clear();
          begun.add(element);
        }
        if (!key.isEmpty()) {
          byKey.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(begun);
          begun.clear();
        }
      }
      if (!(node instanceof Note)) {
        collect(node.content(), begun, byKey);
      }
    }
  }
}
