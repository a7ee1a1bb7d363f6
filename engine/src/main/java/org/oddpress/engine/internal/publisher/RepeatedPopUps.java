package org.oddpress.engine.internal.publisher;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.internal.passes.Slices;

/**
 * Publisher's ODDs give every name a pop-up with its entry in a register. On paper each would be a
 * note, so only the first of a kind is kept.
 */
final class RepeatedPopUps {
  private RepeatedPopUps() {}

  /** The supplier gives the ids of the elements that are names. */
  static List<Node> drop(List<Node> content, Supplier<Set<Long>> mentions) {
    Set<String> seen = new HashSet<>();
    Set<Node> repeats = Slices.noCuts();
    Nodes.forEach(
        content,
        node -> {
          String hidden = Nodes.text(hiddenBy(node));
          if (!hidden.isEmpty() && !seen.add(hidden)) {
            repeats.add(node);
          }
        });
    if (repeats.isEmpty()) {
      return content;
    }
    Set<Long> names = mentions.get();
    repeats.removeIf(node -> !names.contains(node.traits().element().id()));
    return without(content, repeats);
  }

  private static List<Node> hiddenBy(Node node) {
    if (node instanceof Alternate alternate) {
      return alternate.alternative();
    }
    return node instanceof Note ? node.content() : List.of();
  }

  private static List<Node> without(List<Node> nodes, Set<Node> repeats) {
    return Nodes.replace(
        nodes,
        node -> {
          if (!repeats.contains(node)) {
            return List.of(node.map(branch -> without(branch, repeats)));
          }
          return node instanceof Note
              ? List.of()
              : List.of(new Inline(node.traits(), without(node.content(), repeats)));
        });
  }
}
