package org.oddpress.engine.internal.walk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.xml.Positions;

/**
 * The changes to a finished walk that go by the identity of elements: their order, and ids for
 * links.
 */
final class Rearrangement {
  /** For each place, named by the element that stands there, the element that is to take it. */
  private final Map<Long, Long> moves = new HashMap<>();

  /** The behaviour {@code reorder}. */
  List<Node> announce(ModelCall call) {
    List<Long> wanted =
        call.value("content").stream()
            .filter(XdmNode.class::isInstance)
            .map(item -> Positions.identify((XdmNode) item).id())
            .distinct()
            .toList();
    List<Long> places = wanted.stream().sorted().toList();
    // An element that two rules would move stays with the first.
    if (places.stream().noneMatch(place -> place == 0 || moves.containsKey(place))) {
      for (int i = 0; i < places.size(); i++) {
        moves.put(places.get(i), wanted.get(i));
      }
    }
    return List.of();
  }

  List<Node> reordered(List<Node> content) {
    if (moves.isEmpty()) {
      return content;
    }
    Map<Long, Node> moved = firstNodes(content, moves.keySet());
    // Nothing is moved unless all is there, since words would be lost.
    return moved.size() < moves.size() ? content : exchanged(content, moved);
  }

  private List<Node> exchanged(List<Node> nodes, Map<Long, Node> moved) {
    return Nodes.replace(
        nodes,
        node -> {
          long id = node.traits().element().id();
          return List.of(
              moved.get(id) == node
                  ? requireNonNull(moved.get(moves.get(id)))
                  : node.map(branch -> exchanged(branch, moved)));
        });
  }

  /** Gives the outermost node of each of these elements its id, and takes that out of the map. */
  static List<Node> withIds(List<Node> content, Map<Long, String> ids) {
    if (ids.isEmpty()) {
      return content;
    }
    List<Node> named = new ArrayList<>();
    for (int i = 0; i < content.size(); i++) {
      Node node = content.get(i);
      long element = node.traits().element().id();
      // A break that only opens its element is passed over.
      boolean opens =
          node instanceof Break
              && i + 1 < content.size()
              && content.get(i + 1).traits().element().id() == element;
      String id = opens || !node.traits().id().isEmpty() ? null : ids.remove(element);
      Node own = id == null ? node : node.withTraits(node.traits().withId(id));
      named.add(own instanceof Text ? own : own.map(branch -> withIds(branch, ids)));
    }
    return named;
  }

  private static Map<Long, Node> firstNodes(List<Node> content, Set<Long> elements) {
    Map<Long, Node> found = new HashMap<>();
    Nodes.forEach(
        content,
        node -> {
          if (!(node instanceof Break) && elements.contains(node.traits().element().id())) {
            found.putIfAbsent(node.traits().element().id(), node);
          }
        });
    return found;
  }
}
