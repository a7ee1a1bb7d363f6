package org.oddpress.engine.internal.inspect;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import net.sf.saxon.s9api.XdmExternalObject;
import net.sf.saxon.s9api.XdmFunctionItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.dispatch.DispatchTable;
import org.oddpress.engine.internal.markup.Embedded;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.odd.ModelSequence;
import org.oddpress.engine.internal.odd.Rule;
import org.oddpress.engine.internal.render.Rendering;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.walk.Trace;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** Reads explanations off the trace of one document. */
public final class Explainer {
  private static final int QUOTED_LENGTH = 60;
  private static final int MOST_ITEMS = 6;

  private final XdmNode document;
  private final DispatchTable table;
  private final Trace trace = new Trace();
  private final List<Diagnostic> warnings;

  /** Walks the document. */
  public Explainer(Rendering rendering, XdmNode document) {
    this.document = document;
    this.table = rendering.table();
    rendering.flow(document, trace);
    this.warnings = rendering.warnings();
  }

  public Optional<XdmNode> elementAt(Position position) {
    return Elements.descendants(document).stream()
        .filter(
            element ->
                element.getLineNumber() == position.line()
                    && Positions.of(element).equals(position))
        .findFirst();
  }

  public Explanation explain(XdmNode element) {
    XdmNode node = element;
    List<Trace.Visit> visits = trace.of(node);
    Trace.Visit visit =
        visits.stream()
            .filter(trace::isKept)
            .findFirst()
            .orElse(visits.isEmpty() ? null : visits.get(0));
    List<Explanation.Step> steps = new ArrayList<>();
    if (visit != null) {
      steps(table.declaredFor(node), table.forElement(node).looks(), 0, visit, steps);
    }
    String remark = "";

    boolean lost =
        visit == null
            || (!trace.isKept(visit)
                && visit.fired.stream()
                    .noneMatch(firing -> firing.model().behaviour().equals("omit"))
                && !Spaces.isBlank(element.getStringValue()));
    Trace.Visit above = lost ? trace.swallower(node.getParent()).orElse(null) : null;
    if (above != null
        && (visit == null
            || !trace.isKept(above)
            || above.fired.stream().anyMatch(firing -> !firing.model().params().isEmpty()))) {
      boolean shown =
          element
              .select(Steps.descendant(Predicates.isText()))
              .anyMatch(text -> !Spaces.isBlank(text.getStringValue()) && trace.isShown(text));

      remark =
          (visit != null
                  ? "What it gives is not shown"
                  : shown
                      ? "No rule is tried on it, and only its text is shown"
                      : "It is not shown, and no rule is tried on it")
              + ", because of its ancestor <"
              + above.node.getNodeName()
              + "> at "
              + Positions.of(above.node)
              + ": "
              + reason(above)
              + ".";
    } else if (visit == null) {
      remark = "It lies outside the part that is rendered.";
    } else if (visit.fired.isEmpty()) {
      remark =
          Embedded.isEmbedded(node)
              ? "It is copied to the page as it is."
              : (steps.isEmpty() ? "The ODD has no rule for it" : "No rule matches")
                  + ", so its content is shown without it.";
    }
    if (visits.size() > 1) {
      remark = (remark + " It is rendered " + visits.size() + " times.").strip();
    }
    return new Explanation(tag(element), Positions.of(element), steps, remark);
  }

  /** What an ancestor's rule does with its content. */
  static String reason(Trace.Visit visit) {
    Model model = visit.fired.get(0).model();
    String chosen =
        model.params().entrySet().stream()
            .filter(
                param ->
                    Set.of("content", "default", "alternate").contains(param.getKey())
                        && param.getValue().expression() != null)
            .map(
                param ->
                    param.getKey()
                        + " = "
                        + shortened(requireNonNull(param.getValue().expression()).text()))
            .collect(joining(" and "));
    return "the rule at "
        + model.position().file()
        + ":"
        + model.position().line()
        + " is "
        + model.behaviour()
        + (!chosen.isEmpty()
            ? " with " + chosen
            : model.template() != null ? " with a template" : "");
  }

