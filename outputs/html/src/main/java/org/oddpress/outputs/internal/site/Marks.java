package org.oddpress.outputs.internal.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Row;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.passes.OwnIds;

/**
 * Marks what facts are about in a document's text: it gives ids to passages and mentions, links
 * names to the registers, and ties the text to its pictures. Later versions of the text get the ids
 * of the first, so that a reader can keep the place.
 */
final class Marks {
  /** On a name's link: the number of its mention. {@link LateParts} fills in the address. */
  static final String MENTION = "data-mention";

  /** A fact, and the id of the node that shows its element. */
  record Placed(Fact fact, String id) {}

  final List<Placed> mentions = new ArrayList<>();
  final List<Placed> headwords = new ArrayList<>();

  /** The id for each number or headword. The first passage to have one keeps it. */
  final Map<String, String> references = new LinkedHashMap<>();

  /** The nodes that show entries of lists, by their elements. */
  final Map<Long, Node> entries = new HashMap<>();

  private final Facts facts;
  private final Facsimiles facsimiles;
  private final OwnIds ownIds;
  private final Set<String> taken = new HashSet<>();
  private final Map<Long, String> ids = new HashMap<>();
  private final Map<Long, String> cited = new HashMap<>();
  private final Map<Long, Integer> mentionNumbers = new HashMap<>();
  private final Set<Long> seen = new HashSet<>();
  private boolean isFirst = true;
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  Marks(List<Node> content, Facts facts, Facsimiles facsimiles) {
    this.facts = facts;
    this.facsimiles = facsimiles;
    this.ownIds = new OwnIds(content);
    Branch.forEach(content, Branch.Kind.ID, node -> taken.add(node.traits().id()));
  }

  boolean isMadeUp(String id) {
    return ownIds.isMadeUp(id);
  }

  /** Marks one version of the text. */
  List<Node> apply(List<Node> content) {
    seen.clear();
    List<Node> marked = marked(content, false);
    isFirst = false;
    return marked;
  }

  /** What is apart stands in the title or the colophon, and not in the text. */
  private List<Node> marked(List<Node> nodes, boolean isApart) {
    Branch branch = Branch.of(nodes);
    Branch.Builder result = null;
    int copied = 0;
    for (int i = 0; i < branch.size(); i++) {
      Node node = branch.get(i);
      Node marked = node instanceof Text ? node : marked(node, isApart);
      if (marked != node) {
        result =
            (result == null ? new Branch.Builder(branch.size()) : result).copy(branch, copied, i);
        result.add(marked);
        copied = i + 1;
      }
    }
    return result == null ? nodes : result.copy(branch, copied, branch.size()).build();
  }

  private Node marked(Node node, boolean isApart) {
    long element = node.traits().element().id();
    if (node instanceof Inline inline && isUnconcerned(inline)) {
      List<Node> content = marked(inline.content(), isApart);
      return content == inline.content() ? node : new Inline(inline.traits(), content);
    }
    boolean opensElement = element != 0 && seen.add(element);
    List<Fact> own = opensElement ? facts.about(node) : List.of();
    Traits traits = Facsimiles.unmarked(node.traits());
    if (opensElement) {
      traits = facsimiles.marked(cite(traits, own));
    }
    List<Node> formerId = new ArrayList<>(0);
    List<Fact> named = own.isEmpty() ? own : own.stream().filter(Marks::isMention).toList();
    if (traits.id().isEmpty() && (!named.isEmpty() || isPassage(node))) {
      // Names of persons and places in the text share their numbers with the passages, as released
      // addresses have them.
      boolean isInSeries =
          isPassage(node)
              || (!isApart && Set.of("person", "place").contains(named.get(0).text("register")));
      traits = traits.withId(idFor(opensElement ? element : 0, isInSeries ? "op-" : "op-name-"));
    } else if (node.traits().id().isEmpty() && node instanceof Block && isPassage(node)) {
      formerId.add(new Anchor(Traits.NONE.withId(idFor(element, "op-"))));
    }
    if (isFirst && !named.isEmpty()) {
      mentionNumbers.put(element, mentions.size());
      for (Fact fact : named) {
        mentions.add(new Placed(fact, traits.id()));
      }
    }
    boolean holdsApart = isApart || traits.has(Role.TITLE_BLOCK) || traits.has(Role.COLOPHON);
    Node marked =
        node instanceof Alternate alternate
            ? new Alternate(
                traits, marked(alternate.content(), holdsApart), alternate.alternative())
            : node.rebuild(traits, branch -> marked(branch, holdsApart));
    if (!formerId.isEmpty()) {
      marked = marked.map(branch -> Stream.concat(formerId.stream(), branch.stream()).toList());
    }
    if (isFirst && opensElement && facts.has(node, Fact.Kind.ENTRY)) {
      entries.put(element, marked);
    }
    Integer mention = named.isEmpty() ? null : mentionNumbers.get(element);
    if (mention != null) {
      return linked(marked, named.get(0), mention);
    }
    String passage = cited.get(element);
    boolean isItsNumber = !opensElement && node instanceof Inline && traits.has(Role.NUMBER);
    return passage != null && isItsNumber
        ? new Link(traits.withClass("op-passage-link"), "#" + passage, marked.content())
        : marked;
  }

