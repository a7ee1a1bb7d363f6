package org.oddpress.engine.internal.markup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.text.Spaces;

/**
 * Turns the MathML that browsers and readers do not show into that which they do: {@code mfenced},
 * {@code maction}, and Content MathML, which says what a formula means and not how it is written.
 */
final class MathElements {
  /** How tightly operators bind. */
  private static final int LOGIC = 1;

  private static final int RELATION = 2;
  private static final int SUM = 3;
  private static final int PRODUCT = 4;
  private static final int ATOM = 5;

  private static final Map<Integer, Map<String, String>> OPERATORS =
      Map.of(
          LOGIC, pairs("and ∧ or ∨ xor ⊻ implies ⇒ equivalent ≡"),
          RELATION,
              pairs(
                  "eq = neq ≠ lt < gt > leq ≤ geq ≥ approx ≈ in ∈ notin ∉ subset ⊆ prsubset ⊂"
                      + " notsubset ⊈ notprsubset ⊄ tendsto → factorof ∣"),
          SUM, pairs("plus + minus − union ∪ setdiff ∖"),
          PRODUCT,
              pairs(
                  "times ⋅ intersect ∩ compose ∘ rem mod cartesianproduct × vectorproduct ×"
                      + " scalarproduct ⋅ outerproduct ⊗"));

  private static final Map<String, String> SYMBOLS =
      pairs(
          "pi π exponentiale e imaginaryi i infinity ∞ eulergamma γ emptyset ∅ integers ℤ reals ℝ"
              + " rationals ℚ naturalnumbers ℕ complexes ℂ primes ℙ notanumber NaN sum ∑ product ∏"
              + " int ∫ limit lim forall ∀ exists ∃ not ¬ determinant det lambda λ partialdiff ∂"
              + " diff d");

  private static final Set<String> LARGE_OPERATORS = Set.of("sum", "product", "int", "limit");
  private static final Set<String> QUALIFIERS =
      Set.of(
          "bvar",
          "lowlimit",
          "uplimit",
          "degree",
          "logbase",
          "condition",
          "domainofapplication",
          "momentabout");
  private static final Map<String, String> BRACKETS =
      pairs("set {} list () vector () interval [] abs || card || floor ⌊⌋ ceiling ⌈⌉");

  /** What each node was in Content MathML. Nodes are told apart by identity. */
  private final IdentityHashMap<Node, String> names = new IdentityHashMap<>();

  private final IdentityHashMap<Node, Integer> bindings = new IdentityHashMap<>();

  private static Map<String, String> pairs(String words) {
    Map<String, String> pairs = new HashMap<>();
    for (Iterator<String> word = Spaces.tokens(words).iterator(); word.hasNext(); ) {
      pairs.put(word.next(), word.next());
    }
    return pairs;
  }

  /** An element of MathML that is not in the list of those shown as they are. */
  Node rewrite(String name, Traits traits, Map<String, String> attributes, List<Node> content) {
    List<Node> parts = content.stream().filter(Markup.class::isInstance).toList();
    Node node =
        switch (name) {
          case "mfenced" -> fenced(attributes, parts);
          case "maction" -> row(parts.subList(0, Math.min(1, parts.size())));
          case "mglyph" -> new Text(attributes.getOrDefault("alt", ""));
          case "ci", "csymbol" -> parts.isEmpty() ? token("mi", Nodes.text(content)) : row(parts);
          case "cs" -> token("ms", Nodes.text(content));
          case "cn" -> number(attributes.getOrDefault("type", ""), content);
          case "apply", "bind", "reln" ->
              parts.isEmpty()
                  ? row(parts)
                  : application(parts.get(0), parts.subList(1, parts.size()));
          case "matrix" -> bracketed("()", List.of(element("mtable", parts)));
          case "piecewise" -> row(List.of(operator("{"), element("mtable", parts)));
          case "matrixrow", "piece", "otherwise" ->
              element("mtr", parts.stream().map(part -> element("mtd", List.of(part))).toList());
          case "interval" ->
              bracketed(closure(attributes.getOrDefault("closure", "closed")), parts);
          default -> other(name, parts);
        };
    Node result = node.withTraits(traits);
    names.put(result, name.equals("csymbol") ? Nodes.text(content) : name);
    bindings.put(result, bindings.getOrDefault(node, ATOM));
    return result;
  }

