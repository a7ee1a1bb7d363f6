package org.oddpress.schema.internal.sch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.schema.internal.Place;
import org.oddpress.schema.internal.Trees;

/** Assembles one Schematron schema from pieces that stand in ODDs or in another schema. */
public final class Schematron {
  /** The namespace of what oddpress adds to a schema that it is going to run itself. */
  public static final String OWN = "https://oddpress.org/schematron";

  private static final QName ORIGIN = new QName("op", OWN, "origin");
  private static final QName LABEL = new QName("op", OWN, "label");

  private static final List<String> EXPRESSIONS =
      List.of("context", "test", "select", "value", "path", "subject");

  private final boolean traced;
  final Prefixes prefixes = new Prefixes();
  private final Includes includes;
  private final List<SaplingElement> declarations = new ArrayList<>();
  private final Map<String, String> variables = new HashMap<>();
  private final List<SaplingElement> patterns = new ArrayList<>();
  private final List<SaplingElement> diagnostics = new ArrayList<>();
  private final List<SaplingElement> properties = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();
  private String queryBinding = "xslt2";

  /** In a traced schema, each rule and variable says where it was written. */
  Schematron(boolean traced, Includes includes) {
    this.traced = traced;
    this.includes = includes;
  }

  public boolean isEmpty() {
    return patterns.isEmpty();
  }

  void queryBinding(String binding) {
    queryBinding = binding.isEmpty() ? queryBinding : binding;
  }

  /**
   * Adds the Schematron among {@code written}.
   *
   * @param context for the assertions that stand in no rule with a context; they are left out if it
   *     is empty
   * @param label names the constraint in messages
   */
  public void add(List<XdmNode> written, String id, String context, String label) {
    List<XdmNode> pieces = written.stream().map(this::resolved).toList();
    List<XdmNode> loose =
        pieces.stream()
            .filter(node -> is(node, "assert") || is(node, "report") || is(node, "extends"))
            .toList();
    List<SaplingElement> locals = new ArrayList<>();
    List<XdmNode> rules = new ArrayList<>();
    for (XdmNode piece : pieces) {
      if (is(piece, "let")) {
        if (loose.isEmpty()) {
          global(piece, locals);
        } else {
          locals.add(copy(piece));
        }
      } else if (is(piece, "rule")) {
        rules.add(piece);
      } else if (is(piece, "schema")) {
        add(Elements.children(piece), id, context, label);
      } else if (is(piece, "pattern")) {
        if (piece.attribute("is-a") != null
            || piece.attribute("documents") != null
            || Elements.attribute(piece, "abstract").equals("true")) {
          patterns.add(
              Trees.shallowCopy(piece, unused -> true)
                  .withChild(
                      Trees.content(
                          piece,
                          child ->
                              List.of(
                                  is(child, "rule")
                                      ? rule(child, context, label, List.of())
                                      : copy(child)))));
        } else {
          add(Elements.children(piece), id, context, label);
        }
      } else if (is(piece, "diagnostics") || is(piece, "properties")) {
        Elements.children(piece)
            .forEach(
                child -> (is(piece, "diagnostics") ? diagnostics : properties).add(copy(child)));
      } else if (piece.getNodeName().getNamespace().equals(Namespaces.XSLT)) {
        declarations.add(traced(Trees.copy(piece), piece, label));
      }
    }
    pattern(
        id,
        rules.stream()
            .filter(
                rule ->
                    !context.isEmpty()
                        || rule.attribute("context") != null
                        || rule.attribute("abstract") != null)
            .map(rule -> rule(rule, context, label, locals))
            .toList());
    if (!loose.isEmpty() && !context.isEmpty()) {
      loose.forEach(assertion -> locals.add(copy(assertion)));
      pattern(
          id,
          List.of(
              traced(element("rule", locals).withAttr("context", context), loose.get(0), label)));
    }
  }

