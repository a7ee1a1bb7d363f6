package org.oddpress.outputs.internal.common;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.passes.OwnIds;

/**
 * On paper nothing pops up: what an alternate hides becomes a note that repeats the words it is
 * about, as an entry of the apparatus does. These notes are lettered, so that the edition's own
 * keep the numbers that they have on the web.
 */
public final class Alternatives {

  private static final int LONGEST_WORD = 40;

  private final Set<String> taken = new HashSet<>();

  /** They are counted downwards, so as to meet none of the keys that the flow has. */
  private int lastKey;

  private int lastLetter;

  private final OwnIds ids;

  private Alternatives(Flow flow) {
    ids = new OwnIds(flow.content());
  }

  public static Flow asNotes(Flow flow) {
    Alternatives alternatives = new Alternatives(flow);
    Nodes.forEach(
        flow.content(),
        node -> {
          if (node instanceof Note note) {
            alternatives.taken.add(note.label());
          }
        });
    return flow.withContent(alternatives.convert(flow.content()));
  }

  /** Whether a node is the lemma of the note that follows it. */
  public static boolean isLemma(Node node, Node next) {
    return next instanceof Note note
        && note.place() == Note.Place.APPARATUS
        && !(node instanceof Text)
        && !(node instanceof Note)
        && node.traits().sharesElementWith(note.traits());
  }

  /** Cuts a label such as "ab" to its last letter, which is enough within one page. */
  public static Note withShortLabel(Note note) {
    if (note.place() != Note.Place.APPARATUS || !note.label().matches("[a-z]+")) {
      return note;
    }
    String letter = note.label().substring(note.label().length() - 1);
    return new Note(note.traits(), note.place(), letter, "", note.key(), note.content());
  }

  private List<Node> convert(List<Node> nodes) {
    List<Node> rest = new ArrayList<>(nodes);
    List<Node> out = new ArrayList<>();
    for (int i = 0; i < rest.size(); i++) {
      Node node = rest.get(i);
      if (node instanceof Note note && note.place() == Note.Place.APPARATUS) {
        List<Node> lemma =
            i > 0 && isLemma(rest.get(i - 1), note) ? List.of(rest.get(i - 1)) : List.of();
        out.add(entry(note.traits(), note.label(), note.key(), lemma, note.content()));
      } else if (node instanceof Alternate alternate) {
        // A letter changed inside a word is cited with the whole word, and called after it.
        boolean isPart =
            differs(alternate)
                && !Nodes.text(alternate.alternative()).contains(" ")
                && !Nodes.text(alternate.content()).contains(" ");
        String before =
            isPart && i > 0 && rest.get(i - 1) instanceof Text text ? lastLetters(text.text()) : "";
        String after = "";
        if (isPart && i + 1 < rest.size() && rest.get(i + 1) instanceof Text text) {
          after =
              text.text()
                  .replaceFirst("(?s)[^\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}\\p{M}].*", "");
          rest.set(i + 1, new Text(text.text().substring(after.length())));
        }
        out.addAll(withNote(alternate, new Text(before), new Text(after)));
      } else {
        lastLetter =
            node instanceof Block block && block.kind() == Block.Kind.DOCUMENT ? 0 : lastLetter;
        out.add(node instanceof Text ? node : node.map(this::convert));
      }
    }
    return out;
  }

  private static String lastLetters(String text) {
    String end = text.substring(Math.max(0, text.length() - LONGEST_WORD));
    return end.replaceFirst("(?s).*[^\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}\\p{M}]", "");
  }

  private List<Node> withNote(Alternate alternate, Text before, Text after) {
    Node shown = new Inline(alternate.traits(), convert(alternate.content()));
    if (!differs(alternate)) {
      return List.of(shown);
    }
    lastKey = ids.nextKey(lastKey, -1);
    Traits origin = alternate.traits().origin();
    List<Node> readings =
        Stream.of(List.<Node>of(before), alternate.alternative(), List.<Node>of(after))
            .flatMap(List::stream)
            .toList();
    return List.of(
        new Inline(origin, List.of(shown, after)),
        entry(
            origin.withLanguage(alternate.traits().language()).withRole(Role.ALTERNATIVE),
            "",
            lastKey,
            List.of(before, shown, after),
            readings));
  }

  private Note entry(Traits traits, String label, int key, List<Node> lemma, List<Node> readings) {
    String letter = label.isEmpty() ? nextLetter() : label;
    return new Note(
        traits, Note.Place.APPARATUS, letter, "", key, Lemmas.before(lemma, convert(readings)));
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
