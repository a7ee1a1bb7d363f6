package org.oddpress.outputs.internal.print;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.passes.Slices;
import org.oddpress.outputs.internal.print.page.PageIndex;

/** Turns the links of an index into the numbers of pages, in ranges, and with an "n" for a note. */
final class Locators {

  private final Set<String> inNotes = new HashSet<>();
  private final Set<String> targets = new LinkedHashSet<>();

  private record Run(PageIndex.Spot first, PageIndex.Spot last, String id, boolean isNote) {}

  Locators(Flow flow) {

    Branch.forEach(
        flow.content(),
        Branch.Kind.INNER_LINK,
        node -> {
          if (node instanceof Link link && link.traits().has(Role.LOCATOR)) {
            targets.add(link.uri().substring(1));
          }
        });
    if (!targets.isEmpty()) {
      Branch.forEach(
          flow.content(),
          Branch.Kind.CALL,
          node -> {
            if (node instanceof Note note && note.isCalled()) {
              Branch.forEach(
                  note.content(), Branch.Kind.ID, inner -> inNotes.add(inner.traits().id()));
            }
          });
    }
  }

  boolean isEmpty() {
    return targets.isEmpty();
  }

  /** The page of each place that an index leads to. */
  List<String> pages(PageIndex index) {
    return targets.stream()
        .map(id -> index.anchor(id).map(spot -> spot.folio().text()).orElse(""))
        .toList();
  }

  /**
   * The text and its end, which begins with the first index. The flow whole, if an index cites what
   * follows it.
   */
  List<Flow> cutBeforeIndexes(Flow flow, Set<Node> mainDivisions) {
    Set<Node> cuts = Slices.noCuts();
    Branch.forEach(
        flow.content(),
        Branch.Kind.INNER_LINK,
        node -> {
          if (cuts.isEmpty()
              && mainDivisions.contains(node)
              && holds(node.content(), Locators::isLocator)) {
            cuts.add(node);
          }
        });
    List<List<Node>> parts = Slices.of(flow.content(), cuts);
    boolean isApart =
        parts.size() == 2
            && !holds(parts.get(0), Locators::isLocator)
            && !holds(parts.get(1), node -> targets.contains(node.traits().id()));
    return isApart ? parts.stream().map(flow::withContent).toList() : List.of(flow);
  }

  private static boolean isLocator(Node node) {
    return node instanceof Link && node.traits().has(Role.LOCATOR);
  }

  private static boolean holds(List<Node> nodes, Predicate<Node> test) {
    return nodes.stream()
        .anyMatch(
            node ->
                test.test(node)
                    || node.branches().stream().anyMatch(branch -> holds(branch, test)));
  }

  /** A flow with the numbers of the pages on which some anchors stand. */
  Flow numbered(Flow flow, Function<String, Optional<PageIndex.Spot>> spots) {
    return flow.withContent(
        Branch.rewrite(
            flow.content(),
            Branch.Kind.INNER_LINK,
            node -> List.of(node.map(branch -> numbered(branch, spots)))));
  }

  private List<Node> numbered(List<Node> nodes, Function<String, Optional<PageIndex.Spot>> spots) {
    List<Link> links = nodes.stream().filter(Locators::isLocator).map(Link.class::cast).toList();
    if (links.isEmpty()) {
      return nodes;
    }
    List<Node> result = new ArrayList<>(nodes.subList(0, nodes.indexOf(links.get(0))));
    String separator = "";
    for (Run run : runs(links, spots)) {
      String pages =
          run.first().folio().text()
              + (run.last().page() == run.first().page() ? "" : "–" + run.last().folio().text());
      result.add(new Text(separator));
      result.add(
          new Link(
              Traits.NONE, "#" + run.id(), List.of(new Text(run.isNote() ? pages + "n" : pages))));
      separator = ", ";
    }
    result.addAll(nodes.subList(nodes.lastIndexOf(links.get(links.size() - 1)) + 1, nodes.size()));
    return result;
  }

  /**
   * Pages that follow each other are one run. A page gets its "n" only if the text there has no
   * mention.
   */
  private List<Run> runs(List<Link> links, Function<String, Optional<PageIndex.Spot>> spots) {
    Map<Integer, Run> byPage = new TreeMap<>();
    for (Link link : links) {
      String id = link.uri().substring(1);
      spots
          .apply(id)
          .ifPresent(
              spot ->
                  byPage.merge(
                      spot.page(),
                      new Run(spot, spot, id, inNotes.contains(id)),
                      (known, other) -> known.isNote() && !other.isNote() ? other : known));
    }
    List<Run> runs = new ArrayList<>();
    for (Run page : byPage.values()) {
      Run before = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (before != null
          && !before.isNote()
          && !page.isNote()
          && page.first().folio().equals(before.last().folio().next())) {
        runs.set(runs.size() - 1, new Run(before.first(), page.last(), before.id(), false));
      } else {
        runs.add(page);
      }
    }
    return runs;
  }
}
