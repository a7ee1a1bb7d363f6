package org.oddpress.engine.internal.passes;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.text.Spaces;

/**
 * Leaves each id on one node only: the first that is in view. An element that is rendered twice, or
 * by several models, has had its id put on each result.
 */
final class UniqueIds {
  private final Set<String> inView = new HashSet<>();
  private final Set<String> taken = new HashSet<>();

  private UniqueIds() {}

  static List<Node> ensure(List<Node> nodes) {
    UniqueIds ids = new UniqueIds();
    ids.collect(nodes);
    return ids.keepFirst(nodes, false);
  }

  private void collect(List<Node> nodes) {
    if (!Branch.has(nodes, Branch.Kind.ID)) {
      return;
    }
    for (Node node : nodes) {
      inView.add(node.traits().id());
      if (node instanceof Alternate) {
        collect(node.content());
      } else if (!(node instanceof Text)) {
        node.branches().forEach(this::collect);
      }
    }
  }

  private List<Node> keepFirst(List<Node> nodes, boolean hidden) {
    return Branch.replace(
        nodes,
        Branch.Kind.ID,
        node -> {
          String id = node.traits().id();
          boolean keeps =
              id.isEmpty()
                  || (Spaces.tokens(id).size() == 1
                      && !(hidden && inView.contains(id))
                      && taken.add(id));
          Node own = keeps ? node : node.withTraits(node.traits().withId(""));
          return List.of(
              own.map(
                  branch ->
                      keepFirst(
                          branch,
                          hidden
                              || (own instanceof Alternate alternate
                                  && branch == alternate.alternative()))));
        });
  }
}
