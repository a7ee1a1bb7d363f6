package org.oddpress.schema.internal.sch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/**
 * A rule, a declaration or the outside of a pattern: the smallest thing that can be left out.
 *
 * @param label names its constraint in messages
 * @param provides the abstract rule or pattern that it is, if any
 * @param needs the abstract rules and patterns that it builds on
 */
record Part(
    SaplingElement element,
    Position origin,
    String label,
    Optional<Abstract> provides,
    List<Abstract> needs) {
  /** The name of an abstract rule or pattern. */
  record Abstract(String kind, String id) {}

  /** A part that oddpress has made up, and that neither is nor needs anything abstract. */
  static Part generated(SaplingElement element, Position origin) {
    return new Part(element, origin, "", Optional.empty(), List.of());
  }

  /** A part that has been made from an element. */
  static Part of(SaplingElement element, XdmNode written, String label) {
    Optional<Abstract> provides = Optional.empty();
    if (Elements.attribute(written, "abstract").equals("true")) {
      provides =
          Optional.of(new Abstract(Elements.name(written), Elements.attribute(written, "id")));
    }
    List<Abstract> needs = new ArrayList<>();
    if (written.attribute("is-a") != null) {
      needs.add(new Abstract("pattern", Elements.attribute(written, "is-a")));
    }
    needs.addAll(extended(Elements.children(written)));
    return new Part(element, Positions.of(written), label, provides, needs);
  }

  /** The rules that the {@code sch:extends} among some elements name. */
  static List<Abstract> extended(List<XdmNode> elements) {
    return elements.stream()
        .filter(element -> Schematron.is(element, "extends") && element.attribute("rule") != null)
        .map(element -> new Abstract("rule", Elements.attribute(element, "rule")))
        .toList();
  }
}
