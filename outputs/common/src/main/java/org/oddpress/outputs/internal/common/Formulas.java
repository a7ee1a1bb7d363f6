package org.oddpress.outputs.internal.common;

import java.util.List;
import java.util.function.IntFunction;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;

/** MathML on one line, as mathematics is typed: {@code (a+b)/2}, {@code x^2}. */
public final class Formulas {
  private Formulas() {}

  public static String linear(Node node) {
    if (!(node instanceof Markup markup)) {
      return Nodes.text(List.of(node));
    }
    List<String> parts =
        markup.content().stream()
            .filter(child -> !(child instanceof Text text && text.text().isBlank()))
            .map(Formulas::linear)
            .toList();
    IntFunction<String> part = i -> i < parts.size() ? grouped(parts.get(i)) : "";
    return switch (markup.name()) {
      case "mfrac" -> part.apply(0) + "/" + part.apply(1);
      case "msup", "mover" -> part.apply(0) + raised(parts.size() > 1 ? parts.get(1) : "");
      case "msub", "munder" -> part.apply(0) + "_" + part.apply(1);
      case "msubsup", "munderover" ->
          part.apply(0)
              + "_"
              + part.apply(1)
              + "^"
              + part.apply(2)
              + (part.apply(0).matches("[∑∏∫]") ? " " : "");
      case "msqrt" -> "√" + grouped(String.join("", parts));
      case "mroot" -> part.apply(0) + "^(1/" + part.apply(1) + ")";
      case "mtable" -> String.join("; ", parts);
      case "mtr" -> String.join(" ", parts);
      case "mspace" -> " ";
      case "mtext" -> " " + String.join("", parts) + " ";
      case "mo" ->
          String.join("", parts)
              .replaceAll("[\\u2061-\\u2064]", "")
              .replaceAll("^[=<>≤≥≠≈→]$", " $0 ");
      case "annotation", "mphantom" -> "";
      default -> String.join("", parts);
    };
  }

  /** An accent sits on its letter, and an exponent of several letters needs brackets. */
  private static String raised(String script) {
    if (script.matches("\\p{M}")) {
      return script;
    }
    return "^" + (script.matches("\\p{L}{2,}") ? "(" + script + ")" : grouped(script));
  }

  private static String grouped(String part) {
    String text = part.strip();
    return text.matches(".|[\\p{L}]+|[\\d.]+|\\([^()]*\\)") ? text : "(" + text + ")";
  }
}
