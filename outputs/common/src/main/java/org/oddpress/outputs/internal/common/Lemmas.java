package org.oddpress.outputs.internal.common;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;

/** How an entry of the apparatus quotes the words that it is about. */
public final class Lemmas {
  /** What stands between a lemma and its readings. */
  public static final String BRACKET = "] ";

  private static final int MOST_WORDS = 5;

  /** An ODD may have written the lemma itself: then a bracket closes that never opened. */
  private static final Pattern HAS_LEMMA = Pattern.compile("(?s)(?:[^\\[\\]]|\\[[^]]*])*+].*");

  private Lemmas() {}

  /** The entry: the lemma with its bracket, and the readings. */
  public static List<Node> before(List<Node> lemma, List<Node> readings) {
    String words =
        shortened(
            Nodes.text(
                Nodes.rewrite(
                    lemma, node -> node.traits().has(Role.NUMBER) ? List.of() : List.of(node))));
    if (words.isEmpty() || HAS_LEMMA.matcher(Nodes.text(readings)).matches()) {
      return readings;
    }
    return Stream.concat(Stream.of(new Text(words + BRACKET)), readings.stream()).toList();
  }

  /** The lemma of an entry, if its first node is that with its bracket. */
  public static Optional<String> quotedIn(List<Node> entry) {
    if (!entry.isEmpty() && entry.get(0) instanceof Text first && first.text().endsWith(BRACKET)) {
      return Optional.of(first.text().substring(0, first.text().length() - BRACKET.length()));
    }
    return Optional.empty();
  }

  private static String shortened(String lemma) {
    String[] words = lemma.split(" ");
    return words.length <= MOST_WORDS ? lemma : words[0] + " … " + words[words.length - 1];
  }
}
