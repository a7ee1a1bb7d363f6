package org.oddpress.engine.internal.walk;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.internal.direct.Reads;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.xml.TreeNode;

/**
 * What a walk has made of its larger elements. A walk for another version of the document takes
 * over those whose rules have asked for no parameter that differs.
 */
public final class Results {
  /** An element with fewer nodes below it is not worth keeping. */
  private static final int FEWEST_NODES = 8;

  private final Reads reads;
  private final IdentityHashMap<TreeNode, Result> byElement = new IdentityHashMap<>();

  /** The models that its walk has fired, whose styles the nodes need. */
  final Firings firings;

  private record Result(Scope scope, long read, List<Node> nodes) {}

  Results(Reads reads, Firings firings) {
    this.reads = reads;
    this.firings = firings;
  }

  static boolean isWorthKeeping(TreeNode element) {
    return element.lastIndex() - element.index >= FEWEST_NODES;
  }

  /** One that is rendered twice is not kept, since a note is known by the identity of its node. */
  void keep(TreeNode element, Scope scope, long read, List<Node> nodes) {
    boolean isUsable = read != Reads.ALL && !byElement.containsKey(element);
    byElement.put(
        element,
        isUsable
            ? new Result(scope, read, List.copyOf(nodes))
            : new Result(scope, Reads.ALL, List.of()));
  }

  /** Null unless the element would come out the same in this scope. */
  @Nullable List<Node> of(TreeNode element, Scope scope) {
    Result result = byElement.get(element);
    boolean isSame =
        result != null
            && scope.hasModeOf(result.scope)
            && reads.allMatch(result.read, name -> scope.agreesWith(result.scope, name));
    return result != null && isSame ? result.nodes : null;
  }
}
