package org.oddpress.outputs.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;

/**
 * On paper nothing pops up: what an alternate hides becomes a note. These notes are lettered, so
 * that the edition's own keep the numbers that they have on the web.
 */
public final class Alternatives {
  private final Set<String> taken = new HashSet<>();
  private int last;

  private Alternatives() {}

  public static Flow asNotes(Flow flow) {
    Alternatives alternatives = new Alternatives();
    Nodes.forEach(
        flow.content(),
        node -> {
          if (node instanceof Note note) {
            alternatives.taken.add(note.label());
          }
        });
    return flow.withContent(alternatives.convert(flow.content()));
  }

  /** Whether the alternative has anything to add. */
  public static boolean differs(Alternate alternate) {
    boolean[] hasMore = {false};
    Nodes.forEach(
        alternate.alternative(),
        node -> hasMore[0] |= node instanceof Note || node instanceof Graphic);
    String other = Nodes.text(alternate.alternative());
    return hasMore[0] || (!other.isEmpty() && !other.equals(Nodes.text(alternate.content())));
  }

  private List<Node> convert(List<Node> nodes) {
    return Nodes.replace(
        nodes,
        node -> {
          if (!(node instanceof Alternate alternate)) {
            return List.of(node.map(this::convert));
          }
          Node shown = new Inline(alternate.traits(), convert(alternate.content()));
          if (!differs(alternate)) {
            return List.of(shown);
          }
          String label = next();
          return List.of(
              shown,
              new Note(
                  alternate.traits().origin().withLanguage(alternate.traits().language()),
                  Note.Place.FOOT,
                  label,
                  "",
                  -last,
                  convert(alternate.alternative())));
        });
  }

  private String next() {
    StringBuilder letters = new StringBuilder();
    for (int n = ++last; n > 0; n = (n - 1) / 26) {
      letters.insert(0, (char) ('a' + (n - 1) % 26));
    }
    return taken.contains(letters.toString()) ? next() : letters.toString();
  }
}
