package org.oddpress.engine.internal.publisher;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.walk.Walk;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** A document as the ODD's own rule for the application's list shows it. */
final class Listing {
  /** In characters: a shorter link is a label such as "Licence". */
  private static final int SHORT = 12;

  private Listing() {}

  /** Nothing if the ODD has no such rule, or it gives no words. */
  static Optional<Fact> of(Walk walk, Scope scope, Map<String, Set<String>> asked, String path) {
    Map<String, String> parameters = new HashMap<>(Map.of("header", "short", "display", "browse"));
    parameters
        .entrySet()
        .removeIf(one -> !asked.getOrDefault(one.getKey(), Set.of()).contains(one.getValue()));
    XdmNode root = Elements.root(walk.source.document());
    Optional<XdmNode> header =
        Elements.children(root).stream()
            .filter(child -> Set.of("teiHeader", "info", "front").contains(Elements.name(child)))
            .findFirst();
    if (header.isEmpty()) {
      return Optional.empty();
    }
    // An ODD of version 10 may still inherit the older rule, so the newer one is asked first.
    for (String name : List.of("display", "header")) {
      if (parameters.containsKey(name)) {
        Scope own = scope.with(Map.of(name, requireNonNull(parameters.get(name)), "doc", path));
        List<Node> content = walk.renderWhole(header.get(), own);
        if (hasAsked(walk, name) && !Nodes.text(content).isEmpty()) {
          return Optional.of(fact(content, root));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a rule for the list has fired. If none has, the header was rendered as ever. */
  private static boolean hasAsked(Walk walk, String parameter) {
    return walk.fired().stream()
        .flatMap(model -> model.predicates().stream())
        .anyMatch(
            predicate -> predicate.text().matches("(?s).*\\$parameters\\W+" + parameter + "\\b.*"));
  }

  /** Its first link or heading is its name, and the rest describes it. */
  private static Fact fact(List<Node> content, XdmNode root) {
    List<String> all = new ArrayList<>();
    lines(content, all);
    String name =
        first(content, Link.class)
            .or(() -> first(content, Heading.class))
            .orElse(all.isEmpty() ? "" : all.get(0));
    // The words of any other link mean little where they lead nowhere.
    List<String> lines = new ArrayList<>();
    lines(
        Nodes.rewrite(
            content,
            node ->
                node instanceof Link && Nodes.text(node.content()).length() < SHORT
                    ? List.of()
                    : List.of(node)),
        lines);
    List<String> rest =
        lines.stream()
            .map(line -> line.replace(name, "").strip())
            .filter(line -> line.matches("(?s).*[\\p{L}\\p{N}].*"))
            .distinct()
            .toList();
    return new Fact(
        Fact.Kind.LISTING,
        Positions.identify(root).id(),
        Positions.of(root),
        Map.of("value", List.of(name), "text", rest),
        List.of(),
        List::of);
  }

  private static Optional<String> first(List<Node> content, Class<? extends Node> kind) {
    List<String> found = new ArrayList<>();
    Nodes.forEach(
        content, node -> found.add(kind.isInstance(node) ? Nodes.text(node.content()) : ""));
    return found.stream().filter(text -> !text.isEmpty()).findFirst();
  }

  /** The words of each block that holds no other. */
  private static void lines(List<Node> nodes, List<String> lines) {
    List<Node> run = new ArrayList<>();
    for (Node node : nodes) {
      if (holdsBlock(node)) {
        lines.add(Nodes.text(run));
        run.clear();
        lines(node.content(), lines);
      } else {
        // A stylesheet may be all that parts two elements.
        if (!run.isEmpty()
            && !(node instanceof Text)
            && !(run.get(run.size() - 1) instanceof Text)) {
          run.add(new Text(" "));
        }
        run.add(node);
      }
    }
    lines.add(Nodes.text(run));
    lines.removeIf(String::isEmpty);
  }

  private static boolean holdsBlock(Node node) {
    return !(node instanceof Note)
        && (Nodes.isBlock(node) || node.content().stream().anyMatch(Listing::holdsBlock));
  }
}
