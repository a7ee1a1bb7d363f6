package org.oddpress.engine.internal.passes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.internal.limits.Threads;

/** Shares out among the cores what a pass does to each paragraph of a long text by itself. */
final class Paragraphs {
  /** With fewer, starting the threads would take longer than they save. */
  private static final int FEWEST = 500;

  /** So many go to a core at a time. */
  private static final int BATCH = 32;

  private static final Set<Block.Kind> HOLDERS =
      EnumSet.of(Block.Kind.DOCUMENT, Block.Kind.BODY, Block.Kind.SECTION, Block.Kind.DIVISION);

  private Paragraphs() {}

  /** What a change makes of each paragraph, by its identity. It is empty for a short text. */
  static Map<Node, Node> changedOnAllCores(List<Node> content, UnaryOperator<Node> change) {
    List<Node> paragraphs = new ArrayList<>();
    collect(content, paragraphs);
    IdentityHashMap<Node, Node> changed = new IdentityHashMap<>();
    if (paragraphs.size() < FEWEST || Runtime.getRuntime().availableProcessors() == 1) {
      return changed;
    }
    Node[] results = paragraphs.toArray(new Node[0]);
    List<Runnable> batches = new ArrayList<>();
    for (int start = 0; start < results.length; start += BATCH) {
      List<Node> batch =
          Arrays.asList(results).subList(start, Math.min(results.length, start + BATCH));
      batches.add(() -> batch.replaceAll(change));
    }
    Threads.runOnAllCores(batches);
    for (int i = 0; i < results.length; i++) {
      changed.put(paragraphs.get(i), results[i]);
    }
    return changed;
  }

  private static void collect(List<Node> nodes, List<Node> paragraphs) {
    for (Node node : nodes) {
      if (node instanceof Block block && HOLDERS.contains(block.kind())) {
        collect(block.content(), paragraphs);
      } else if (node instanceof Block) {
        paragraphs.add(node);
      }
    }
  }
}
