package org.oddpress.outputs.internal.book;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.facts.FactMarks;
import org.oddpress.engine.internal.passes.TableOfContents;
import org.oddpress.outputs.internal.common.Alphabet;

/** Makes the indexes of a book from the names that the engine has marked in it. */
public final class Indexes {
  /** The attribute of the block that holds the entries of an index. It names the register. */
  public static final String REGISTER = "data-op-register";

  private static final Map<String, String> TITLES =
      Map.of(
          "person",
          "listPerson",
          "place",
          "listPlace",
          "org",
          "listOrg",
          "work",
          "site-works",
          "term",
          "list-of-index");

  private final Flow flow;
  private final Alphabet alphabet;
  private final Locators locators;
  private final Map<String, FactMarks.Name> listed = new HashMap<>();
  private final Map<String, Entry> registers = new HashMap<>();
  private int documents;
  private int mentions;

  /** The headings under which each anchor is entered, where another program makes the index. */
  private final Map<String, Entered> entered = new HashMap<>();

  /** What an index says of where a name is mentioned. */
  private enum Locators {
    EACH_MENTION,
    EACH_DOCUMENT,
    NONE
  }

  /** A heading as an index shows it, and the words by which it is sorted. */
  public record Term(String words, String sort) {}

  /** The place of a mention in an index: its heading, after those that it is a subentry of. */
  public record Entered(String register, List<Term> terms) {}

  /** A flow whose indexes have no locators, and the entry of each anchor by its id. */
  public record Unlocated(Flow flow, Map<String, Entered> entries) {}

  /** The anchor of a mention, and the number of its document. */
  private record Place(String anchor, int document) {}

  /** A heading of an index, or a whole index. */
  private static final class Entry {
    final Map<String, Entry> subentries = new LinkedHashMap<>();
    final List<FactMarks.Name> names = new ArrayList<>();

    /** The mentions, by their numbers in the book. */
    final Map<Integer, Place> places = new TreeMap<>();

    Entry subentry(String identity, FactMarks.Name name) {
      Entry entry = subentries.computeIfAbsent(identity, unused -> new Entry());
      entry.names.add(name);
      return entry;
    }

    /**
     * The name that it is mentioned by most. One with a capital wins over "he" or "your brother".
     */
    FactMarks.Name name() {
      Map<String, Long> counts =
          names.stream()
              .collect(Collectors.groupingBy(FactMarks.Name::words, Collectors.counting()));
      return Collections.max(
          names,
          Comparator.<FactMarks.Name, Boolean>comparing(
                  name -> !Character.isLowerCase(name.words().codePointAt(0)))
              .thenComparing(name -> counts.getOrDefault(name.words(), 0L))
              .thenComparing(name -> name.words().length()));
    }
  }

  private Indexes(Flow flow, Locators locators) {
    this.flow = flow;
    this.locators = locators;
    alphabet = new Alphabet(flow.language());
    for (String written : flow.metadata().getOrDefault(FactMarks.ENTRIES, List.of())) {
      FactMarks.Name name = FactMarks.Name.read(written);
      if (!name.words().isEmpty()) {
        listed.putIfAbsent(name.key(), name);
        listed.putIfAbsent(name.key() + " " + name.words(), name);
      }
    }
  }

  /**
   * Puts the indexes before the colophon.
   *
   * @param hasPages whether each mention is listed, for print to turn into its page; else each
   *     document is
   */
  public static Flow add(Flow flow, boolean hasPages) {
    return wanted(flow).isEmpty()
        ? flow
        : new Indexes(flow, hasPages ? Locators.EACH_MENTION : Locators.EACH_DOCUMENT).added();
  }

  /** The same for Word and LaTeX, which find the pages themselves. */
  public static Unlocated addUnlocated(Flow flow) {
    if (wanted(flow).isEmpty()) {
      return new Unlocated(flow, Map.of());
    }
    Indexes indexes = new Indexes(flow, Locators.NONE);
    return new Unlocated(indexes.added(), indexes.entered);
  }

  private static List<String> wanted(Flow flow) {
    return flow.metadata().getOrDefault(FactMarks.INDEXES, List.of());
  }

  private Flow added() {
    List<Node> content = collect(flow.content());
    List<Node> made =
        wanted(flow).stream().filter(registers::containsKey).map(this::index).toList();
    List<Node> whole = beforeColophon(content, made);
    return flow.withContent(
        Branch.rewrite(
            whole,
            Branch.Kind.CONTENTS,
            node ->
                List.of(
                    node instanceof Contents contents
                        ? new Contents(
                            contents.traits(),
                            contents.depth(),
                            TableOfContents.of(whole, contents.depth()))
                        : node)));
  }

  private static List<Node> beforeColophon(List<Node> content, List<Node> added) {
    List<Node> all = new ArrayList<>(content);
    int last = all.size() - 1;
    while (last >= 0 && Nodes.isBlank(all.subList(last, last + 1))) {
      last--;
    }
    if (last >= 0 && all.get(last) instanceof Block block && block.kind() == Block.Kind.DOCUMENT) {
      all.set(last, block.map(inner -> beforeColophon(inner, added)));
    } else {
      all.addAll(last >= 0 && all.get(last).traits().has(Role.COLOPHON) ? last : all.size(), added);
    }
    return all;
  }

