package org.oddpress.engine.internal.walk;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Metadata;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.direct.Items;
import org.oddpress.engine.internal.direct.Values;
import org.oddpress.engine.internal.dispatch.DispatchTable;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.query.Queries;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;

/** Gives a node what the attributes of its element say, for a reader who asks for it. */
final class Details {
  private static final Expression LINES =
      new Expression(
          "op-details:lines(., $names)",
          Position.NOWHERE,
          Map.of(),
          Namespaces.TEI,
          URI.create(FileGate.BUILT_IN + ":/oddpress.odd"));

  private Details() {}

  /** They go to the first of the nodes made for the element that shows anything. */
  static void add(
      Queries queries, XdmNode element, DispatchTable.Entry entry, Scope scope, List<Node> made) {
    if (entry.details().isEmpty() || !Elements.hasAttributeAmong(element, entry.codesOfDetails())) {
      return;
    }
    long id = Positions.identify(element).id();
    for (int i = 0; i < made.size(); i++) {
      Node node = made.get(i);
      Traits traits = node.traits();
      if (traits.element().id() == id
          && !(node instanceof Metadata)
          && !Nodes.isBlank(List.of(node))
          && !traits.attributes().containsKey("title")) {
        Items names = new Items();
        for (String name : entry.details()) {
          if (element.attribute(name) != null) {
            names.add(name);
          }
        }
        Object lines = queries.evaluate("details", LINES, element, scope, unused -> names.value());
        if (lines != null && !Items.isEmpty(lines)) {
          String text = Items.list(lines).stream().map(Values::string).collect(joining(" · "));
          made.set(i, node.withTraits(traits.withAttribute("title", text).withClass("op-details")));
        }
        return;
      }
    }
  }
}
