package org.oddpress.engine.internal.passes;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;

/** Merges editorial brackets of one kind that touch: {@code [ab][c]} becomes {@code [abc]}. */
final class Brackets {
  private static final Set<String> TOUCHING = Set.of("][", "⟧⟦", "⟩⟨", "}{", "⸍⸌");

  private final Set<Node> needless = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The last bracket, if only white space has followed it on its line. */
  private @Nullable Node last;

  private Brackets() {}

  static List<Node> merge(List<Node> nodes) {
    if (!Branch.has(nodes, Branch.Kind.BRACKET)) {
      return nodes;
    }
    Brackets brackets = new Brackets();
    brackets.find(nodes);
    return Branch.rewrite(nodes, Branch.Kind.BRACKET, brackets::finished);
  }

  /** A bracket that stays needs no element of its own. */
  private List<Node> finished(Node node) {
    if (needless.contains(node)) {
      return List.of();
    }
    return node.traits().has(Role.BRACKET) ? node.content() : List.of(node);
  }

  private void find(List<Node> nodes) {
    for (Node node : nodes) {
      if (node.traits().has(Role.BRACKET)) {
        Node before = last;
        if (before != null && TOUCHING.contains(Nodes.text(List.of(before, node)))) {
          needless.add(before);
          needless.add(node);
        }
        last = node;
      } else if (node instanceof Inline || node instanceof Link || node instanceof Anchor) {
        find(node.content());
      } else if (!(node instanceof Text text && text.isBlank())) {
        for (List<Node> branch : node.branches()) {
          last = null;
          find(branch);
        }
        last = null;
      }
    }
  }
}
