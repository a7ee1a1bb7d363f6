package org.oddpress.engine.internal.facts;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Cell;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Row;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/**
 * Writes into a flow the facts that a book needs: passages and headwords for its running heads, and
 * names for its indexes.
 */
public final class FactMarks {
  /** The attribute that holds the number by which a node is cited. */
  public static final String PASSAGE = "data-op-passage";

  public static final String HEADWORD = "data-op-headword";

  /** The attribute of an anchor that stands before a mention. It holds a {@link Name}. */
  public static final String MENTION = "data-op-mention";

  /** The key of the metadata that holds a {@link Name} for each entry of a list. */
  public static final String ENTRIES = "op-entries";

  /** The key of the metadata that names the registers which get an index. */
  public static final String INDEXES = "op-indexes";

  /**
   * A person, a place or the like.
   *
   * @param under the terms that it is a subentry of, the outermost first
   */
  public record Name(String register, String key, String words, String sort, List<String> under) {
    private static Name of(Fact fact, String key) {
      return new Name(
          fact.text("register"), key, fact.value(), fact.text("sort"), fact.all("under"));
    }

    /** A fact's strings have no tabs. */
    private String written() {
      return String.join("\t", register, key, words, sort)
          + under.stream().map(term -> "\t" + term).collect(joining());
    }

    public static Name read(String written) {
      List<String> parts = List.of(written.split("\t", -1));
      return new Name(
          parts.get(0), parts.get(1), parts.get(2), parts.get(3), parts.subList(4, parts.size()));
    }
  }

  private final Map<Long, List<Fact>> byElement = new HashMap<>();
  private int mentions;

  private FactMarks() {}

  /** Marks the first node that each element has given. */
  public static List<Node> apply(List<Node> content, List<Fact> facts) {
    FactMarks marks = new FactMarks();
    facts.forEach(
        fact ->
            marks.byElement.computeIfAbsent(fact.element(), unused -> new ArrayList<>()).add(fact));
    return marks.mark(content);
  }

  public static List<String> entries(List<Fact> facts) {
    return facts.stream()
        .filter(fact -> fact.kind() == Fact.Kind.ENTRY)
        .flatMap(fact -> fact.all("key").stream().map(key -> Name.of(fact, key).written()))
        .distinct()
        .toList();
  }

  private List<Node> mark(List<Node> nodes) {
    return Nodes.replace(
        nodes,
        node ->
            node instanceof Text || node.traits().has(Role.COLOPHON)
                ? List.of(node)
                : marked(node));
  }

  private List<Node> marked(Node node) {
    List<Node> result = new ArrayList<>();
    Traits traits = node.traits();
    for (Fact fact : requireNonNullElse(byElement.remove(traits.element().id()), List.<Fact>of())) {
      // A line that has only a letter, as a quarter of a stanza may, names no passage.
      boolean isLettered =
          fact.kind() == Fact.Kind.PASSAGE
              && traits.has(Role.VERSE_LINE)
              && fact.value().matches("(.*\\.)?\\p{L}+");
      if (fact.value().isEmpty() || isLettered) {
        continue;
      }
      if (fact.kind() != Fact.Kind.MENTION) {
        traits =
            traits.withAttribute(
                fact.kind() == Fact.Kind.PASSAGE ? PASSAGE : HEADWORD, fact.value());
      } else if (!(node instanceof ListItem || node instanceof Row || node instanceof Cell)) {
        result.add(
            new Anchor(
                Traits.NONE
                    .withId("op-mention-" + ++mentions)
                    .withAttribute(MENTION, Name.of(fact, fact.text("key")).written())));
      }
    }
    result.add((traits == node.traits() ? node : node.withTraits(traits)).map(this::mark));
    return result;
  }
}