  private static String closure(String ends) {
    String opening = ends.startsWith("open") ? "(" : "[";
    return opening + (ends.endsWith("open") ? ")" : "]");
  }

  private Node other(String name, List<Node> parts) {
    if (QUALIFIERS.contains(name)) {
      return row(parts);
    }
    if (parts.isEmpty() && !Set.of("set", "list").contains(name)) {
      return token("mi", SYMBOLS.getOrDefault(name, name));
    }
    if (BRACKETS.containsKey(name)) {
      return bracketed(BRACKETS.get(name), parts);
    }
    return row(List.of(token("mi", SYMBOLS.getOrDefault(name, name)), bracketed("()", parts)));
  }

  /** A number may have two parts, with {@code sep} between them. */
  private Node number(String type, List<Node> content) {
    String between =
        switch (type) {
          case "rational" -> "/";
          case "e-notation" -> "e";
          case "complex-cartesian" -> " + i";
          default -> " ∠ ";
        };
    StringBuilder text = new StringBuilder();
    content.forEach(
        part -> text.append("sep".equals(names.get(part)) ? between : Nodes.text(List.of(part))));
    return bound(token("mn", text.toString()), text.toString().matches("[\\d.]*") ? ATOM : SUM);
  }

  private Node application(Node head, List<Node> rest) {
    String name = names.getOrDefault(head, "");
    List<Node> operands =
        rest.stream().filter(part -> !QUALIFIERS.contains(names.getOrDefault(part, ""))).toList();
    List<Node> qualifiers =
        rest.stream().filter(part -> QUALIFIERS.contains(names.getOrDefault(part, ""))).toList();
    if (qualifiers.isEmpty()) {
      return plainApplication(head, name, operands);
    }
    if (name.equals("root") && operands.size() == 1) {
      return element("mroot", List.of(operands.get(0), qualifiers.get(0)));
    }
    if (name.equals("diff") && operands.size() == 1) {
      return derivative(head, named(qualifiers, "bvar"), operands.get(0));
    }
    if (name.equals("int") && operands.size() == 1) {
      return integral(head, qualifiers, operands.get(0));
    }
    List<Node> below =
        qualifiers.stream().filter(part -> !"uplimit".equals(names.get(part))).toList();
    List<Node> above = named(qualifiers, "uplimit");
    boolean isRange = below.size() == 2 && "lowlimit".equals(names.get(below.get(1)));
    String separator = name.equals("limit") ? "→" : "=";
    Node index = row(joined(below, isRange ? separator : ","));
    Node operator =
        above.isEmpty()
            ? element("msub", List.of(head, index))
            : element("msubsup", List.of(head, index, row(above)));
    if (LARGE_OPERATORS.contains(name) && operands.size() == 1) {
      return bound(row(List.of(operator, operand(operands.get(0), PRODUCT))), SUM);
    }
    return row(List.of(operator, bracketed("()", operands)));
  }

  private List<Node> named(List<Node> parts, String name) {
    return parts.stream().filter(part -> name.equals(names.get(part))).toList();
  }

  /** A fraction such as d²/dx², and then the function. */
  private Node derivative(Node sign, List<Node> variables, Node function) {
    List<Node> parts = variables.stream().flatMap(variable -> variable.content().stream()).toList();
    List<Node> degree = named(parts, "degree");
    Node variable = row(parts.stream().filter(part -> !"degree".equals(names.get(part))).toList());
    Node fraction =
        element(
            "mfrac",
            List.of(
                raised(sign, degree), row(List.of(token("mi", "d"), raised(variable, degree)))));
    return bound(row(List.of(fraction, operand(function, PRODUCT))), SUM);
  }

  private static Node raised(Node base, List<Node> exponent) {
    return exponent.isEmpty() ? base : element("msup", List.of(base, row(exponent)));
  }

