package org.oddpress.outputs.internal.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/**
 * Makes one colophon of what most documents say alike in theirs. Whatever else a document says of
 * itself stays with it.
 */
final class Colophons {
  /** Items with no label, such as persons, are left out if they differ more often than this. */
  private static final int MOST_VERSIONS = 3;

  private static final String NO_LABEL = "";

  /** The label of some fields, and the words of each. */
  private record Version(String label, List<String> values) {
    static Version of(String label, List<ListItem> fields) {
      return new Version(label, fields.stream().map(field -> Nodes.text(field.content())).toList());
    }
  }

  /** How many colophons have each version, how many each label, and how many there are. */
  private final Map<Version, Integer> counts = new HashMap<>();

  private final Map<String, Integer> countsOfLabels = new HashMap<>();
  private int total;

  private final Map<Version, List<ListItem>> taken = new LinkedHashMap<>();
  private @Nullable Node first;

  Colophons(List<Flow> members) {
    for (Flow member : members) {
      Nodes.forEach(
          member.content(),
          node -> {
            if (node.traits().has(Role.COLOPHON)) {
              count(node);
            }
          });
    }
  }

  private void count(Node colophon) {
    total++;
    fieldsOf(colophon)
        .forEach(
            (label, fields) -> {
              counts.merge(Version.of(label, fields), 1, Integer::sum);
              countsOfLabels.merge(label, 1, Integer::sum);
            });
  }

  /** A document that says otherwise will say so itself, but one that is silent cannot. */
  private boolean holdsForBook(Version version) {
    int silent = total - countsOfLabels.getOrDefault(version.label, 0);
    return 2 * counts.getOrDefault(version, 0) > total && 10 * silent <= total;
  }

  /** Takes what is the book's from a document's colophon, and gives the rest in small type. */
  List<Node> takeFrom(Node colophon) {
    first = first == null ? colophon : first;
    List<Node> own = new ArrayList<>();
    fieldsOf(colophon)
        .forEach(
            (label, fields) -> {
              Version version = Version.of(label, fields);
              if (label.equals(NO_LABEL) || holdsForBook(version)) {
                taken.putIfAbsent(version, fields);
              } else {
                own.addAll(withOneLabel(fields));
              }
            });
    if (own.isEmpty()) {
      return List.of();
    }
    return List.of(
        new Block(
            Traits.NONE.withClass("op-provenance").withRole(Role.UNCOUNTED),
            Block.Kind.DIVISION,
            List.of(new ItemList(Traits.NONE, ItemList.Style.UNMARKED, own))));
  }

  /** The book's colophon, once those of all documents have been taken from. */
  List<Node> merged() {
    Node model = first;
    if (model == null) {
      return List.of();
    }
    if (counts.isEmpty()) {
      return List.of(model);
    }
    boolean hasFewLists =
        taken.keySet().stream().filter(version -> version.label.equals(NO_LABEL)).count()
            <= MOST_VERSIONS;
    List<Node> fields = new ArrayList<>();
    Set<String> listed = new HashSet<>();
    taken.forEach(
        (version, items) -> {
          if (!version.label.equals(NO_LABEL)) {
            fields.addAll(withOneLabel(items));
          } else if (hasFewLists) {
            items.stream()
                .filter(item -> listed.add(Nodes.text(item.content())))
                .forEach(fields::add);
          }
        });
    List<Node> content =
        new ArrayList<>(model.content().stream().filter(Heading.class::isInstance).toList());
    content.add(new ItemList(Traits.NONE, ItemList.Style.UNMARKED, fields));
    return fields.isEmpty() ? List.of() : List.of(model.rebuild(model.traits(), unused -> content));
  }

  private static List<ListItem> withOneLabel(List<ListItem> fields) {
    Map<String, ListItem> byText = new LinkedHashMap<>();
    fields.forEach(field -> byText.putIfAbsent(Nodes.text(field.content()), field));
    List<ListItem> different = List.copyOf(byText.values());
    return different.size() == 1 ? different : List.of(joined(different));
  }

  /** Fields with the same label as one. Each value keeps its id and its language. */
  private static ListItem joined(List<ListItem> fields) {
    boolean hasBlocks =
        fields.stream().flatMap(field -> field.content().stream()).anyMatch(Nodes::isBlock);
    List<Node> values = new ArrayList<>();
    for (ListItem field : fields) {
      Traits own = Traits.NONE.withId(field.traits().id()).withLanguage(field.traits().language());
      if (hasBlocks) {
        values.add(new Block(own, Block.Kind.PARAGRAPH, field.content()));
      } else {
        values.add(new Text(separatorAfter(Nodes.text(values))));
        values.add(new Inline(own, field.content()));
      }
    }
    ListItem first = fields.get(0);
    return new ListItem(first.traits().withId("").withLanguage(""), first.label(), values);
  }

  private static String separatorAfter(String words) {
    if (words.isEmpty()) {
      return "";
    }
    return words.endsWith(".") ? " " : "; ";
  }

  private static Map<String, List<ListItem>> fieldsOf(Node colophon) {
    Map<String, List<ListItem>> byLabel = new LinkedHashMap<>();
    collectFields(colophon.content(), byLabel);
    return byLabel;
  }

  private static void collectFields(List<Node> nodes, Map<String, List<ListItem>> byLabel) {
    for (Node node : nodes) {
      if (node instanceof ListItem item) {
        byLabel.computeIfAbsent(Nodes.text(item.label()), unused -> new ArrayList<>()).add(item);
      } else {
        collectFields(node.content(), byLabel);
      }
    }
  }
}
