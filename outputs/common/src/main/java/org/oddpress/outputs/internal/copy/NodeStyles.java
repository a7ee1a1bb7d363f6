package org.oddpress.outputs.internal.copy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.outputs.internal.common.PackedFiles;
import org.oddpress.outputs.internal.style.Cascade;
import org.oddpress.outputs.internal.style.ComputedStyle;

/** The style of each node of a flow, as it is on paper. */
final class NodeStyles {
  private static final String DEFAULTS = PackedFiles.text("copy/defaults.css");

  private final IdentityHashMap<Node, ComputedStyle> computed = new IdentityHashMap<>();
  private final Map<Map<String, ComputedStyle.Value>, NodeStyle> known = new HashMap<>();

  NodeStyles(Flow flow) {
    List<Stylesheet> sheets = new ArrayList<>(flow.stylesheets());
    sheets.add(0, new Stylesheet(DEFAULTS, flow.base(), Stylesheet.Owner.BUILT_IN));
    Flow styled =
        new Flow(
            flow.content(), flow.metadata(), flow.language(), flow.words(), sheets, flow.base());
    Cascade.forPaper(styled)
        .visit(
            flow.content(),
            (node, style) -> {
              if (!style.values().isEmpty()) {
                computed.put(node, style);
              }
            });
  }

  ComputedStyle computed(Node node) {
    return computed.getOrDefault(node, ComputedStyle.PLAIN);
  }

  NodeStyle of(Node node) {
    ComputedStyle style = computed.get(node);
    return style == null ? NodeStyle.PLAIN : known.computeIfAbsent(style.values(), NodeStyle::of);
  }
}
