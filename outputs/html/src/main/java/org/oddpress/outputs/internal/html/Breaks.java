package org.oddpress.outputs.internal.html;

import java.util.Map;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.common.LineNumbers;

/** Writes the breaks of lines, columns and pages, and the numbers of lines. */
final class Breaks {
  private Breaks() {}

  static void write(Break br, HtmlRenderer html) {
    Tags tags = html.tags();
    if (br.type() == Break.Type.PAGE) {
      tags.element("span", br.traits(), "op-page-break", Map.of(), () -> html.phrasing(br.label()));
      return;
    }
    // As an attribute, a label stays out of searched and copied text, and out of a divided word.
    String label = Nodes.text(br.label());
    if (br.type() == Break.Type.NUMBER) {
      String ownClass = LineNumbers.isShown(br) ? "op-line-number" : "op-line-number op-between";
      tags.element("span", br.traits(), ownClass, Map.of("data-label", label), () -> {});
      return;
    }
    tags.empty("br", br.traits(), "", Map.of());
    if (!label.isEmpty()) {
      String ownClass = br.type() == Break.Type.LINE ? "op-line-label" : "op-column-label";
      tags.element("span", Traits.NONE, ownClass, Map.of("data-label", label), () -> {});
    }
  }
}
