package org.oddpress.schema.internal.reference;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import net.sf.saxon.sapling.Saplings;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.schema.internal.support.Trees;
import org.oddpress.schema.internal.vocabulary.Declaration;

/** Puts Schematron constraints into words. */
final class ConstraintLists {
  private ConstraintLists() {}

  static List<Object> of(Collection<Declaration> constraints, Prose prose) {
    List<Object> items = new ArrayList<>();
    for (Declaration constraint : constraints) {
      for (XdmNode body : constraint.parts("constraint")) {
        List<Object> tests = new ArrayList<>();
        for (XdmNode node : Elements.descendants(body)) {
          switch (Elements.name(node)) {
            case "rule" -> tests.add(Tei.line("For ", Tei.code(node, "context"), ":"));
            case "let" -> tests.add(variable(node));
            case "assert" -> tests.add(assertion(node, " [unless "));
            case "report" -> tests.add(assertion(node, " [if "));
            default -> {}
          }
        }
        items.add(
            Tei.of(
                "item",
                Tei.of("hi", constraint.ident()).withAttr("rend", "italic"),
                " ",
                prose.summary(constraint),
                tests.isEmpty() ? body.getStringValue() : tests));
      }
    }
    return Tei.list(items);
  }

  private static SaplingElement variable(XdmNode let) {
    SaplingElement name = Tei.of("val", "$" + Elements.attribute(let, "name"));
    return Tei.line(name, " is ", Tei.code(let, "value"));
  }

  private static SaplingElement assertion(XdmNode node, String condition) {
    SaplingNode[] message =
        Trees.content(node, part -> List.of(Saplings.text(textOrEllipsis(part))));
    return Tei.line(List.of(message), condition, Tei.code(node, "test"), "]");
  }

  private static String textOrEllipsis(XdmNode node) {
    return node.getStringValue().isEmpty() ? "…" : node.getStringValue();
  }
}
