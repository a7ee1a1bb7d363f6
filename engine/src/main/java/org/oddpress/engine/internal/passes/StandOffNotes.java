package org.oddpress.engine.internal.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.text.Spaces;

/**
 * Moves each note that has a target to the end of that target. A note whose target is not in the
 * running text is shown where it stands, as an ordinary note among words, else as a block.
 */
final class StandOffNotes {
  private StandOffNotes() {}

  static List<Node> place(List<Node> nodes) {
    if (!Branch.has(nodes, Branch.Kind.STAND_OFF)) {
      return nodes;
    }
    Set<String> ids = new HashSet<>();
    collectIds(nodes, ids);
    Map<String, List<Node>> byTarget = new HashMap<>();
    Set<Integer> amongWords = new HashSet<>();
    Branch.forEach(
        nodes,
        Branch.Kind.STAND_OFF,
        parent -> {
          if (parent.content().stream()
              .anyMatch(child -> child instanceof Text text && !text.isBlank())) {
            parent.content().stream()
                .filter(StandOffNotes::isStandOff)
                .forEach(note -> amongWords.add(((Note) note).key()));
          }
        });
    List<Node> without =
        Branch.rewrite(
            nodes,
            Branch.Kind.STAND_OFF,
            node -> {
              if (!(node instanceof Note note && isStandOff(note))) {
                return List.of(node);
              }
              List<String> targets =
                  Spaces.tokens(note.target()).stream().filter(ids::contains).toList();
              targets.forEach(
                  id -> byTarget.computeIfAbsent(id, unused -> new ArrayList<>()).add(note));
              if (!targets.isEmpty()) {
                return List.of();
              }
              return List.of(amongWords.contains(note.key()) ? note : unattached(note));
            });
    return attach(without, byTarget);
  }

  private static boolean isStandOff(Node node) {
    return node instanceof Note note && !note.target().isEmpty();
  }

  private static void collectIds(List<Node> nodes, Set<String> ids) {
    for (Node node : nodes) {
      if (!isStandOff(node)) {
        ids.add(node.traits().id());
        node.branches().forEach(branch -> collectIds(branch, ids));
      }
    }
  }

  private static Node unattached(Note note) {
    List<Node> content = new ArrayList<>(note.content());
    if (!note.label().isEmpty()) {
      content.add(0, new Text(note.label() + " "));
    }
    return new Block(note.traits(), Block.Kind.DIVISION, content);
  }

  private static List<Node> attach(List<Node> nodes, Map<String, List<Node>> byTarget) {
    return Branch.rewrite(
        nodes,
        Branch.Kind.ID,
        node -> {
          List<Node> notes = byTarget.remove(node.traits().id());
          return notes == null ? List.of(node) : atEnd(node, notes);
        });
  }

  /** Puts the notes after the node's last word, inside any blocks. */
  static List<Node> atEnd(Node node, List<Node> notes) {
    if (!Nodes.isBlock(node) || node instanceof Contents) {
      return Stream.concat(Stream.of(node), notes.stream()).toList();
    }
    List<Node> content = new ArrayList<>(node.content());
    while (!content.isEmpty()
        && content.get(content.size() - 1) instanceof Text text
        && text.isBlank()) {
      content.remove(content.size() - 1);
    }
    content.addAll(content.isEmpty() ? notes : atEnd(content.remove(content.size() - 1), notes));
    // Of a block's branches, its content is the last.
    List<List<Node>> branches = new ArrayList<>(node.branches());
    branches.set(branches.size() - 1, content);
    Iterator<List<Node>> replacements = branches.iterator();
    return List.of(node.rebuild(node.traits(), unused -> replacements.next()));
  }
}
