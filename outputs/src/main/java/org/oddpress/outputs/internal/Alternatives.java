package org.oddpress.outputs.internal;

import java.util.ArrayList;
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
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/**
 * On paper nothing pops up: what an alternate hides becomes a note that repeats the words it is
 * about, as an entry of the apparatus does. These notes are lettered, so that the edition's own
 * keep the numbers that they have on the web.
 */
public final class Alternatives {
  private static final int LONGEST_LEMMA = 5;

  private final Set<String> taken = new HashSet<>();
  private int lastKey;
  private int lastLetter;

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

  /** Whether a note has been made from an alternate. */
  public static boolean wasAlternate(Note note) {
    return note.key() < 0;
  }

  /** Whether a node is the lemma of the note that follows it. */
  public static boolean isLemma(Node node, Node next) {
    return next instanceof Note note
        && note.place() == Note.Place.APPARATUS
        && !(node instanceof Text)
        && !(node instanceof Note)
        && node.traits().source().equals(note.traits().source());
  }

  private List<Node> convert(List<Node> nodes) {
    Node[] previous = {new Text("")};
    return Nodes.replace(
        nodes,
        node -> {
          List<Node> lemma = isLemma(previous[0], node) ? List.of(previous[0]) : List.of();
          previous[0] = node;
          if (node instanceof Note note && note.place() == Note.Place.APPARATUS) {
            return List.of(entry(note.traits(), note.label(), note.key(), lemma, note.content()));
          }
          if (!(node instanceof Alternate alternate)) {
            return List.of(node.map(this::convert));
          }
          Node shown = new Inline(alternate.traits(), convert(alternate.content()));
          Traits traits = alternate.traits().origin().withLanguage(alternate.traits().language());
          return differs(alternate)
              ? List.of(
                  shown, entry(traits, "", --lastKey, List.of(shown), alternate.alternative()))
              : List.of(shown);
        });
  }

  private Note entry(Traits traits, String label, int key, List<Node> lemma, List<Node> readings) {
    String letter = label.isEmpty() ? nextLetter() : label;
    String words = shortened(Nodes.text(lemma));
    // An ODD may have written the lemma itself: then a bracket closes that never opened.
    boolean hasLemma = Nodes.text(readings).matches("(?s)(?:[^\\[\\]]|\\[[^]]*])*+].*");
    List<Node> content =
        new ArrayList<>(words.isEmpty() || hasLemma ? List.of() : List.of(new Text(words + "] ")));
    content.addAll(convert(readings));
    return new Note(traits, Note.Place.APPARATUS, letter, "", key, content);
  }

  private static String shortened(String lemma) {
    String[] words = lemma.split(" ");
    return words.length <= LONGEST_LEMMA ? lemma : words[0] + " … " + words[words.length - 1];
  }

  private static boolean differs(Alternate alternate) {
    boolean[] hasMore = {false};
    Nodes.forEach(
        alternate.alternative(),
        node -> hasMore[0] |= node instanceof Note || node instanceof Graphic);
    String other = Nodes.text(alternate.alternative());
    return hasMore[0] || (!other.isEmpty() && !other.equals(Nodes.text(alternate.content())));
  }

  private String nextLetter() {
    StringBuilder letters = new StringBuilder();
    for (int n = ++lastLetter; n > 0; n = (n - 1) / 26) {
      letters.insert(0, (char) ('a' + (n - 1) % 26));
    }
    return taken.contains(letters.toString()) ? nextLetter() : letters.toString();
  }
}
