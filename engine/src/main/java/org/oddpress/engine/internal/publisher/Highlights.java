package org.oddpress.engine.internal.publisher;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/** Ties the calls in a text to their notes in another view, as {@code pb-highlight} does. */
final class Highlights {
  /** In characters. */
  private static final int LONGEST_CALL = 5;

  private Highlights() {}

  /**
   * A call in the text whose note stands in another view opens that note, which may be pages away.
   */
  static List<Node> withPopUps(List<Node> text, List<Node> views) {
    Map<String, List<Node>> notes = new HashMap<>();
    findNotes(views, List.of(), notes);
    if (notes.isEmpty()) {
      return text;
    }
    return Nodes.rewrite(
        text,
        node -> {
          List<Node> note = notes.get(key(node));
          if (note == null || !isCall(node) || opens(node)) {
            return List.of(node);
          }
          return List.of(node.map(call -> List.of(new Alternate(Traits.NONE, call, note))));
        });
  }

  static String key(Node node) {
    return node instanceof Markup markup && markup.name().equals("pb-highlight")
        ? markup.traits().attributes().getOrDefault("key", "")
        : "";
  }

  private static boolean isCall(Node highlight) {
    return Nodes.text(highlight.content()).length() <= LONGEST_CALL;
  }

  private static boolean opens(Node node) {
    return node instanceof Alternate
        || node instanceof Note
        || node instanceof Link
        || node.content().stream().anyMatch(Highlights::opens);
  }

  /** A highlight is the note itself, or only its label in the block that is. */
  private static void findNotes(List<Node> nodes, List<Node> block, Map<String, List<Node>> notes) {
    for (Node node : nodes) {
      if (!key(node).isEmpty()) {
        List<Node> note = isCall(node) ? block : node.content();
        notes.computeIfAbsent(key(node), unused -> Nodes.rewrite(note, Highlights::asCopy));
      }
      boolean isNote = Nodes.isBlock(node) && Nodes.text(node.content()).length() > LONGEST_CALL;
      findNotes(node.content(), isNote ? node.content() : block, notes);
    }
  }

  /** Ids, names and further notes belong to the original. */
  private static List<Node> asCopy(Node node) {
    if (node instanceof Note || node instanceof Anchor) {
      return List.of();
    }
    if (node instanceof Alternate || !key(node).isEmpty()) {
      return node.content();
    }
    Traits looks =
        Traits.NONE.withClasses(node.traits().classes()).withLanguage(node.traits().language());
    return List.of(node instanceof Text ? node : node.rebuild(looks, UnaryOperator.identity()));
  }
}
