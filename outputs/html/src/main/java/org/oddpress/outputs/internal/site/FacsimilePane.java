package org.oddpress.outputs.internal.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.html.HtmlText;

/** The pane that shows the images of a document's source pages beside the text. */
final class FacsimilePane {
  static final String ATTRIBUTE = "data-facsimile";

  private final String word;

  /** The beginning of the source page that the last web page ended on. */
  private @Nullable Node open;

  FacsimilePane(String word) {
    this.word = word;
  }

  /** Only an address that the site has checked may reach the pane, and none from a template. */
  static Traits withoutImage(Traits traits) {
    Map<String, String> attributes = new LinkedHashMap<>(traits.attributes());
    return attributes.keySet().removeIf(ATTRIBUTE::equalsIgnoreCase)
        ? traits.withAttributes(attributes)
        : traits;
  }

  /**
   * The pane of a document's next web page. It begins with the image that the page's first words
   * are on, and the script changes that as the reader scrolls.
   */
  HtmlText next(List<Node> part) {
    List<Node> all = new ArrayList<>();
    Nodes.forEach(part, all::add);
    Node first = open;
    boolean hasText = false;
    for (Node node : all) {
      if (node.traits().attributes().containsKey(ATTRIBUTE)) {
        first = first == null || !hasText ? node : first;
        open = node;
        hasText = true;
      }
      hasText |= node instanceof Text text && !text.isBlank();
    }
    HtmlText html = new HtmlText();
    if (first != null) {
      String image = requireNonNull(first.traits().attributes().get(ATTRIBUTE));
      html.markup("<aside class=\"op-facsimile-pane\">").start("a", Map.of("href", image));
      html.start("img", new TreeMap<>(Map.of("src", image, "alt", word)));
      String label = Nodes.text(first instanceof Break br ? br.label() : first.content());
      html.markup("</a>").element("p", Map.of(), Spaces.shortened(label, 80));
      html.markup("</aside>");
    }
    return html;
  }
}
