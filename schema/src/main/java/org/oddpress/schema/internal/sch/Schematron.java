package org.oddpress.schema.internal.sch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.schema.internal.support.Trees;

/**
 * Collects the parts of one Schematron schema from pieces that stand in ODDs or in another schema.
 */
public final class Schematron {
  /** The namespace of what oddpress adds to a schema that it is going to run itself. */
  public static final String OWN = "https://oddpress.org/schematron";

  private static final List<String> EXPRESSIONS =
      List.of("context", "test", "select", "value", "path", "subject");

  /** Pieces that are not run. The prefixes of {@code ns} are taken elsewhere. */
  private static final Set<String> PASSIVE = Set.of("ns", "title", "p", "phase", "param");

  private final Assembly assembly = new Assembly();
  final Prefixes prefixes = assembly.prefixes;
  private final Includes includes;
  private final Map<String, String> variables = new HashMap<>();
  private final Set<String> ids = new HashSet<>();
  private final List<Diagnostic> faults = new ArrayList<>();
  private final Set<Position> optional = new HashSet<>();

  Schematron(Includes includes) {
    this.includes = includes;
  }

  public Assembly assembly() {
    return assembly;
  }

  /** The faults that show without compiling. The assembly leaves out the parts that have them. */
  public List<Diagnostic> faults() {
    List<Diagnostic> all = new ArrayList<>(faults);
    for (Map.Entry<Part, Part.Abstract> entry : assembly.unresolved().entrySet()) {
      Position origin = entry.getKey().origin();
      String need = entry.getValue().kind() + " '" + entry.getValue().id() + "'";
      if (!optional.contains(origin)) {
        all.add(
            fault(
                origin,
                "there is no abstract "
                    + need
                    + ", or that builds on itself; correct the name, or declare it with"
                    + " abstract=\"true\""));
      }
    }
    return all;
  }

  /** The error for a constraint that is left out. */
  public static Diagnostic fault(Position origin, String reason) {
    return Diagnostic.error(origin, "this constraint cannot be run: " + reason);
  }

  /** Says that it is no fault if this pattern's abstract pattern is absent. */
  void excuseIfUnresolved(XdmNode pattern) {
    optional.add(Positions.of(pattern));
  }

  void queryBinding(String binding) {
    if (!binding.isEmpty()) {
      assembly.queryBinding = binding;
    }
  }

  /**
   * Adds the Schematron among {@code written}.
   *
   * @param context for the assertions that stand in no rule with a context; they are left out if it
   *     is empty
   * @param label names the constraint in messages
   */
  void add(List<XdmNode> written, String id, String context, String label) {
    List<XdmNode> pieces = new ArrayList<>();
    written.forEach(piece -> attempt(() -> pieces.addAll(resolved(piece))));
    List<XdmNode> loose = pieces.stream().filter(Schematron::belongsInRule).toList();
    List<SaplingElement> locals = new ArrayList<>();
    List<XdmNode> rules = new ArrayList<>();
    for (XdmNode piece : pieces) {
      if (is(piece, "rule")) {
        rules.add(piece);
      } else if (is(piece, "let")) {
        attempt(() -> variable(piece, loose.isEmpty(), locals));
      } else if (!belongsInRule(piece)) {
        attempt(() -> addOther(piece, id, context, label));
      }
    }
    List<Part> members = new ArrayList<>();
    rules.forEach(
        rule -> attempt(() -> rule(rule, context, label, locals).ifPresent(members::add)));
    pattern(id, members);
    if (!loose.isEmpty() && !context.isEmpty()) {
      attempt(
          () -> {
            loose.forEach(assertion -> locals.add(copy(assertion)));
            SaplingElement rule = element("rule", locals).withAttr("context", context);
            Position origin = Positions.of(loose.get(0));
            Part part = new Part(rule, origin, label, Optional.empty(), Part.extended(loose));
            pattern(id, List.of(part));
          });
    }
  }

  private static boolean belongsInRule(XdmNode piece) {
    return isAssertion(piece) || is(piece, "extends");
  }

  static boolean isAssertion(XdmNode piece) {
    return is(piece, "assert") || is(piece, "report");
  }

  /** Records the fault of one piece, so that the others are still added. */
  private void attempt(Runnable addition) {
    try {
      addition.run();
    } catch (InputException e) {
      faults.add(fault(e.diagnostic().position(), e.diagnostic().message()));
    }
  }

  private void addOther(XdmNode piece, String id, String context, String label) {
    String namespace = Elements.namespace(piece);
    if (is(piece, "pattern") && isSpecial(piece)) {
      specialPattern(piece, context, label);
    } else if (is(piece, "pattern") || is(piece, "schema") || is(piece, "rules")) {
      add(Elements.children(piece), id, context, label);
    } else if (is(piece, "diagnostics") || is(piece, "properties")) {
      List<Part> list = is(piece, "diagnostics") ? assembly.diagnostics : assembly.properties;
      Elements.children(piece).forEach(child -> list.add(Part.of(copy(child), child, label)));
    } else if (namespace.equals(Namespaces.XSLT)) {
      assembly.declarations.add(Part.of(Trees.copy(piece), piece, label));
    } else if (namespace.equals(Namespaces.SCHEMATRON) && !PASSIVE.contains(Elements.name(piece))) {
      throw misplaced(piece);
    }
  }