  /** The limits stand at the sign, and the variables after the function. */
  private Node integral(Node sign, List<Node> qualifiers, Node function) {
    List<Node> below =
        qualifiers.stream()
            .filter(part -> !Set.of("bvar", "uplimit").contains(names.getOrDefault(part, "")))
            .toList();
    List<Node> parts = new ArrayList<>();
    parts.add(
        element(
            "msubsup", List.of(sign, row(joined(below, ",")), row(named(qualifiers, "uplimit")))));
    parts.add(operand(function, PRODUCT));
    for (Node variable : named(qualifiers, "bvar")) {
      parts.add(row(List.of(token("mi", "d"), variable)));
    }
    return bound(row(parts), SUM);
  }

  private Node plainApplication(Node head, String name, List<Node> operands) {
    for (Map.Entry<Integer, Map<String, String>> level : OPERATORS.entrySet()) {
      String sign = level.getValue().get(name);
      if (sign != null) {
        return infix(sign, level.getKey(), operands);
      }
    }
    if (operands.size() == 2 && name.equals("divide")) {
      return bound(element("mfrac", operands), PRODUCT);
    }
    if (operands.size() == 2 && name.equals("power")) {
      return bound(
          element("msup", List.of(operand(operands.get(0), ATOM), operands.get(1))), PRODUCT);
    }
    if (operands.size() == 1 && name.equals("root")) {
      return element("msqrt", operands);
    }
    if (operands.size() == 1 && name.equals("factorial")) {
      return row(List.of(operand(operands.get(0), ATOM), operator("!")));
    }
    if (BRACKETS.containsKey(name)) {
      return bracketed(BRACKETS.get(name), operands);
    }
    return row(List.of(operand(head, ATOM), bracketed("()", operands)));
  }

  private Node infix(String sign, int binding, List<Node> operands) {
    if (operands.size() == 1) {
      return bound(row(List.of(operator(sign), operand(operands.get(0), binding + 1))), binding);
    }
    List<Node> parts = new ArrayList<>();
    for (Node part : operands) {
      // Brackets keep a - (b - c) from a - b - c, and (a or b) and c from a or b and c.
      boolean regroups = binding < SUM || (!parts.isEmpty() && !sign.equals("⋅"));
      parts.add(operand(part, regroups ? binding + 1 : binding));
    }
    return bound(row(joined(parts, sign)), binding);
  }

  /** In brackets, if it binds more loosely than its place needs. */
  private Node operand(Node node, int needed) {
    return bindings.getOrDefault(node, ATOM) < needed ? bracketed("()", List.of(node)) : node;
  }

  private Node bound(Node node, int binding) {
    bindings.put(node, binding);
    return node;
  }

  /** The row that MathML defines {@code mfenced} to be. */
  private static Node fenced(Map<String, String> attributes, List<Node> parts) {
    boolean hasOperator = parts.stream().anyMatch(part -> ((Markup) part).name().equals("mo"));
    String separators =
        attributes.getOrDefault("separators", hasOperator ? "" : ",").replaceAll("\\s", "");
    List<Node> row = new ArrayList<>(List.of(operator(attributes.getOrDefault("open", "("))));
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0 && !separators.isEmpty()) {
        row.add(operator(String.valueOf(separators.charAt(Math.min(i, separators.length()) - 1))));
      }
      row.add(parts.get(i));
    }
    row.add(operator(attributes.getOrDefault("close", ")")));
    return row(row);
  }

  private static Node bracketed(String brackets, List<Node> parts) {
    return fenced(
        Map.of("open", brackets.substring(0, 1), "close", brackets.substring(1), "separators", ","),
        parts);
  }

  private static List<Node> joined(List<Node> parts, String sign) {
    List<Node> joined = new ArrayList<>();
    for (Node part : parts) {
      if (!joined.isEmpty()) {
        joined.add(operator(sign));
      }
      joined.add(part);
    }
    return joined;
  }

  private static Node operator(String sign) {
    return token("mo", sign);
  }

  private static Node token(String name, String text) {
    return element(name, List.of(new Text(text)));
  }

  private static Node row(List<Node> parts) {
    return element("mrow", parts);
  }

  private static Node element(String name, List<Node> content) {
    return new Markup(Traits.NONE, Markup.Vocabulary.MATHML, name, content);
  }
}
