package org.oddpress.engine.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Call;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.walk.Meanings;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** Collects the facts of a whole document, in its order. */
final class FactFinder {
  private FactFinder() {}

  static List<Fact> find(XdmNode document, Meanings meanings, Scope scope) {
    List<Fact> facts = new ArrayList<>();
    for (XdmNode element : Elements.descendants(document)) {
      Map<String, Call> rules = meanings.facts(element, scope);
      for (Fact.Kind kind : rules.isEmpty() ? List.<Fact.Kind>of() : List.of(Fact.Kind.values())) {
        Call rule = rules.get(kind.word());
        if (rule != null) {
          values(rule)
              .forEach(
                  value ->
                      facts.add(
                          new Fact(
                              kind,
                              Positions.identify(element).id(),
                              Positions.of(element),
                              rule.text("register"),
                              rule.text("key"),
                              value,
                              rule.text("link"))));
        }
      }
    }
    return facts;
  }

  /** A rule gives a fact for each item of its value, and one if it has none. */
  private static List<String> values(Call rule) {
    List<String> values =
        rule.value("value").stream()
            .filter(item -> item.isNode() || item.isAtomicValue())
            .map(XdmItem::getStringValue)
            .toList();
    return values.isEmpty() ? List.of("") : values;
  }
}