  private static InputException misplaced(XdmNode piece) {
    return new InputException(
        Positions.of(piece),
        "Schematron has no <"
            + piece.getNodeName()
            + "> in this place; correct its name, or move it");
  }

  /** Whether a pattern says more than that its rules belong together. */
  private static boolean isSpecial(XdmNode pattern) {
    return pattern.attribute("is-a") != null
        || pattern.attribute("documents") != null
        || Elements.attribute(pattern, "abstract").equals("true");
  }

  private void specialPattern(XdmNode pattern, String context, String label) {
    List<Part> members = new ArrayList<>();
    for (XdmNode child : children(pattern)) {
      if (is(child, "rule")) {
        attempt(() -> rule(child, context, label, List.of()).ifPresent(members::add));
      } else {
        members.add(Part.of(copy(child), child, label));
      }
    }
    assembly.patterns.add(
        new Assembly.Group(
            Part.of(Trees.shallowCopy(pattern, unused -> true), pattern, label), members));
  }

  /** Adds a warning for every node that matches. */
  void warn(String id, String context, String message, XdmNode origin) {
    SaplingElement report =
        element("report", List.of())
            .withAttr("test", "true()")
            .withAttr("role", "warning")
            .withText(message);
    SaplingElement rule = element("rule", List.of(report)).withAttr("context", context);
    pattern(id, List.of(Part.generated(rule, Positions.of(origin))));
  }

  /** A schema has one global variable of a name; another of that name is kept to its own rules. */
  private void variable(XdmNode let, boolean isGlobal, List<SaplingElement> locals) {
    SaplingElement copy = copy(let);
    if (!isGlobal) {
      locals.add(copy);
      return;
    }
    String value = Elements.attribute(let, "value");
    String earlier = variables.putIfAbsent(Elements.attribute(let, "name"), value);
    if (earlier == null) {
      assembly.declarations.add(Part.of(copy, let, ""));
    } else if (!earlier.equals(value)) {
      String fromRoot =
          "for $root in root(.) return $root/(" + prefixes.translated(value, let) + ")";
      locals.add(value.isEmpty() ? copy : copy.withAttr("value", fromRoot));
    }
  }

  /** Nothing if the rule has no context, and none is known for it. */
  private Optional<Part> rule(
      XdmNode rule, String context, String label, List<SaplingElement> variablesFirst) {
    for (XdmNode child : Elements.children(rule)) {
      boolean isKnown =
          belongsInRule(child)
              || is(child, "let")
              || is(child, "include")
              || PASSIVE.contains(Elements.name(child));
      if (!isKnown && Elements.namespace(child).equals(Namespaces.SCHEMATRON)) {
        throw misplaced(child);
      }
    }
    SaplingElement copy =
        shallowCopy(rule)
            .withChild(variablesFirst.toArray(SaplingNode[]::new))
            .withChild(content(rule));
    if (rule.attribute("context") != null || Elements.attribute(rule, "abstract").equals("true")) {
      return Optional.of(Part.of(copy, rule, label));
    }
    return context.isEmpty()
        ? Optional.empty()
        : Optional.of(Part.of(copy.withAttr("context", context), rule, label));
  }

  private void pattern(String id, List<Part> rules) {
    if (!rules.isEmpty()) {
      String base = "c-" + id.replaceAll("[^\\p{L}\\p{N}._-]", "_");
      String unique = base;
      for (int i = 2; !ids.add(unique); i++) {
        unique = base + "-" + i;
      }
      // It has no fault of its own, and so no origin by which it could be left out.
      SaplingElement pattern = element("pattern", List.of()).withAttr("id", unique);
      assembly.patterns.add(new Assembly.Group(Part.generated(pattern, Position.NOWHERE), rules));
    }
  }

  private List<XdmNode> children(XdmNode parent) {
    return Elements.children(parent).stream().flatMap(child -> resolved(child).stream()).toList();
  }

  /** What an element stands for: itself, or what it takes from another file. */
  private List<XdmNode> resolved(XdmNode node) {
    boolean takesContent = is(node, "extends") && node.attribute("href") != null;
    if (!takesContent && !is(node, "include")) {
      return List.of(node);
    }
    XdmNode target = includes.target(node);
    prefixes.declare(target.getRoot());
    return takesContent ? children(target) : resolved(target);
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
    return Trees.content(node, child -> resolved(child).stream().map(this::copy).toList());
  }

  static SaplingElement element(String name, List<SaplingElement> children) {
    return Trees.element(Namespaces.SCHEMATRON, name, children);
  }

  static boolean is(XdmNode node, String name) {
    return Elements.is(node, Namespaces.SCHEMATRON, name);
  }
}
