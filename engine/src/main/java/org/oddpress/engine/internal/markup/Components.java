package org.oddpress.engine.internal.markup;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/**
 * Custom elements. The element itself stays, for stylesheets and for an editor who loads TEI
 * Publisher's scripts; inside it goes what a reader needs when no script runs.
 */
final class Components {
  private Components() {}

  static Node node(String name, Traits traits, List<Node> content) {
    Traits origin = traits.origin();
    Map<String, String> attributes = traits.attributes();
    List<Node> shown =
        switch (name) {
          case "pb-code-highlight" ->
              List.of(
                  new Block(
                      origin,
                      Block.Kind.CODE,
                      content.isEmpty()
                          ? List.of(new Text(attributes.getOrDefault("code", "")))
                          : content));
          case "pb-link" -> List.of(new Link(origin, target(attributes), content));
          case "pb-i18n" ->
              content.isEmpty()
                  ? List.of(new Text(wordsOf(attributes.getOrDefault("key", ""))))
                  : content;
          case "pb-popover" -> popover(origin, attributes, content);
          default -> withAlternate(origin, content);
        };
    // Browsers never show a template's content.
    return name.equals("template")
        ? new Inline(traits, content)
        : new Markup(traits, Markup.Vocabulary.HTML, name, shown);
  }

  /** One that names neither a document nor an element asks the server for something else. */
  private static String target(Map<String, String> link) {
    String id =
        link.getOrDefault("xml-id", "").isBlank()
            ? link.getOrDefault("hash", "")
            : link.getOrDefault("xml-id", "");
    String target =
        link.getOrDefault("path", "").strip()
            + (id.isBlank() ? "" : "#" + id.strip().replaceFirst("^#", ""));
    return target.isEmpty()
        ? "?" + link.getOrDefault("params", "pb-link").replace(':', '=').replaceAll("[{}\"\\s]", "")
        : target;
  }

  /**
   * Makes words of a key such as form.type-of-monument, since the application's translations are
   * not at hand.
   */
  private static String wordsOf(String key) {
    return key.substring(key.lastIndexOf('.') + 1).replace('-', ' ');
  }

  /** One that is for another element is all pop-up. */
  private static List<Node> popover(
      Traits origin, Map<String, String> attributes, List<Node> content) {
    boolean hasSlots =
        content.stream().anyMatch(node -> node.traits().attributes().containsKey("slot"));
    return hasSlots || attributes.getOrDefault("for", "").isEmpty() || Nodes.isBlank(content)
        ? withAlternate(origin, content)
        : List.of(new Alternate(origin, List.of(), content));
  }

  private static List<Node> withAlternate(Traits origin, List<Node> content) {
    Map<Boolean, List<Node>> parts =
        content.stream()
            .collect(
                Collectors.partitioningBy(
                    node -> "alternate".equals(node.traits().attributes().get("slot"))));
    List<Node> alternative = requireNonNull(parts.get(true));
    if (alternative.isEmpty()) {
      return content;
    }
    List<Node> shown = requireNonNull(parts.get(false));
    if (shown.stream().anyMatch(node -> "default".equals(node.traits().attributes().get("slot")))) {
      shown =
          shown.stream().filter(node -> !(node instanceof Text text && text.isBlank())).toList();
    }
    return List.of(new Alternate(origin, shown, alternative));
  }
}
