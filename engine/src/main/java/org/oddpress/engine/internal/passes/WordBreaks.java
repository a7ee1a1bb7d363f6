package org.oddpress.engine.internal.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.passes.WordRun.Leaf;

/**
 * Removes the white space on both sides of a break inside a word, however many inline elements
 * begin or end between, and turns a soft break into a space or into nothing.
 */
final class WordBreaks {
  private static final Text SPACE = new Text(" ");

  /**
   * The texts, breaks, images and finished blocks of one branch, which is gone through twice in
   * this order.
   */
  private final List<Leaf> leaves;

  private final WordRun run;
  private final Queue<List<Node>> alternatives = new ArrayDeque<>(1);

  /** The paragraphs that have been closed beforehand. */
  private final Map<Node, Node> ready;

  private int next;
  private boolean hasChanges;

  private WordBreaks(int room, Map<Node, Node> ready) {
    this.ready = ready;
    leaves = new ArrayList<>(room);
    run = new WordRun(room);
  }

  static List<Node> close(List<Node> nodes) {
    return close(nodes, Paragraphs.changedOnAllCores(nodes, node -> closed(node, Map.of())));
  }

  private static Node closed(Node node, Map<Node, Node> ready) {
    Node known = ready.isEmpty() ? null : ready.get(node);
    return known != null ? known : node.map(branch -> close(branch, ready));
  }

  private static List<Node> close(List<Node> nodes, Map<Node, Node> ready) {
    if (nodes.isEmpty()
        || (nodes.size() == 1
            && nodes.get(0) instanceof Text only
            && only.text().indexOf('\n') < 0)) {
      return nodes;
    }
    WordBreaks pass = new WordBreaks(nodes.size() + nodes.size() / 4, ready);
    pass.collect(nodes, Traits.NONE);
    pass.run.finish();
    return pass.hasChanges || pass.run.hasChanges() ? pass.changed(nodes) : nodes;
  }

  private List<Node> changed(List<Node> nodes) {
    Branch branch = Branch.of(nodes);
    Branch.Builder result = null;
    int copied = 0;
    for (int i = 0; i < branch.size(); i++) {
      Node node = branch.get(i);
      Leaf leaf =
          node instanceof Text
                  || node instanceof Break
                  || node instanceof Graphic
                  || standsApart(node)
              ? leaves.get(next++)
              : null;
      String change = leaf == null ? null : leaf.change;
      Node kept = leaf == null ? changedInside(node) : leaf.node;
      if (change == null && kept == node) {
        continue;
      }
      result =
          (result == null ? new Branch.Builder(branch.size()) : result).copy(branch, copied, i);
      copied = i + 1;
      if (change == null) {
        result.add(kept);
        continue;
      }
      if (node instanceof Break br && !br.traits().id().isEmpty()) {
        result.add(new Anchor(br.traits()));
      }
      if (!change.isEmpty()) {
        result.add(change.equals(" ") ? SPACE : new Text(change));
      }
    }
    return result == null ? nodes : result.copy(branch, copied, branch.size()).build();
  }

  private static boolean standsApart(Node node) {
    return node instanceof Note || Nodes.isBlock(node);
  }

  private void collect(List<Node> nodes, Traits maker) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node instanceof Text text) {
        add(node, text.text()).maker = maker;
      } else if (node instanceof Break || node instanceof Graphic) {
        add(node, "");
      } else if (node instanceof Inline inline) {
        collect(inline.content(), inline.traits());
      } else if (standsApart(node)) {
        if (Nodes.isBlock(node) && !run.standsInWord()) {
          run.finish();
        }
        if (node instanceof Note note && note.isCalled()) {
          run.addCall();
        }
        Node closed = closed(node, ready);
        hasChanges |= closed != node;
        leaves.add(new Leaf(closed, ""));
      } else {
        collect(node.content(), node.traits());
        if (node instanceof Alternate alternate) {
          List<Node> closed = close(alternate.alternative(), ready);
          hasChanges |= closed != alternate.alternative();
          alternatives.add(closed);
        }
      }
    }
  }

  private Leaf add(Node node, String text) {
    Leaf leaf = new Leaf(node, text);
    leaves.add(leaf);
    run.add(leaf);
    return leaf;
  }

  private Node changedInside(Node node) {
    if (node instanceof Alternate alternate) {
      return new Alternate(alternate.traits(), changed(alternate.content()), alternatives.remove());
    }
    boolean empty = node instanceof Inline inline && inline.content().isEmpty();
    return empty ? node : node.map(this::changed);
  }
}
