package org.oddpress.outputs.internal.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.internal.passes.Slices;

/**
 * A document in several parts, each of which has its own notes and the elements that stood around
 * it.
 */
public final class Parts {

  private final List<List<Node>> parts = new ArrayList<>();
  private final Map<String, Integer> byId = new HashMap<>();

  public Parts(List<Node> content, Set<Node> cuts) {

    Map<Integer, Note> notes = new HashMap<>();
    Branch.forEach(
        content,
        Branch.Kind.CALL,
        node -> {
          if (node instanceof Note note) {
            notes.putIfAbsent(note.key(), note);
          }
        });
    for (List<Node> part : Slices.of(content, cuts)) {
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
}
