package org.oddpress.outputs.internal.latex;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.Formulas;
import org.oddpress.outputs.internal.copy.Span;

/** Writes MathML as LaTeX's mathematics. */
final class MathWriter {
  private static final Set<String> FUNCTIONS =
      Set.copyOf(
          Spaces.tokens(
              "sin cos tan cot sec sinh cosh tanh arcsin arccos arctan exp ln log lim min max det"
                  + " sup inf"));

  private static final Map<String, String> ACCENTS =
      Map.of(
          "\u0302", "\\widehat",
          "\u0303", "\\widetilde",
          "\u0304", "\\bar",
          "\u0305", "\\overline",
          "\u0307", "\\dot",
          "\u0308", "\\ddot",
          "\u030C", "\\check",
          "\u20D7", "\\vec");

  private static final Map<String, String> ALPHABETS =
      Map.of(
          "normal", "\\symup",
          "bold", "\\symbfup",
          "bold-italic", "\\symbfit",
          "script", "\\symscr",
          "fraktur", "\\symfrak",
          "double-struck", "\\symbb");

  private final LatexFile file;
  private final Tex out;
  private final Place place;

  MathWriter(LatexFile file, Place place) {
    this.file = file;
    this.out = file.out;
    this.place = place;
  }

  void write(Span.Formula formula) {
    file.macros.needPackage("unicode-math");
    boolean isDisplayed = formula.isDisplayed() && place.kind() == Place.Kind.TEXT;
    out.command(isDisplayed ? "\\[" : "\\(");
    if (formula.isDisplayed() && !isDisplayed) {
      out.command("\\displaystyle");
    }
    part(formula.math());
    out.raw(isDisplayed ? "\\]" : "\\)");
  }

  private void part(Node node) {
    if (!(node instanceof Markup markup)) {
      text(Nodes.text(List.of(node)));
      return;
    }
    List<Node> parts = Formulas.children(markup);
    Map<String, String> attributes = markup.traits().attributes();
    switch (markup.name()) {
      case "mi" -> identifier(Nodes.text(parts), attributes.getOrDefault("mathvariant", ""));
      case "mn", "mo" -> signs(Nodes.text(parts));
      case "mtext", "ms" -> text(Formulas.words(markup));
      case "mspace" -> out.command("\\quad");
      case "mfrac" ->
          arguments(
              parts,
              attributes.getOrDefault("linethickness", "").matches("0\\D*")
                  ? "\\genfrac{}{}{0pt}{}"
                  : "\\frac",
              "");
      case "msub" -> scripts(parts, "_");
      case "msup" -> scripts(parts, "^");
      case "msubsup" -> scripts(parts, "_", "^");
      case "munder" -> limits(parts, "_");
      case "mover" -> over(parts);
      case "munderover" -> limits(parts, "_", "^");
      case "msqrt" -> out.macro("\\sqrt", () -> row(parts));
      case "mroot" -> root(parts);
      case "mfenced" ->
          fenced(
              attributes.getOrDefault("open", "("),
              Formulas.separated(markup),
              attributes.getOrDefault("close", ")"));
      case "menclose" -> out.macro("\\boxed", () -> row(parts));
      case "mtable" -> matrix(parts);
      case "mphantom" -> out.macro("\\phantom", () -> row(parts));
      case "annotation", "annotation-xml" -> {}
      default -> row(parts);
    }
  }

  private void row(List<Node> parts) {
    if (Formulas.isFenced(parts)) {
      fenced(Formulas.operator(parts.get(0)), Formulas.inside(parts), Formulas.closing(parts));
    } else {
      parts.forEach(this::part);
    }
  }

  private void text(String words) {
    out.macro("\\text", () -> file.fonts.write(words, place.language(), out));
  }