  /** Adds a warning for every node that matches. */
  void warn(String id, String context, String message, XdmNode origin) {
    SaplingElement report =
        element("report", List.of())
            .withAttr("test", "true()")
            .withAttr("role", "warning")
            .withText(message);
    pattern(
        id,
        List.of(traced(element("rule", List.of(report)).withAttr("context", context), origin, "")));
  }

  /** A schema has one variable of a name; another of that name is kept to its own rules. */
  private void global(XdmNode let, List<SaplingElement> locals) {
    String value = Elements.attribute(let, "value");
    String earlier = variables.putIfAbsent(Elements.attribute(let, "name"), value);
    if (earlier == null) {
      declarations.add(traced(copy(let), let, ""));
    } else if (!earlier.equals(value)) {
      locals.add(
          value.isEmpty()
              ? copy(let)
              : copy(let)
                  .withAttr(
                      "value",
                      "for $root in root(.) return $root/("
                          + prefixes.translated(value, let)
                          + ")"));
    }
  }

  private SaplingElement rule(
      XdmNode rule, String context, String label, List<SaplingElement> variablesFirst) {
    SaplingElement copy =
        shallowCopy(rule)
            .withChild(variablesFirst.toArray(SaplingNode[]::new))
            .withChild(content(rule));
    boolean inferred = rule.attribute("context") == null && rule.attribute("abstract") == null;
    return traced(inferred ? copy.withAttr("context", context) : copy, rule, label);
  }

  private void pattern(String id, List<SaplingElement> rules) {
    if (!rules.isEmpty()) {
      String base = "c-" + id.replaceAll("[^\\p{L}\\p{N}._-]", "_");
      String unique = base;
      for (int i = 2; !ids.add(unique); i++) {
        unique = base + "-" + i;
      }
      patterns.add(element("pattern", rules).withAttr("id", unique));
    }
  }

  private SaplingElement traced(SaplingElement element, XdmNode origin, String label) {
    return traced
        ? element.withAttr(ORIGIN, Place.write(Positions.of(origin))).withAttr(LABEL, label)
        : element;
  }

  /** What a grammar embeds, or a schema of its own holds. */
  public List<SaplingElement> parts() {
    List<SaplingElement> parts = new ArrayList<>();
    prefixes
        .all()
        .forEach(
            (prefix, uri) ->
                parts.add(
                    element("ns", List.of()).withAttr("prefix", prefix).withAttr("uri", uri)));
    parts.addAll(declarations);
    // A schema must have a pattern.
    parts.addAll(patterns.isEmpty() ? List.of(element("pattern", List.of())) : patterns);
    if (!diagnostics.isEmpty()) {
      parts.add(element("diagnostics", diagnostics));
    }
    if (!properties.isEmpty()) {
      parts.add(element("properties", properties));
    }
    return parts;
  }

  public SaplingElement schema() {
    // Saxon runs every version of XSLT as 3.0, and SchXslt has one compiler for 2.0 and 3.0.
    return element("schema", parts()).withAttr("queryBinding", traced ? "xslt3" : queryBinding);
  }

  private XdmNode resolved(XdmNode node) {
    if (!is(node, "include")) {
      return node;
    }
    XdmNode target = includes.target(node);
    prefixes.declare(target.getRoot());
    return resolved(target);
  }

  private SaplingElement shallowCopy(XdmNode node) {
    SaplingElement copy = Trees.shallowCopy(node, name -> !name.equals(Elements.XML_ID));
    for (String name : EXPRESSIONS) {
      String expression = node.attribute(name);
      copy = expression == null ? copy : copy.withAttr(name, prefixes.translated(expression, node));
    }
    return copy;
  }

  private SaplingElement copy(XdmNode node) {
    return shallowCopy(node).withChild(content(node));
  }

  private SaplingNode[] content(XdmNode node) {
    return Trees.content(node, child -> List.of(copy(resolved(child))));
  }

  private static SaplingElement element(String name, List<SaplingElement> children) {
    return Trees.element(Namespaces.SCHEMATRON, name, children);
  }

  static boolean is(XdmNode node, String name) {
    return Elements.is(node, Namespaces.SCHEMATRON, name);
  }
}
