package org.oddpress.engine.internal.walk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmArray;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.passes.Slices;
import org.oddpress.engine.internal.passes.TableOfContents;
import org.oddpress.engine.internal.xml.Positions;

/**
 * The behaviour {@code align}. It sets versions of a text side by side, in rows that begin at
 * corresponding passages, at the place of the first version.
 */
final class Alignment {
  /** The elements that are versions of one another. */
  private final Sets versions = new Sets();

  /** The elements inside them that correspond. */
  private final Sets passages = new Sets();

  private final Map<Long, String> languages = new HashMap<>();

  /** Ids of elements in sets, which are merged when they have a member in common. */
  private static final class Sets {
    final Map<Long, Long> parents = new HashMap<>();

    void join(List<Long> elements) {
      for (long element : elements) {
        parents.putIfAbsent(element, element);
        parents.put(setOf(element), setOf(elements.get(0)));
      }
    }

    boolean has(Node node) {
      return parents.containsKey(node.traits().element().id());
    }

    /** The member that stands for the whole set. */
    long setOf(long member) {
      long at = member;
      while (parents.getOrDefault(at, at) != at) {
        at = parents.getOrDefault(at, at);
      }
      return at;
    }
  }

  private static long id(XdmNode element) {
    return Positions.identify(element).id();
  }

  List<Node> announce(ModelCall call) {
    for (List<XdmNode> group : arrays(call.value("versions"))) {
      versions.join(group.stream().map(Alignment::id).toList());
      group.forEach(version -> languages.put(id(version), call.walk.source.languageAt(version)));
    }
    announcePassages(call);
    return List.of();
  }

  boolean hasPassages() {
    return !passages.parents.isEmpty();
  }

  void announcePassages(ModelCall call) {
    arrays(call.value("passages"))
        .forEach(group -> correspond(group.stream().map(Alignment::id).toList()));
  }

  void correspond(List<Long> elements) {
    passages.join(elements.stream().filter(element -> element != 0).toList());
  }

  private static List<List<XdmNode>> arrays(XdmValue value) {
    List<List<XdmNode>> arrays = new ArrayList<>();
    for (XdmItem item : value) {
      if (item instanceof XdmArray array) {
        arrays.add(
            array.asList().stream()
                .flatMap(XdmValue::stream)
                .filter(member -> member instanceof XdmNode node && id(node) != 0)
                .map(XdmNode.class::cast)
                .toList());
      }
    }
    return arrays;
  }

  List<Node> apply(List<Node> content) {
    if (languages.isEmpty()) {
      return content;
    }
    Map<Long, List<Node>> groups = new LinkedHashMap<>();
    collect(content, groups, new HashSet<>());
    IdentityHashMap<Node, List<Node>> replacements = new IdentityHashMap<>();
    for (List<Node> group : groups.values()) {
      if (group.size() > 1) {
        group.forEach(version -> replacements.put(version, List.of()));
        replacements.put(group.get(0), rows(group));
      }
    }
    return replaced(content, replacements);
  }

  private void collect(List<Node> nodes, Map<Long, List<Node>> groups, Set<Long> seen) {
    for (Node node : nodes) {
      long element = node.traits().element().id();
      if (node instanceof Block && versions.has(node) && seen.add(element)) {
        groups.computeIfAbsent(versions.setOf(element), unused -> new ArrayList<>()).add(node);
      } else if (Slices.canBeCut(node)) {
        collect(node.content(), groups, seen);
      }
    }
  }

  private static List<Node> replaced(
      List<Node> nodes, IdentityHashMap<Node, List<Node>> replacements) {
    return Nodes.replace(
        nodes,
        node -> {
          List<Node> replacement = replacements.get(node);
          return replacement != null
              ? replacement
              : List.of(node.map(branch -> replaced(branch, replacements)));
        });
  }

  /** The points of one version at which a row can begin. */
  private final class Starts {
    final List<Node> nodes = new ArrayList<>();

    /** For each set of corresponding passages, the index of its point. */
    final Map<Long, Integer> bySet = new LinkedHashMap<>();

