package org.oddpress.behaviours.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.Call;
import org.oddpress.engine.flow.Metadata;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;

/** The behaviours that tell the outputs about the document and show nothing themselves. */
final class Headers {
  private static final List<String> NAMES = List.of("title", "author");

  private Headers() {}

  /** ODDs hand over the title together with the credits. The fact says which part the title is. */
  static List<Node> title(Call call) {
    Optional<Call> fact = Optional.empty();
    if (!call.hasMadeContent()
        && call.value("content").size() == 1
        && call.value("content").itemAt(0) instanceof XdmNode content) {
      fact = call.fact(content, "title");
    }
    List<Node> title = new ArrayList<>();
    for (XdmItem part :
        fact.map(found -> found.value("content")).orElse(XdmEmptySequence.getInstance())) {
      title.addAll(call.render(part));
      title.add(new Text(" "));
    }
    return List.of(new Metadata(call.traits(), "title", title.isEmpty() ? call.content() : title));
  }

  /**
   * With a {@code key}, gives that one entry. Otherwise gives the entries that the content's rules
   * make, and takes a missing title or author from the header's facts.
   */
  static List<Node> metadata(Call call) {
    String key = call.text("key");
    if (!key.isEmpty()) {
      return List.of(new Metadata(call.traits(), key, call.content()));
    }
    List<Node> entries = new ArrayList<>();
    Set<String> given = new HashSet<>();
    Nodes.forEach(
        call.content(),
        node -> {
          if (node instanceof Metadata entry) {
            entries.add(entry);
            given.add(Nodes.isBlank(entry.content()) ? "" : entry.name());
          }
        });
    Optional<XdmNode> statement =
        call.element()
            .select(Steps.descendantOrSelf())
            .filter(
                element -> NAMES.stream().anyMatch(name -> call.fact(element, name).isPresent()))
            .findFirst();
    for (String name : NAMES) {
      Optional<Call> fact =
          statement
              .filter(unused -> !given.contains(name))
              .flatMap(element -> call.fact(element, name));
      fact.ifPresent(
          found ->
              Parts.strings(found, "value")
                  .forEach(
                      value ->
                          entries.add(
                              new Metadata(call.traits(), name, List.of(new Text(value))))));
    }
    return entries;
  }
}
