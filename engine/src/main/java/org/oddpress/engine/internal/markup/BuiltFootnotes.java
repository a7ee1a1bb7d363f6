package org.oddpress.engine.internal.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Traits;

/**
 * Makes a note of one that a function has built as HTML. Publisher moves whatever has the class
 * {@code footnote} to the foot of its page, and the function has made a link to it for a call.
 */
public final class BuiltFootnotes {
  private BuiltFootnotes() {}

  /** The nodes are one function's result. */
  public static List<Node> asNotes(List<Node> built) {
    Optional<Node> found =
        built.stream()
            .filter(node -> has(node, "footnote") && !node.traits().id().isEmpty())
            .findFirst();
    if (found.isEmpty()) {
      return built;
    }
    Node footnote = found.get();
    List<Node> body =
        footnote.content().stream()
            .filter(node -> has(node, "fn-content"))
            .findFirst()
            .orElse(footnote)
            .content();
    Traits origin = footnote.traits().origin();
    boolean[] isCalled = {false};
    List<Node> rest = built.stream().filter(node -> !node.equals(footnote)).toList();
    List<Node> text =
        new ArrayList<>(
            Nodes.rewrite(
                rest,
                node -> {
                  if (node instanceof Alternate popUp
                      && Nodes.text(popUp.alternative()).equals(Nodes.text(body))) {
                    return popUp.content();
                  }
                  if (!(node instanceof Link link)
                      || !link.traits().sharesElementWith(origin)
                      || !link.uri().startsWith("#fn")) {
                    return List.of(node);
                  }
                  if (isCalled[0] || !link.uri().equals("#" + footnote.traits().id())) {
                    return List.of(new Inline(link.traits(), link.content()));
                  }
                  isCalled[0] = true;
                  String label = Nodes.text(link.content()).replaceAll("^\\p{Pd}+", "");
                  return List.of(new Note(origin, Note.Place.FOOT, label, body));
                }));
    if (!isCalled[0]) {
      text.add(new Note(origin, Note.Place.FOOT, "", body));
    }
    return text;
  }

  private static boolean has(Node node, String className) {
    return node.traits().classes().contains(className);
  }
}
