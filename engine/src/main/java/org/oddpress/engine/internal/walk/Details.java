package org.oddpress.engine.internal.walk;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Metadata;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Traits;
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
        XdmValue names =
            new XdmValue(
                entry.details().stream()
                    .filter(name -> element.attribute(name) != null)
                    .map(XdmAtomicValue::new)
                    .toList());
        XdmValue lines = queries.evaluate("details", LINES, element, scope, unused -> names);
        if (lines != null && !lines.isEmptySequence()) {
          String text = lines.stream().map(XdmItem::getStringValue).collect(joining(" · "));
          made.set(i, node.withTraits(traits.withAttribute("title", text).withClass("op-details")));
        }
        return;
      }
    }
  }
}