  /** Most phrases have nothing to be marked, and only their content is looked at. */
  private boolean isUnconcerned(Inline phrase) {
    Traits traits = phrase.traits();
    return traits.attributes().isEmpty()
        && !traits.has(Role.TITLE_BLOCK)
        && !traits.has(Role.COLOPHON)
        && facts.about(phrase).isEmpty()
        && !facsimiles.hasZones();
  }

  /** One with no register may yet turn out to have an entry in another document. */
  private static boolean isMention(Fact fact) {
    return fact.kind() == Fact.Kind.MENTION
        && !(fact.text("register").isEmpty() ? fact.text("key") : fact.value()).isEmpty();
  }

  private static boolean isPassage(Node node) {
    return (node instanceof Block || node instanceof ListItem || node instanceof Row)
        && node.content().stream().noneMatch(Block.class::isInstance);
  }

  /** An element has the same id in every version. The element 0 gets a new one each time. */
  private String idFor(long element, String beginning) {
    String id = ids.get(element);
    if (id == null) {
      lastNumbers.put(beginning, ownIds.next(beginning, lastNumbers.getOrDefault(beginning, 0)));
      id = beginning + lastNumbers.get(beginning);
      if (element != 0) {
        ids.put(element, id);
      }
    }
    return id;
  }

  /**
   * A passage that is cited by a number or a headword has that for its id, unless it has one of its
   * own.
   */
  private Traits cite(Traits traits, List<Fact> own) {
    for (Fact fact : own) {
      boolean isHeadword = fact.kind() == Fact.Kind.HEADWORD;
      if ((isHeadword || fact.kind() == Fact.Kind.PASSAGE) && !fact.value().isEmpty()) {
        String id = cited.get(fact.element());
        if (id == null && (isHeadword || !references.containsKey(fact.value()))) {
          id = traits.id().isEmpty() ? freeId(fact.value()) : traits.id();
          cited.put(fact.element(), id);
          references.putIfAbsent(fact.value(), id);
          if (isHeadword && isFirst) {
            headwords.add(new Placed(fact, id));
          }
        }
        if (id != null) {
          return traits
              .withId(traits.id().isEmpty() ? id : traits.id())
              .withAttribute("data-passage", fact.value());
        }
      }
    }
    return traits;
  }

  private String freeId(String reference) {
    String stem = reference.replaceAll("[\\s%#]+", "_").replaceFirst("^op-", "_op-");
    String id = stem;
    for (int i = 2; !taken.add(id); i++) {
      id = stem + "-" + i;
    }
    return id;
  }

  /** A name leads to its entry, unless the ODD has made it lead somewhere else. */
  private static Node linked(Node node, Fact fact, int number) {
    String self = "#" + node.traits().id();
    Traits traits =
        node.traits().withClass("op-mention").withAttribute(MENTION, String.valueOf(number));
    if (node instanceof Link link) {
      boolean leadsToEntry =
          link.uri().contains("#")
              || fact.all("link").contains(link.uri())
              || isRoute(link.uri(), fact);
      return leadsToEntry && !fact.text("register").isEmpty()
          ? new Link(traits, self, link.content())
          : node;
    }
    if (node instanceof Alternate alternate) {
      Traits ofLink =
          Traits.NONE.withClass("op-as-block").withAttribute(MENTION, String.valueOf(number));
      List<Node> popUp = new ArrayList<>(alternate.alternative());
      popUp.add(new Link(ofLink, self, List.of(new Text("→ " + fact.value()))));
      return new Alternate(node.traits().withClass("op-mention"), alternate.content(), popUp);
    }
    boolean canBeLink =
        node instanceof Inline
            && !Nodes.text(node.content()).isEmpty()
            && !holdsLinks(node.content());
    return canBeLink ? new Link(traits, self, node.content()) : node;
  }

  /** Whether an address is that of the entry's page on an application's server. */
  private static boolean isRoute(String address, Fact mention) {
    String key = mention.text("key").replaceFirst(".*[#/]", "");
    return !Uris.isAbsolute(address) && !key.isEmpty() && address.contains(key);
  }

  private static boolean holdsLinks(List<Node> nodes) {
    return nodes.stream()
        .anyMatch(
            node -> node instanceof Link || Nodes.isBlock(node) || holdsLinks(node.content()));
  }
}
