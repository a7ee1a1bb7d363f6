package org.oddpress.engine.internal.passes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Note;

/** Tells notes apart, and numbers those that have no label. */
final class NoteNumbers {
  private final Set<String> given = new HashSet<>();
  private final Map<Integer, String> labels = new HashMap<>();
  private int last;

  private NoteNumbers() {}

  /** A template that shows a parameter twice shows the same note object twice: that is one note. */
  static List<Node> giveKeys(List<Node> nodes) {
    if (!Branch.has(nodes, Branch.Kind.NOTE)) {
      return nodes;
    }
    OwnIds ids = new OwnIds(nodes);
    IdentityHashMap<Node, Integer> keys = new IdentityHashMap<>();
    AtomicInteger last = new AtomicInteger();
    return giveKeys(
        nodes,
        note ->
            keys.computeIfAbsent(note, unused -> last.updateAndGet(key -> ids.nextKey(key, 1))));
  }

  private static List<Node> giveKeys(List<Node> nodes, ToIntFunction<Note> keys) {
    return Branch.replace(
        nodes,
        Branch.Kind.NOTE,
        node -> {
          if (node instanceof Note note) {
            int key = keys.applyAsInt(note);
            return List.of(
                new Note(
                    note.traits(),
                    note.place(),
                    note.label(),
                    note.target(),
                    key,
                    giveKeys(note.content(), keys)));
          }
          return List.of(node.map(branch -> giveKeys(branch, keys)));
        });
  }

  static List<Node> number(List<Node> nodes) {
    NoteNumbers numbers = new NoteNumbers();
    Branch.forEach(
        nodes,
        Branch.Kind.CALL,
        node -> {
          if (node instanceof Note note && note.isCalled()) {
            numbers.given.add(note.label());
          }
        });
    return numbers.given.isEmpty() ? nodes : numbers.label(nodes);
  }

  private List<Node> label(List<Node> nodes) {
    return Branch.replace(
        nodes,
        Branch.Kind.CALL,
        node -> {
          if (!(node instanceof Note note && note.isCalled())) {
            return List.of(node.map(this::label));
          }
          String known = labels.get(note.key());
          if (known != null) {
            return List.of(
                new Note(note.traits().origin(), note.place(), known, "", note.key(), List.of()));
          }
          String label =
              note.label().isEmpty() && note.place() != Note.Place.APPARATUS
                  ? next()
                  : note.label();
          labels.put(note.key(), label);
          return List.of(
              new Note(note.traits(), note.place(), label, "", note.key(), label(note.content())));
        });
  }

  /** The next number that the editor has not given to another note. */
  private String next() {
    do {
      last++;
    } while (given.contains(String.valueOf(last)));
    return String.valueOf(last);
  }
}
