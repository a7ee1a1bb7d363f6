package org.oddpress.outputs.internal.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/**
 * A document in several parts, each of which has its own notes and the elements that stood around
 * it.
 */
public final class Parts {
  private static final String CONTINUED = "op-continued";

  private final Set<Node> cuts;
  private final List<List<Node>> parts = new ArrayList<>();
  private final Map<String, Integer> byId = new HashMap<>();

  public Parts(List<Node> content, Set<Node> cuts) {
    this.cuts = cuts;
    Map<Integer, Note> notes = new HashMap<>();
    Branch.forEach(
        content,
        Branch.Kind.CALL,
        node -> {
          if (node instanceof Note note) {
            notes.putIfAbsent(note.key(), note);
          }
        });
    for (List<Node> part : split(content)) {
      int index = parts.size();
      Branch.forEach(part, Branch.Kind.ID, node -> byId.putIfAbsent(node.traits().id(), index));
      Set<Integer> called = new HashSet<>();
      // A further call of a note comes without its text.
      parts.add(
          Branch.rewrite(
              part,
              Branch.Kind.CALL,
              node ->
                  List.of(
                      node instanceof Note note
                              && called.add(note.key())
                              && note.content().isEmpty()
                          ? notes.getOrDefault(note.key(), note)
                          : node)));
    }
    byId.remove("");
  }

  public List<List<Node>> all() {
    return parts;
  }

  /** For each id, the index of the part that has it. */
  public Map<String, Integer> byId() {
    return byId;
  }

  /** The first heading of a part; empty if it has none. */
  public String title(int index) {
    List<String> titles = new ArrayList<>();
    Branch.forEach(
        parts.get(index),
        Branch.Kind.HEADING,
        node -> {
          if (node instanceof Heading heading && heading.listed()) {
            titles.add(Nodes.text(heading.content()));
          }
        });
    return titles.isEmpty() ? "" : titles.get(0);
  }

  private List<List<Node>> split(List<Node> nodes) {
    List<List<Node>> pieces = new ArrayList<>();
    List<Node> piece = new ArrayList<>();
    pieces.add(piece);
    for (Node node : nodes) {
      List<List<Node>> inner =
          !cuts.isEmpty() && Cuts.canBeCut(node) ? split(node.content()) : List.of();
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
          items +=
              (int)
                  inner.get(i).stream()
                      .filter(child -> !child.traits().classes().contains(CONTINUED))
                      .count();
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
      boolean insideItem = content.get(0).traits().classes().contains(CONTINUED);
      traits = traits.withAttribute("start", String.valueOf(itemsBefore + (insideItem ? 0 : 1)));
    }
    return node.rebuild(traits, unused -> content);
  }
}
