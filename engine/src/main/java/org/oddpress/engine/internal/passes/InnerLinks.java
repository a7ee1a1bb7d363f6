package org.oddpress.engine.internal.passes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.files.FileGate;

/** Finishes the links within a flow, once its notes have their numbers and its nodes their ids. */
final class InnerLinks {
  private final Map<String, Node> byId = new HashMap<>();

  private InnerLinks() {}

  static List<Node> finish(List<Node> nodes) {
    if (!Branch.has(nodes, Branch.Kind.INNER_LINK)) {
      return nodes;
    }
    InnerLinks links = new InnerLinks();
    Branch.forEach(nodes, Branch.Kind.ID, node -> links.byId.put(node.traits().id(), node));
    // A note that is called from afar has the id of its element as its first node.
    Branch.forEach(
        nodes,
        Branch.Kind.CALL,
        node -> {
          if (node instanceof Note
              && !node.content().isEmpty()
              && node.content().get(0) instanceof Anchor anchor) {
            links.byId.put(anchor.traits().id(), node);
          }
        });
    return Branch.rewrite(
        nodes,
        Branch.Kind.INNER_LINK,
        node ->
            List.of(
                node instanceof Link link && link.uri().startsWith("#")
                    ? links.finished(link)
                    : node));
  }

  private Node finished(Link link) {
    Node target = byId.get(link.uri().substring(1));
    List<Node> content = link.content();
    if (link.traits().has(Role.NOTE_REFERENCE)) {
      String label = target instanceof Note note && !note.label().isEmpty() ? note.label() : "→";
      content = Stream.concat(content.stream(), Stream.of(new Text(label))).toList();
    }
    // An edition's own link may lead to something that its scripts or its template supply.
    boolean isDead =
        target == null && link.traits().model().file().startsWith(FileGate.BUILT_IN + ":");
    return isDead
        ? new Inline(link.traits(), content)
        : new Link(link.traits(), link.uri(), content);
  }
}
