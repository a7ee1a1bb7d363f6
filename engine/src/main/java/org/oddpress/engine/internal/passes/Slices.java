package org.oddpress.engine.internal.passes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/**
 * Cuts content before some nodes, however deep. Each piece gets the elements that stood around it.
 */
public final class Slices {
  private static final String CONTINUED = "op-continued";

  private Slices() {}

  /** An empty set of cuts. */
  public static Set<Node> noCuts() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** Whether a cut may lie inside a node. */
  public static boolean canBeCut(Node node) {
    return (node instanceof Block && !node.traits().has(Role.PARALLEL))
        || node instanceof Inline
        || node instanceof Link
        || node instanceof ItemList
        || node instanceof ListItem
        || (node instanceof Markup markup
            && (markup.name().contains("-") || markup.name().equals("article")));
  }

  /** Whether a node is the rest of one that has begun in an earlier piece. */
  public static boolean isContinued(Node node) {
    return node.traits().classes().contains(CONTINUED);
  }

  /** A row of pieces that stand side by side. */
  public static Block row(String className, List<? extends Node> cells) {
    return new Block(
        Traits.NONE.withClass(className).withRole(Role.PARALLEL),
        Block.Kind.DIVISION,
        List.copyOf(cells));
  }

  /** One more piece than there are cuts. The cuts are nodes by their identity. */
  public static List<List<Node>> of(List<Node> nodes, Set<Node> cuts) {
    List<List<Node>> pieces = new ArrayList<>();
    List<Node> piece = new ArrayList<>();
    pieces.add(piece);
    for (Node node : nodes) {
      List<List<Node>> inner =
          !cuts.isEmpty() && canBeCut(node) ? of(node.content(), cuts) : List.of();
      if (cuts.contains(node)) {
        piece = new ArrayList<>();
        pieces.add(piece);
      }
      if (inner.size() < 2) {
        piece.add(node);
        continue;
      }
      boolean begun = false;
      int items = 0;
      for (int i = 0; i < inner.size(); i++) {
        if (i > 0) {
          piece = new ArrayList<>();
          pieces.add(piece);
        }
        if (!inner.get(i).stream()
            .allMatch(child -> child instanceof Text text && text.isBlank())) {
          piece.add(around(node, inner.get(i), begun, items));
          items += (int) inner.get(i).stream().filter(child -> !isContinued(child)).count();
          begun = true;
        }
      }
    }
    return pieces;
  }

  private static Node around(Node node, List<Node> content, boolean continued, int itemsBefore) {
    Traits traits = continued ? node.traits().withId("").withClass(CONTINUED) : node.traits();
    if (node instanceof ListItem item) {
      return new ListItem(traits, continued ? List.of() : item.label(), content);
    }
    if (continued && node instanceof ItemList list && list.style() == ItemList.Style.NUMBERED) {
      boolean insideItem = isContinued(content.get(0));
      traits = traits.withAttribute("start", String.valueOf(itemsBefore + (insideItem ? 0 : 1)));
    }
    return node.rebuild(traits, unused -> content);
  }
}
