package org.oddpress.engine.internal.passes;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Node;

/**
 * The ids that outputs make up all begin with {@code op-}. A document may have such ids too, and
 * keeps them; this hands out the numbers that it has left free.
 */
public final class OwnIds {
  private final Set<String> taken = new HashSet<>();

  public OwnIds(List<Node> content) {
    Branch.forEach(
        content,
        Branch.Kind.ID,
        node -> {
          if (node.traits().id().startsWith("op-")) {
            taken.add(node.traits().id());
          }
        });
  }

  public static String ofNote(int key) {
    return "op-note-" + key;
  }

  public static String ofCall(int key) {
    return "op-call-" + key;
  }

  /** The first key after another, upwards or downwards, that a note can have. */
  public int nextKey(int last, int step) {
    int key = last + step;
    while (!taken.isEmpty() && (taken.contains(ofNote(key)) || taken.contains(ofCall(key)))) {
      key += step;
    }
    return key;
  }

  /** The first number after another that makes a free id with this beginning. */
  public int next(String beginning, int last) {
    int number = last + 1;
    while (taken.contains(beginning + number)) {
      number++;
    }
    return number;
  }

  /** Whether an id is one that an output has made up. */
  public boolean isMadeUp(String id) {
    return id.startsWith("op-") && !taken.contains(id);
  }
}
