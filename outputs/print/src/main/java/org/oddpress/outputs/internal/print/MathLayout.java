package org.oddpress.outputs.internal.print;

import java.util.List;
import java.util.function.IntFunction;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.common.Formulas;
import org.oddpress.outputs.internal.print.galley.PrintHtml;

/** MathML as spans that {@code book.css} raises, lowers and stacks. */
final class MathLayout {
  private static final String SPACED = "=<>≤≥≠≈≃≡∼→←⇒⇔∈+±×−";

  private MathLayout() {}

  static Node laidOut(Markup math) {
    String reading = Formulas.linear(math);
    boolean display = "block".equals(math.traits().attributes().get("display"));
    return new Inline(
        math.traits()
            .origin()
            .withId(math.traits().id())
            .withAttribute(PrintHtml.READS, reading.isBlank() ? "…" : reading)
            .withClass(display ? "op-math op-formula op-as-block" : "op-math"),
        List.of(part(math, false)));
  }

  private static Node part(Node node, boolean inScript) {
    if (!(node instanceof Markup markup)) {
      return node;
    }
    List<Node> children = Formulas.children(markup);
    IntFunction<Node> base =
        i -> i < children.size() ? part(children.get(i), inScript) : new Text("");
    IntFunction<Node> script =
        i -> i < children.size() ? part(children.get(i), true) : new Text("");
    Node all = span("", row(children, inScript));
    String text = Nodes.text(markup.content());
    return switch (markup.name()) {
      case "mi" ->
          text.codePointCount(0, text.length()) == 1
              ? span("op-variable", new Text(text))
              : new Text(text);
      case "mo" -> new Text(inScript ? text : spaced(text));
      case "mtext" -> new Text(inScript ? text : " " + text + " ");
      case "mspace" -> new Text("\u2003");
      case "msub", "munder" -> span("", base.apply(0), span("op-subscript", script.apply(1)));
      case "msup", "mover" -> span("", base.apply(0), span("op-superscript", script.apply(1)));
      case "msubsup", "munderover" ->
          span("", base.apply(0), stack("op-scripts", script.apply(2), "", script.apply(1)));
      case "mfrac" ->
          inScript
              ? new Text(Formulas.linear(markup))
              : stack("op-fraction", base.apply(0), " op-denominator", base.apply(1));
      case "msqrt" -> span("", new Text("√"), span("op-radicand", all));
      case "mroot" ->
          span(
              "",
              span("op-superscript", script.apply(1)),
              new Text("√"),
              span("op-radicand", base.apply(0)));
      case "menclose" -> span(enclosure(markup), all);
      case "mtable" -> span("op-matrix", all.content().toArray(Node[]::new));
      case "mtr", "mlabeledtr" -> span("op-as-tr", all.content().toArray(Node[]::new));
      case "mtd" -> span("op-as-td", all);
      case "annotation", "mphantom" -> new Text("");
      default -> all;
    };
  }

  /** The name of a function, such as sin, is kept apart from what follows it. */
  private static Node[] row(List<Node> children, boolean inScript) {
    Node[] parts = new Node[children.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = part(children.get(i), inScript);
      boolean isName =
          children.get(i) instanceof Markup markup
              && markup.name().equals("mi")
              && parts[i] instanceof Text;
      if (isName && !inScript && i + 1 < parts.length) {
        parts[i] = span("", parts[i], new Text("\u2009"));
      }
    }
    return parts;
  }

  /** A class for each notation of an {@code menclose}. */
  private static String enclosure(Markup markup) {
    String notations = markup.traits().attributes().getOrDefault("notation", "longdiv");
    return "op-enclosed " + notations.replaceAll("\\S+", "op-notation-$0");
  }

  /** An operator with the spaces that it has in a formula. */
  private static String spaced(String operator) {
    return switch (operator) {
      case "-" -> " − ";
      case "," -> ", ";
      default ->
          operator.length() == 1 && SPACED.contains(operator) ? " " + operator + " " : operator;
    };
  }

  private static Node stack(String classes, Node upper, String lowerClass, Node lower) {
    return span(classes, span("op-as-block", upper), span("op-as-block" + lowerClass, lower));
  }

  private static Node span(String classes, Node... content) {
    return new Inline(
        classes.isEmpty() ? Traits.NONE : Traits.NONE.withClass(classes), List.of(content));
  }
}
