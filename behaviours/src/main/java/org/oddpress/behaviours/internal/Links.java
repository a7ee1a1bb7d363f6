package org.oddpress.behaviours.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.ItemType;
import net.sf.saxon.s9api.XdmFunctionItem;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.Call;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Text;

/** Links, and the points that they lead to. */
final class Links {
  private static final Pattern PLAINLY_A_URI = Pattern.compile("#.+|[a-zA-Z][\\w+.-]*:.+");

  private Links() {}

  static List<Node> anchor(Call call) {
    String id = call.text("id");
    return List.of(new Anchor(id.isEmpty() ? call.traits() : call.traits().withId(id)));
  }

  /** The content links to the first URI; each further one gets a numbered link after it. */
  static List<Node> link(Call call) {
    String parameter =
        call.parameters().contains("link") && !call.parameters().contains("uri") ? "link" : "uri";
    List<String> uris =
        call.parameters().contains(parameter)
            ? uris(call, call.value(parameter))
            : Parts.words(call.attribute("target")).stream().map(call::resolve).toList();
    List<Node> content = call.content();
    if (uris.isEmpty()) {
      return List.of(new Inline(call.traits(), content));
    }
    String first = uris.get(0);
    if (content.isEmpty()) {
      content = List.of(new Text(first.startsWith("#") ? "→" : first));
    }
    String window = call.text("target");
    List<Node> links =
        new ArrayList<>(
            call.markup(
                "a",
                call.traits(),
                !window.isEmpty() && window.matches("_?[\\w-]+")
                    ? Map.of("href", first, "target", window)
                    : Map.of("href", first),
                content));
    for (int i = 1; i < uris.size(); i++) {
      links.add(new Text(" "));
      links.add(
          new Link(
              call.traits().origin().withClass("op-further-link"),
              uris.get(i),
              List.of(new Text("→" + (i + 1)))));
    }
    return links;
  }

  /**
   * An attribute holds a list of URIs; a computed string may well be one URI with a space in it.
   */
  private static List<String> uris(Call call, XdmValue value) {
    List<String> uris = new ArrayList<>();
    for (XdmItem item : value) {
      List<String> parts =
          item instanceof XdmFunctionItem ? List.of() : Parts.words(item.getStringValue());
      if (ItemType.ANY_URI.matches(item)) {
        // It is resolved already, as those of op:uri are.
        uris.add(item.getStringValue());
      } else if (parts.size() < 2
          || item instanceof XdmNode
          || parts.stream().skip(1).allMatch(PLAINLY_A_URI.asMatchPredicate())) {
        parts.forEach(part -> uris.add(call.resolve(part)));
      } else {
        uris.add(call.resolve(String.join(" ", parts)));
      }
    }
    return uris;
  }
}