  private void identifier(String name, String variant) {
    if (FUNCTIONS.contains(name)) {
      out.command("\\" + name);
    } else if (ALPHABETS.containsKey(variant)) {
      out.macro(ALPHABETS.get(variant), () -> signs(name));
    } else if (name.codePointCount(0, name.length()) > 1) {
      text(name);
    } else {
      signs(name);
    }
  }

  private void signs(String signs) {
    if (FUNCTIONS.contains(signs)) {
      out.command("\\" + signs);
      return;
    }
    signs.codePoints().forEach(this::sign);
  }

  private void sign(int c) {
    String sign = Character.toString(c);
    if (c == '{' || c == '}') {
      out.raw("\\" + sign);
    } else if (c == '\'' || c == '′') {
      out.command("\\prime");
    } else if (Escapes.isUnseen(c)) {
      return;
    } else if (Escapes.of(c).equals(sign) && isMathematical(c)) {
      out.raw(sign);
    } else {
      text(sign);
    }
  }

  /** Whether the font for mathematics has a character, and takes it for no command. */
  private static boolean isMathematical(int c) {
    boolean takesArgument = "√∛∜⏞⏟⏜⏝⎴⎵".indexOf(c) >= 0;
    return (c < 0x80
            || "±×÷·¬°…‖⟨⟩".indexOf(c) >= 0
            || (c >= 0x391 && c <= 0x3F5)
            || (c >= 0x2100 && c <= 0x22FF)
            || (c >= 0x1D400 && c <= 0x1D7FF))
        && !takesArgument;
  }

  /** Writes each part in braces, after what is given for it. */
  private void arguments(List<Node> parts, String... before) {
    for (int i = 0; i < before.length; i++) {
      List<Node> own = i < parts.size() ? parts.subList(i, i + 1) : List.of();
      out.macro(before[i], () -> own.forEach(this::part));
    }
  }

  private void scripts(List<Node> parts, String... signs) {
    // An operator in braces would lose its limits and its spaces.
    if (!parts.isEmpty() && Formulas.operator(parts.get(0)).matches("[∑∏∫∮⋂⋃)\\]]|lim")) {
      part(parts.get(0));
    } else {
      arguments(parts, "");
    }
    arguments(parts.stream().skip(1).toList(), signs);
  }

  private void limits(List<Node> parts, String... signs) {
    arguments(parts, "\\mathop");
    out.command("\\limits");
    arguments(parts.stream().skip(1).toList(), signs);
  }

  private void over(List<Node> parts) {
    String accent = parts.size() < 2 ? null : ACCENTS.get(Formulas.accent(parts.get(1)));
    if (accent == null) {
      limits(parts, "^");
    } else {
      arguments(parts, accent);
    }
  }

  private void root(List<Node> parts) {
    arguments(parts.stream().skip(1).toList(), "\\sqrt[");
    arguments(parts, "]");
  }

  private void fenced(String opening, List<Node> parts, String closing) {
    bracket("\\left", opening);
    parts.forEach(this::part);
    bracket("\\right", closing);
  }

  private void bracket(String side, String sign) {
    boolean grows = sign.matches("[()\\[\\]{}|‖⟨⟩⌈⌉⌊⌋]");
    out.raw(side + (grows ? sign.replaceAll("[{}]", "\\\\$0") : "."));
    signs(grows ? "" : sign);
  }

  private void matrix(List<Node> rows) {
    List<List<Node>> cells =
        rows.stream()
            .map(row -> row instanceof Markup own ? Formulas.children(own) : List.of(row))
            .toList();
    int columns = cells.stream().mapToInt(List::size).max().orElse(0);
    out.raw("{\\begin{array}{" + "c".repeat(Math.max(1, columns)) + "}");
    for (int y = 0; y < cells.size(); y++) {
      if (y > 0) {
        out.command("\\\\");
      }
      for (int x = 0; x < cells.get(y).size(); x++) {
        out.raw(x == 0 ? "" : " & ");
        part(cells.get(y).get(x));
      }
    }
    out.raw("\\end{array}}");
  }
}