  /** The rules in the order of trying, each for another output standing where the ODD has it. */
  private void steps(
      List<Rule> declared,
      List<Rule> active,
      int depth,
      Trace.Visit visit,
      List<Explanation.Step> steps) {
    List<Rule> rules = new ArrayList<>(active);
    for (int i = 0; i < declared.size(); i++) {
      Rule rule = declared.get(i);
      if (active.stream().noneMatch(other -> other.position().equals(rule.position()))) {
        rules.add(Math.min(i, rules.size()), rule);
      }
    }
    for (Rule rule : rules) {
      Boolean matched = visit.tried.get(rule.position());
      Explanation.Outcome outcome =
          matched != null
              ? matched ? Explanation.Outcome.FIRED : Explanation.Outcome.NO_MATCH
              : active.stream().anyMatch(other -> other == rule)
                  ? Explanation.Outcome.NOT_TRIED
                  : Explanation.Outcome.OTHER_OUTPUT;
      List<String> details = new ArrayList<>();
      visit.fired.stream()
          .filter(firing -> firing.model() == rule)
          .limit(1)
          .forEach(firing -> details(firing, visit.node, details));
      warnings.stream()
          .filter(warning -> matched != null && warning.position().equals(rule.position()))
          .forEach(warning -> details.add("warning: " + warning.message()));
      steps.add(new Explanation.Step(depth, outcome, rule.position(), describe(rule), details));
      if (outcome == Explanation.Outcome.FIRED && rule instanceof ModelSequence sequence) {
        steps(List.of(), sequence.members(), depth + 1, visit, steps);
      } else if (outcome == Explanation.Outcome.FIRED && rule instanceof Model model) {
        model
            .params()
            .values()
            .forEach(
                param ->
                    steps(
                        param.rules(),
                        table.ordered(param.rules(), model.isBuiltIn()),
                        depth + 1,
                        visit,
                        steps));
      }
    }
  }

  static String describe(Rule rule) {
    return (rule instanceof Model model ? model.behaviour() : "a sequence")
        + (rule.outputs().isEmpty()
            ? ""
            : " for " + String.join(" and ", new TreeSet<>(rule.outputs())))
        + (rule.predicates().isEmpty()
            ? ""
            : " if "
                + rule.predicates().stream()
                    .map(predicate -> Spaces.normalize(predicate.text()))
                    .collect(joining(" and ")));
  }

  private void details(Trace.Firing firing, XdmNode self, List<String> details) {
    Model model = firing.model();
    model
        .params()
        .forEach(
            (name, param) -> {
              Expression expression = param.expression();
              XdmValue value = firing.values().get(name);
              if (expression != null) {
                details.add(
                    name
                        + " = "
                        + shortened(expression.text())
                        + (value == null
                            ? ", which is not used"
                            : expression.isLiteral() ? "" : " → " + describe(value, self)));
                warnings.stream()
                    .filter(warning -> warning.position().equals(expression.position()))
                    .forEach(warning -> details.add("warning: " + warning.message()));
              }
            });
    if (!model.behaviour().equals("omit")) {
      details.add("classes: " + String.join(" ", model.classes()));
    }
    model
        .renditions()
        .forEach(
            style ->
                details.add(
                    (style.scope().isEmpty() ? "style: " : "style " + style.scope() + ": ")
                        + Spaces.normalize(style.declarations())));
  }

  private static String describe(XdmValue value, XdmNode self) {
    List<String> items =
        value.stream()
            .filter(item -> !(item instanceof XdmExternalObject))
            .limit(MOST_ITEMS + 1)
            .map(
                item -> {
                  if (item instanceof XdmNode node && node.getNodeKind() == XdmNodeKind.ELEMENT) {
                    return node.equals(self)
                        ? "its own content"
                        : "<"
                            + node.getNodeName()
                            + ">"
                            + (Spaces.isBlank(node.getStringValue())
                                ? ""
                                : " '" + shortened(node.getStringValue()) + "'");
                  }
                  return item instanceof XdmFunctionItem
                      ? "a map, array or function"
                      : "'" + shortened(item.getStringValue()) + "'";
                })
            .toList();
    return items.isEmpty()
        ? "nothing"
        : String.join(", ", items.subList(0, Math.min(MOST_ITEMS, items.size())))
            + (items.size() > MOST_ITEMS ? ", ..." : "");
  }

  private static String tag(XdmNode element) {
    return "<"
        + element.getNodeName()
        + element
            .select(Steps.attribute())
            .map(
                attribute ->
                    " "
                        + attribute.getNodeName()
                        + "=\""
                        + shortened(attribute.getStringValue())
                        + "\"")
            .collect(joining())
        + ">";
  }

  private static String shortened(String text) {
    return Spaces.shortened(text, QUOTED_LENGTH);
  }
}