    /** The opener is the outermost node that begins with these, if no words have come since. */
    void find(List<Node> content, @Nullable Node opener) {
      Node outer = opener;
      for (Node node : content) {
        Node start = outer != null ? outer : node;
        if (passages.has(node)) {
          note(passages.setOf(node.traits().element().id()), start);
        }
        if (Slices.canBeCut(node)) {
          find(node.content(), start);
        }
        if (node.traits().has(Role.NUMBER)
            || node instanceof Break
            || Nodes.isBlank(List.of(node))) {
          // A number or a page break stays with what follows it.
          outer = node instanceof Text ? outer : start;
        } else {
          outer = null;
        }
      }
    }

    @SuppressWarnings("ReferenceEquality") // Two passages may be equal.
    private void note(long set, Node start) {
      if (!bySet.containsKey(set)) {
        if (nodes.isEmpty() || nodes.get(nodes.size() - 1) != start) {
          nodes.add(start);
        }
        bySet.put(set, nodes.size() - 1);
      }
    }
  }

  List<Node> rows(List<Node> group) {
    Starts first = new Starts();
    first.find(group.subList(0, 1), null);
    // For each version, its cuts by the first version's points.
    List<SortedMap<Integer, Node>> cuts = new ArrayList<>(List.of(new TreeMap<>()));
    for (Node version : group.subList(1, group.size())) {
      Starts own = new Starts();
      own.find(List.of(version), null);
      SortedMap<Integer, Node> matched = matched(first, own);
      matched.keySet().forEach(point -> cuts.get(0).put(point, first.nodes.get(point)));
      cuts.add(matched);
    }
    List<Integer> points = new ArrayList<>(List.of(-1));
    points.addAll(cuts.get(0).keySet());
    List<List<Block>> columns = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      columns.add(cells(group.get(i), cuts.get(i), points, i == 0));
    }
    List<Node> rows = new ArrayList<>();
    for (int row = 0; row < points.size(); row++) {
      List<Block> cells = new ArrayList<>();
      for (List<Block> column : columns) {
        cells.add(column.get(row));
      }
      if (cells.stream().anyMatch(cell -> !cell.content().isEmpty())) {
        rows.add(Slices.row("op-parallel", cells));
      }
    }
    return rows;
  }

  /** A cell for each point. One at which this version has no cut is empty. */
  private List<Block> cells(
      Node version, SortedMap<Integer, Node> cuts, List<Integer> points, boolean isFirst) {
    Set<Node> before = Slices.noCuts();
    before.addAll(cuts.values());
    Iterator<List<Node>> pieces = Slices.of(List.of(version), before).iterator();
    Traits traits =
        Traits.NONE.withLanguage(
            languages.getOrDefault(version.traits().element().id(), version.traits().language()));
    List<Block> cells = new ArrayList<>();
    for (int point : points) {
      List<Node> piece = point < 0 || cuts.containsKey(point) ? pieces.next() : List.of();
      cells.add(
          new Block(
              traits, Block.Kind.DIVISION, isFirst ? piece : TableOfContents.unlisted(piece)));
    }
    // A node that a rule has rendered twice is cut twice.
    while (pieces.hasNext()) {
      Block last = cells.remove(cells.size() - 1);
      cells.add(
          new Block(
              traits,
              last.kind(),
              Stream.concat(last.content().stream(), pieces.next().stream()).toList()));
    }
    return cells;
  }

  private record Match(int first, int other, @Nullable Match before) {}

  /** As many corresponding points as stand in the same order in both versions. */
  private static SortedMap<Integer, Node> matched(Starts first, Starts other) {
    // The best runs so far, by the point of the other version at which they end.
    TreeMap<Integer, Match> runs = new TreeMap<>();
    int last = -1;
    for (Map.Entry<Long, Integer> point : first.bySet.entrySet()) {
      Integer partner = other.bySet.get(point.getKey());
      if (partner != null && point.getValue() > last && !runs.containsKey(partner)) {
        last = point.getValue();
        Map.Entry<Integer, Match> shorter = runs.lowerEntry(partner);
        Optional.ofNullable(runs.higherKey(partner)).ifPresent(runs::remove);
        runs.put(partner, new Match(last, partner, shorter == null ? null : shorter.getValue()));
      }
    }
    SortedMap<Integer, Node> cuts = new TreeMap<>();
    for (Match match = runs.isEmpty() ? null : runs.lastEntry().getValue();
        match != null;
        match = match.before()) {
      cuts.put(match.first(), other.nodes.get(match.other()));
    }
    return cuts;
  }
}
