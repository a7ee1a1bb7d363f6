package org.oddpress.engine.internal.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;

/** Tells notes apart, and numbers those that have no label, each series by itself. */
final class NoteNumbers {
  /**
   * The numberings of the series that choose none, in turn. Small letters are kept for the
   * apparatus.
   */
  private static final List<String> NUMBERINGS = List.of("1", "A", "i", "α");

  private final Map<String, NoteCounter> counters = new HashMap<>();
  private final Map<Integer, String> labels = new HashMap<>();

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

  /** In a book, each of the documents inside a corpus begins anew. */
  static List<Node> number(List<Node> nodes, boolean byDocument) {
    return new NoteNumbers().numbered(nodes, byDocument);
  }

  private List<Node> numbered(List<Node> nodes, boolean byDocument) {
    boolean hasDocuments =
        byDocument
            && nodes.stream()
                .anyMatch(
                    node -> node instanceof Block block && block.kind() == Block.Kind.DOCUMENT);
    if (hasDocuments) {
      return Nodes.replace(
          nodes,
          node ->
              node instanceof Block block && block.kind() == Block.Kind.DOCUMENT
                  ? List.of(node.map(inner -> numbered(inner, true)))
                  : numbered(List.of(node), false));
    }
    Map<Integer, Note> inOrder = new LinkedHashMap<>();
    Branch.forEach(
        nodes,
        Branch.Kind.CALL,
        node -> {
          if (node instanceof Note note
              && note.isCalled()
              && note.place() != Note.Place.APPARATUS) {
            inOrder.putIfAbsent(note.key(), note);
          }
        });
    Map<NoteSeries, List<Note>> bySeries = NoteSeries.group(inOrder.values(), note -> note);
    // Ordinary notes stand last on the page, but have the first claim to figures.
    List<NoteSeries> all =
        bySeries.keySet().stream()
            .sorted(
                Comparator.comparing((NoteSeries series) -> !series.name().isEmpty())
                    .thenComparing(series -> -series.order()))
            .toList();
    List<String> free = new ArrayList<>(NUMBERINGS);
    all.forEach(series -> free.remove(series.numbering()));
    for (NoteSeries series : all) {
      String numbering = series.numbering();
      if (numbering.isEmpty()) {
        numbering = free.isEmpty() ? "I" : free.remove(0);
      }
      counters.put(
          series.name(),
          new NoteCounter(
              requireNonNull(bySeries.get(series)).stream().map(Note::label).toList(), numbering));
    }
    return label(nodes);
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
              note.place() == Note.Place.APPARATUS
                  ? note.label()
                  : requireNonNull(counters.get(NoteSeries.of(note).name())).label(note.label());
          labels.put(note.key(), label);
          return List.of(
              new Note(note.traits(), note.place(), label, "", note.key(), label(note.content())));
        });
  }
}