  /** Enters the mentions, and leaves only their anchors. */
  private List<Node> collect(List<Node> nodes) {
    return Branch.replace(
        nodes,
        Branch.Kind.ID,
        node -> {
          String mention = node.traits().attributes().get(FactMarks.MENTION);
          if (mention != null) {
            enter(FactMarks.Name.read(mention), node.traits().id());
            return List.of(node.withTraits(node.traits().withAttributes(Map.of())));
          }
          documents += node instanceof Block block && block.kind() == Block.Kind.DOCUMENT ? 1 : 0;
          return List.of(node.map(this::collect));
        });
  }

  private void enter(FactMarks.Name mention, String anchor) {
    FactMarks.Name name =
        mention.key().isEmpty() ? mention : listed.getOrDefault(mention.key(), mention);
    // "He", "the town" or a bare number is of no use to an index unless it says who is meant.
    if (name.key().isEmpty()
        && !name.register().equals("term")
        && Character.isLowerCase(name.words().codePointAt(0))) {
      return;
    }
    if (!listed.containsKey(name.key()) && Fact.isBareNumber(name.register(), name.words())) {
      return;
    }
    Entry entry = registers.computeIfAbsent(name.register(), unused -> new Entry());
    for (String term : mention.under()) {
      entry =
          entry.subentry(
              " " + term.toLowerCase(Locale.ROOT), new FactMarks.Name("", "", term, "", List.of()));
    }
    String identity =
        name.key().isEmpty() ? " " + name.words().toLowerCase(Locale.ROOT) : name.key();
    // The first document is the book itself.
    entry.subentry(identity, name).places.put(mentions++, new Place(anchor, documents - 1));
  }

  private Node index(String register) {
    Node heading =
        new Heading(
            Traits.NONE.withId("op-index-" + register),
            2,
            true,
            List.of(new Text(flow.word(requireNonNull(TITLES.get(register))))));
    Traits traits = Traits.NONE.withClass("op-index-entries");
    Node entries =
        new Block(
            locators == Locators.NONE ? traits.withAttribute(REGISTER, register) : traits,
            Block.Kind.DIVISION,
            List.of(
                list(requireNonNull(registers.get(register)), new Entered(register, List.of()))));
    return new Block(
        Traits.NONE.withClass("op-index").withRole(Role.UNCOUNTED),
        Block.Kind.SECTION,
        List.of(heading, entries));
  }

  private Node list(Entry parent, Entered above) {
    List<Map.Entry<FactMarks.Name, Entry>> entries = new ArrayList<>();
    // Keys that no list explains say nothing to a reader, so headings that read the same are one.
    Map<String, Entry> unlisted = new HashMap<>();
    Map<Entry, FactMarks.Name> names = new HashMap<>();
    Map<String, Set<Entry>> listedByWords = new HashMap<>();
    for (Entry entry : parent.subentries.values()) {
      FactMarks.Name name = entry.name();
      names.put(entry, name);
      if (!name.key().isEmpty() && listed.containsKey(name.key())) {
        for (String words : List.of(name.words(), Fact.asFiled(name.words(), name.sort()))) {
          listedByWords.computeIfAbsent(words, unused -> new HashSet<>()).add(entry);
        }
      }
    }
    for (Entry entry : parent.subentries.values()) {
      FactMarks.Name name = requireNonNull(names.get(entry));
      // A name with no key is taken for the one entry that has its words, as written or as filed.
      Set<Entry> namesakes =
          listedByWords.getOrDefault(
              name.words(),
              listedByWords.getOrDefault(Fact.asFiled(name.words(), name.sort()), Set.of()));
      if (namesakes.size() == 1
          && entry.subentries.isEmpty()
          && name.key().isEmpty()
          && Fact.isTelling(name.register(), name.words())) {
        namesakes.iterator().next().places.putAll(entry.places);
        continue;
      }
      boolean mayMerge = !listed.containsKey(name.key()) && entry.subentries.isEmpty();
      Entry same = mayMerge ? unlisted.putIfAbsent(name.words(), entry) : null;
      if (same == null) {
        entries.add(Map.entry(name, entry));
      } else {
        same.places.putAll(entry.places);
      }
    }
    entries.sort(
        Comparator.comparing(
            entry ->
                entry.getKey().sort().isEmpty() ? entry.getKey().words() : entry.getKey().sort(),
            alphabet.order()));
    return new ItemList(
        Traits.NONE,
        ItemList.Style.UNMARKED,
        entries.stream().map(entry -> item(entry.getKey(), entry.getValue(), above)).toList());
  }

  private Node item(FactMarks.Name name, Entry entry, Entered above) {
    String words = Fact.asFiled(name.words(), name.sort());
    List<Term> terms = new ArrayList<>(above.terms());
    terms.add(new Term(words, name.sort().isEmpty() ? words : name.sort()));
    Entered own = new Entered(above.register(), terms);
    List<Node> content = new ArrayList<>(List.of(new Text(words)));
    Set<Integer> labels = new HashSet<>();
    boolean isByDocument = documents > 1 && locators == Locators.EACH_DOCUMENT;
    for (Place place : entry.places.values()) {
      String anchor = place.anchor;
      int label = isByDocument ? place.document : labels.size() + 1;
      if (locators == Locators.NONE) {
        entered.put(anchor, own);
      } else if (labels.add(label)) {
        content.add(new Text(", "));
        content.add(
            new Link(
                Traits.NONE.withRole(Role.LOCATOR),
                "#" + anchor,
                List.of(new Text(String.valueOf(label)))));
      }
    }
    if (!entry.subentries.isEmpty()) {
      content.add(list(entry, own));
    }
    return new ListItem(Traits.NONE, List.of(), content);
  }
}
