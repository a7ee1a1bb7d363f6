package org.oddpress.behaviours.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.Call;
import org.oddpress.engine.flow.Metadata;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;

/** The behaviours that tell the outputs about the document and show nothing themselves. */
final class Headers {
  private Headers() {}

  static List<Node> title(Call call) {
    XdmValue content = call.value("content");
    // ODDs hand over a whole titleStmt, of which the credits are no part of the title.
    List<XdmNode> titles =
        call.hasMadeContent() || content.size() != 1
            ? List.of()
            : content.select(Steps.self("titleStmt").then(Steps.child("title"))).asListOfNodes();
    List<Node> title = titles.isEmpty() ? call.content() : spaced(call, titles);
    return List.of(new Metadata(call.traits(), "title", title));
  }

  /** With a {@code key}, one fact; else those that the content's rules give, then the header's. */
  static List<Node> metadata(Call call) {
    String key = call.text("key");
    if (!key.isEmpty()) {
      return List.of(new Metadata(call.traits(), key, call.content()));
    }
    List<Node> facts = new ArrayList<>();
    Nodes.forEach(
        call.content(),
        node -> {
          if (node instanceof Metadata) {
            facts.add(node);
          }
        });
    call.element()
        .select(Steps.descendantOrSelf("titleStmt"))
        .findFirst()
        .ifPresent(
            statement -> {
              for (String name : List.of("title", "author")) {
                if (facts.stream()
                    .noneMatch(
                        fact ->
                            ((Metadata) fact).name().equals(name)
                                && !Nodes.isBlank(fact.content()))) {
                  statement
                      .select(Steps.child(name))
                      .forEach(
                          element -> facts.add(new Metadata(call.traits(), name, words(element))));
                }
              }
            });
    return facts;
  }

  private static List<Node> spaced(Call call, List<XdmNode> elements) {
    return elements.stream()
        .flatMap(element -> Parts.join(call.render(element), List.of(new Text(" "))).stream())
        .toList();
  }

  private static List<Node> words(XdmNode element) {
    List<Node> words = new ArrayList<>();
    for (XdmNode child : element.children()) {
      if (child.getNodeKind() == XdmNodeKind.TEXT) {
        words.add(new Text(child.getStringValue()));
      } else if (child.getNodeKind() == XdmNodeKind.ELEMENT
          && !Set.of("note", "idno", "email", "affiliation")
              .contains(child.getNodeName().getLocalName())) {
        words.addAll(words(child));
      }
    }
    return words;
  }
}
