package org.oddpress.engine.internal.publisher;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.internal.xml.Positions;

/**
 * Finds the blocks of parallel texts that begin with highlights of one key. Later highlights in a
 * block only light each other up, since a row for each would tear the paragraph apart.
 */
final class HighlightedPassages {
  /** For each page or division that has counterparts, the id of the one in the main text. */
  private final Map<Long, Long> parts = new HashMap<>();

  private final Map<String, List<Long>> byKey = new LinkedHashMap<>();
  private final Set<String> inColumn = new HashSet<>();
  private final Set<String> recurring = new HashSet<>();

  /** Publisher shows one part at a time, so the keys may begin anew in each. */
  private long part;

  /** The block that has begun and has no highlight yet; 0 if there is none. */
  private long begun;

  /** The main text's comes first. */
  void addParts(List<XdmNode> corresponding) {
    long first = Positions.identify(corresponding.get(0)).id();
    corresponding.forEach(one -> parts.put(Positions.identify(one).id(), first));
  }

  /** The ids of the blocks that correspond. */
  List<List<Long>> find(List<Node> columns) {
    for (Node column : columns) {
      inColumn.clear();
      part = 0;
      begun = 0;
      visit(column);
    }
    // A key that recurs is that of a name, and not of a passage.
    byKey.keySet().removeAll(recurring);
    return byKey.values().stream().filter(blocks -> blocks.size() > 1).toList();
  }

  private void visit(Node node) {
    long element = node.traits().element().id();
    part = parts.getOrDefault(element, part);
    String key = Highlights.key(node);
    boolean isBlock =
        key.isEmpty() ? Nodes.isBlock(node) : node.content().stream().anyMatch(Nodes::isBlock);
    if (isBlock && element != 0) {
      // A part has its counterparts already.
      begun = parts.containsKey(element) ? 0 : element;
    }
    if (!key.isEmpty()) {
      String name = part + " " + key;
      if (!inColumn.add(name)) {
        recurring.add(name);
      } else if (begun != 0) {
        byKey.computeIfAbsent(name, unused -> new ArrayList<>()).add(begun);
      }
      begun = 0;
    }
    if (!(node instanceof Note)) {
      node.content().forEach(this::visit);
    }
  }
}
