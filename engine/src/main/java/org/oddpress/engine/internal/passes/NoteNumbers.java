package org.oddpress.engine.internal.passes;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Note;

/**
 * Tells notes apart, and numbers those that have no label. They go on from the editor's numbers, or
 * where that would repeat one, are a series of their own in Roman numerals.
 */
final class NoteNumbers {
  /** A label that counts. One such as 0748025 is a code. */
  private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,3}");

  private final Set<String> given = new HashSet<>();
  private boolean hasOwnSeries;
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
    Map<Integer, String> inOrder = new LinkedHashMap<>();
    Branch.forEach(
        nodes,
        Branch.Kind.CALL,
        node -> {
          if (node instanceof Note note
              && note.isCalled()
              && note.place() != Note.Place.APPARATUS) {
            inOrder.putIfAbsent(note.key(), note.label());
          }
        });
    NoteNumbers numbers = new NoteNumbers();
    numbers.given.addAll(inOrder.values());
    numbers.hasOwnSeries = !numbers.fitsBetween(inOrder.values());
    return numbers.label(nodes);
  }

  /**
   * Whether each note with no label can go on from the one before, and take no number that is
   * given.
   */
  private boolean fitsBetween(Collection<String> labels) {
    Set<String> used = new HashSet<>(given);
    int count = 0;
    for (String label : labels) {
      if (label.isEmpty() && !used.add(String.valueOf(++count))) {
        return false;
      }
      if (NUMBER.matcher(label).matches()) {
        count = Integer.parseInt(label);
      }
    }
    return true;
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
          if (!hasOwnSeries && NUMBER.matcher(note.label()).matches()) {
            last = Integer.parseInt(label);
          }
          return List.of(
              new Note(note.traits(), note.place(), label, "", note.key(), label(note.content())));
        });
  }

  private String next() {
    if (!hasOwnSeries) {
      return String.valueOf(++last);
    }
    do {
      last++;
    } while (given.contains(roman(last)));
    return roman(last);
  }

  private static String roman(int number) {
    int[] values = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    String[] signs = {"m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"};
    StringBuilder numeral = new StringBuilder();
    int rest = number;
    for (int i = 0; i < values.length; i++) {
      numeral.append(signs[i].repeat(rest / values[i]));
      rest %= values[i];
    }
    return numeral.toString();
  }
}
