package org.oddpress.outputs.internal.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/** MathML on one line, as mathematics is typed: {@code (a+b)/2}, {@code x^2}. */
public final class Formulas {
  private Formulas() {}

  public static String linear(Node node) {
    if (!(node instanceof Markup markup)) {
      return Nodes.text(List.of(node));
    }
    List<String> parts = children(markup).stream().map(Formulas::linear).toList();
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

  /** The parts of an element, without the white space between them. */
  public static List<Node> children(Markup element) {
    return element.content().stream()
        .filter(child -> !(child instanceof Text text && text.text().isBlank()))
        .toList();
  }

  /** The words of an element for text. Several of them are kept apart from what is around them. */
  public static String words(Markup text) {
    String words = Nodes.text(text.content());
    return words.contains(" ") ? " " + words + " " : words;
  }

  /** The sign that a part is, if it is an operator; else nothing. */
  public static String operator(Node part) {
    return part instanceof Markup markup && markup.name().equals("mo")
        ? Nodes.text(markup.content())
        : "";
  }

  /** Whether a row begins with a bracket that must grow, since a table or a fraction follows. */
  public static boolean isFenced(List<Node> row) {
    return row.size() >= 2
        && operator(row.get(0)).matches("[(\\[{|‖⟨]")
        && row.stream()
            .anyMatch(
                part -> part instanceof Markup markup && markup.name().matches("mtable|mfrac"))
        && row.subList(1, row.size() - 1).stream()
            .noneMatch(part -> operator(part).matches("[)\\]}]"));
  }

  /** The bracket that closes a fenced row; empty if it is left open, as before a list of cases. */
  public static String closing(List<Node> row) {
    String last = operator(row.get(row.size() - 1));
    return last.matches("[)\\]}|‖⟩]") ? last : "";
  }

  /** What stands between the brackets of a fenced row. */
  public static List<Node> inside(List<Node> row) {
    return row.subList(1, row.size() - (closing(row).isEmpty() ? 0 : 1));
  }

  /** The parts of an element for brackets, with its separators between them. */
  public static List<Node> separated(Markup fenced) {
    String separators =
        fenced.traits().attributes().getOrDefault("separators", ",").replaceAll("\\s", "");
    List<Node> row = new ArrayList<>();
    for (Node part : children(fenced)) {
      if (!row.isEmpty() && !separators.isEmpty()) {
        int place = Math.min(row.size() / 2, separators.length() - 1);
        Node sign = new Text(separators.substring(place, place + 1));
        row.add(new Markup(Traits.NONE, Markup.Vocabulary.MATHML, "mo", List.of(sign)));
      }
      row.add(part);
    }
    return row;
  }

  /** The combining mark that a sign over a letter stands for; empty if it is no accent. */
  public static String accent(Node over) {
    String sign = operator(over);
    int place = sign.length() == 1 ? "^ˆ~˜¯‾―_˙¨ˇ→".indexOf(sign) : -1;
    if (place >= 0) {
      return "\u0302\u0302\u0303\u0303\u0305\u0305\u0305\u0305\u0307\u0308\u030C\u20D7"
          .substring(place, place + 1);
    }
    return sign.matches("\\p{M}") ? sign : "";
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
