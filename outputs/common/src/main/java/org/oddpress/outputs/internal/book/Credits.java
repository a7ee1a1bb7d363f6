package org.oddpress.outputs.internal.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/** Whom the title page of a book names, and whom each document names under its own title. */
final class Credits {
  /** Each author's name on the title page, by all the names that the documents have for them. */
  private final Map<String, String> usualNames = new HashMap<>();

  private final List<String> authors;
  private final List<String> editors;

  Credits(List<Flow> members) {
    findUsualNames(members);
    authors = ofWholeBook(members);
    editors = ofAQuarter(members, Credits::editorsOf);
  }

  List<String> authors() {
    return authors;
  }

  List<String> editors() {
    return editors;
  }

  /** Authors with one key are one person, who goes by the commonest name, or else the first. */
  private void findUsualNames(List<Flow> members) {
    Map<String, List<String>> byKey = new LinkedHashMap<>();
    for (Flow member : members) {
      for (String keyed : member.metadata().getOrDefault("op-author-key", List.of())) {
        String[] keyAndName = keyed.split(" ", 2);
        if (keyAndName.length == 2 && member.authors().contains(keyAndName[1])) {
          byKey.computeIfAbsent(keyAndName[0], unused -> new ArrayList<>()).add(keyAndName[1]);
        }
      }
    }
    for (List<String> names : byKey.values()) {
      List<String> forms = names.stream().distinct().toList();
      String usual =
          Collections.max(forms, Comparator.comparing(form -> Collections.frequency(names, form)));
      forms.forEach(form -> usualNames.putIfAbsent(form, usual));
    }
  }

  private List<String> authorsOf(Flow member) {
    return member.authors().stream().map(name -> usualNames.getOrDefault(name, name)).toList();
  }

  /** None if the title page would seem to give them much that is not theirs. */
  private List<String> ofWholeBook(List<Flow> members) {
    List<String> frequent = ofAQuarter(members, this::authorsOf);
    long others =
        members.stream()
            .filter(member -> Collections.disjoint(authorsOf(member), frequent))
            .count();
    return 4 * others > members.size() ? List.of() : frequent;
  }

  private static List<String> editorsOf(Flow member) {
    return member.metadata().getOrDefault("editor", List.of());
  }

  /** The names that at least a quarter of the documents give, in the order of first mention. */
  private static List<String> ofAQuarter(List<Flow> members, Function<Flow, List<String>> names) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Flow member : members) {
      names.apply(member).stream().distinct().forEach(name -> counts.merge(name, 1, Integer::sum));
    }
    counts.values().removeIf(count -> 4 * count < members.size());
    return List.copyOf(counts.keySet());
  }

  /**
   * The block with a document's title. It does not repeat the book's only author, and it names the
   * document's editors if they are not just those of the book.
   */
  Node underTitle(Node titleBlock, Flow member) {
    List<Node> content = new ArrayList<>(titleBlock.content());
    if (authors.size() == 1 && authorsOf(member).equals(authors)) {
      content.removeIf(node -> isOnlyName(node, member.authors().get(0)));
    }
    List<String> own = editorsOf(member);
    boolean areShown = own.stream().allMatch(Nodes.text(content)::contains);
    if (!areShown && !Set.copyOf(own).equals(Set.copyOf(editors))) {
      String names = String.join(String.join("", own).contains(",") ? "; " : ", ", own);
      content.add(
          new Block(
              Traits.NONE.withClass("op-editors"),
              Block.Kind.DIVISION,
              List.of(new Text(member.word("site-edited").replace("{1}", names)))));
    }
    return titleBlock.rebuild(titleBlock.traits(), unused -> content);
  }

  private static boolean isOnlyName(Node node, String name) {
    return node instanceof Block
        && Nodes.text(node.content()).equals(name)
        && !Branch.has(node.content(), Branch.Kind.CALL);
  }
}
