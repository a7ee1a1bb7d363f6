package org.oddpress.outputs.internal.docx;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.outputs.internal.common.Formulas;
import org.oddpress.outputs.internal.copy.Span;

/** Writes MathML as one of Word's equations. */
final class MathWriter {
  private final Xml xml;

  MathWriter(Xml xml) {
    this.xml = xml;
  }

  /** A link can hold no equation that stands on a line of its own. */
  void write(Span.Formula formula, boolean isInLink) {
    Runnable math = () -> element("m:oMath", () -> part(formula.math()));
    if (formula.isDisplayed() && !isInLink) {
      element("m:oMathPara", math);
    } else {
      math.run();
    }
  }

  private void element(String name, Runnable content) {
    xml.start(name);
    content.run();
    xml.end(name);
  }

  private void part(Node node) {
    if (!(node instanceof Markup markup)) {
      run(Nodes.text(List.of(node)), "<m:nor/>");
      return;
    }
    List<Node> parts = Formulas.children(markup);
    Map<String, String> attributes = markup.traits().attributes();
    switch (markup.name()) {
      case "mi" -> identifier(Nodes.text(parts), attributes.getOrDefault("mathvariant", ""));
      case "mn", "mo" -> run(Nodes.text(parts).replaceAll("[\\u2061-\\u2064]", ""), "");
      case "mtext", "ms" -> run(Formulas.words(markup), "<m:nor/>");
      case "mspace" -> run("\u2003", "");
      case "mfrac" ->
          fraction(parts, attributes.getOrDefault("linethickness", "").matches("0\\D*"));
      case "msub" -> arranged("m:sSub", parts, "m:e", "m:sub");
      case "msup" -> arranged("m:sSup", parts, "m:e", "m:sup");
      case "msubsup" -> arranged("m:sSubSup", parts, "m:e", "m:sub", "m:sup");
      case "munder" -> arranged("m:limLow", parts, "m:e", "m:lim");
      case "mover" -> over(parts);
      case "munderover" -> underAndOver(parts);
      case "msqrt" -> root(parts, List.of());
      case "mroot" -> root(from(parts, 0, 1), from(parts, 1, 2));
      case "mfenced" ->
          fenced(
              attributes.getOrDefault("open", "("),
              Formulas.separated(markup),
              attributes.getOrDefault("close", ")"));
      case "menclose" -> element("m:borderBox", () -> argument("m:e", parts));
      case "mtable" -> matrix(parts);
      case "annotation", "annotation-xml", "mphantom" -> {}
      default -> row(parts);
    }
  }

  private static List<Node> from(List<Node> parts, int start, int end) {
    return parts.subList(Math.min(start, parts.size()), Math.min(end, parts.size()));
  }

  private void row(List<Node> parts) {
    if (Formulas.isFenced(parts)) {
      fenced(Formulas.operator(parts.get(0)), Formulas.inside(parts), Formulas.closing(parts));
    } else {
      parts.forEach(this::part);
    }
  }

  private void identifier(String name, String variant) {
    String properties =
        switch (variant) {
          case "bold" -> "<m:sty m:val=\"b\"/>";
          case "bold-italic" -> "<m:sty m:val=\"bi\"/>";
          case "script", "fraktur", "double-struck" -> "<m:scr m:val=\"" + variant + "\"/>";
          default ->
              variant.equals("normal") || name.codePointCount(0, name.length()) > 1
                  ? "<m:sty m:val=\"p\"/>"
                  : "";
        };
    run(name, properties);
  }

  private void run(String text, String properties) {
    if (!text.isEmpty()) {
      xml.start("m:r").around("m:rPr", properties).words("m:t", text).end("m:r");
    }
  }

  private void argument(String name, List<Node> parts) {
    element(name, () -> row(parts));
  }

  private void arguments(List<Node> parts, String... names) {
    for (int i = 0; i < names.length; i++) {
      argument(names[i], from(parts, i, i + 1));
    }
  }

  private void arranged(String name, List<Node> parts, String... arguments) {
    element(name, () -> arguments(parts, arguments));
  }

  private void fraction(List<Node> parts, boolean hasNoBar) {
    xml.start("m:f").raw(hasNoBar ? "<m:fPr><m:type m:val=\"noBar\"/></m:fPr>" : "");
    arguments(parts, "m:num", "m:den");
    xml.end("m:f");
  }

  private void over(List<Node> parts) {
    String accent = parts.size() < 2 ? "" : Formulas.accent(parts.get(1));
    if (accent.isEmpty()) {
      arranged("m:limUpp", parts, "m:e", "m:lim");
    } else {
      xml.start("m:acc").start("m:accPr").empty("m:chr", "m:val", accent).end("m:accPr");
      arguments(parts, "m:e");
      xml.end("m:acc");
    }
  }

  private void underAndOver(List<Node> parts) {
    xml.start("m:limUpp");
    element("m:e", () -> arranged("m:limLow", parts, "m:e", "m:lim"));
    argument("m:lim", from(parts, 2, 3));
    xml.end("m:limUpp");
  }

  private void root(List<Node> radicand, List<Node> degree) {
    xml.start("m:rad").raw(degree.isEmpty() ? "<m:radPr><m:degHide m:val=\"1\"/></m:radPr>" : "");
    argument("m:deg", degree);
    argument("m:e", radicand);
    xml.end("m:rad");
  }

  private void fenced(String opening, List<Node> parts, String closing) {
    xml.start("m:d").start("m:dPr");
    xml.empty("m:begChr", "m:val", opening.length() == 1 ? opening : "");
    xml.empty("m:endChr", "m:val", closing.length() == 1 ? closing : "").end("m:dPr");
    element("m:e", () -> parts.forEach(this::part));
    xml.end("m:d");
  }

  private void matrix(List<Node> rows) {
    int columns = rows.stream().mapToInt(row -> cells(row).size()).max().orElse(0);
    if (columns == 0) {
      return;
    }
    xml.start("m:m");
    for (Node row : rows) {
      arranged("m:mr", cells(row), Collections.nCopies(columns, "m:e").toArray(String[]::new));
    }
    xml.end("m:m");
  }

  private static List<Node> cells(Node row) {
    return row instanceof Markup markup ? Formulas.children(markup) : List.of(row);
  }
}
