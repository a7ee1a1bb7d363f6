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
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.internal.dispatch.DispatchTable;
import org.oddpress.engine.internal.facts.Fact;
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
  private final Rendering rendering;
  private final DispatchTable table;
  private final Trace trace = new Trace();
  private final List<Diagnostic> warnings;

  /** Walks the document. */
  public Explainer(Rendering rendering, XdmNode document) {
    this.document = document;
    this.rendering = rendering;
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
    List<Trace.Visit> visits = trace.of(element);
    Trace.Visit visit =
        visits.stream()
            .filter(trace::isKept)
            .findFirst()
            .orElse(visits.isEmpty() ? null : visits.get(0));
    List<Explanation.Step> steps = new ArrayList<>();
    if (visit != null) {
      steps(table.declaredFor(element), table.forElement(element).looks(), 0, visit, steps);
    }
    String remark = remark(element, visit, !steps.isEmpty());
    if (visits.size() > 1) {
      remark = (remark + " It is rendered " + visits.size() + " times.").strip();
    }
    remark = (remark + roles(visit) + facts(element)).strip();
    return new Explanation(tag(element), Positions.of(element), steps, remark);
  }

  private static String roles(Trace.@Nullable Visit visit) {
    if (visit == null) {
      return "";
    }
    List<String> roles = visit.roles().stream().map(Role::word).sorted().toList();
    return roles.isEmpty() ? "" : " Roles: " + String.join(", ", roles) + ".";
  }

  /** One at a time, since a rendering is made for one thread. */
  private synchronized String facts(XdmNode element) {
    if (table.factsFor(element).isEmpty()) {
      return "";
    }
    List<String> facts = new ArrayList<>();
    for (Fact fact : rendering.facts(document, List.of(element))) {
      String value = fact.value().isEmpty() ? "" : " '" + shortened(fact.value()) + "'";
      facts.add(fact.kind().word() + value);
    }
    return facts.isEmpty() ? "" : " Facts: " + String.join(", ", facts) + ".";
  }

  /** What the list of rules does not say by itself. */
  private String remark(XdmNode element, Trace.@Nullable Visit visit, boolean hasRules) {
    Trace.Visit ancestor = hidingAncestor(element, visit);
    if (ancestor != null) {
      return "%s, because of its ancestor <%s> at %s: %s."
          .formatted(
              fate(element, visit),
              ancestor.node.getNodeName(),
              Positions.of(ancestor.node),
              reason(ancestor));
    }
    if (visit == null) {
      return "It lies outside the part that is rendered.";
    }
    if (!visit.fired.isEmpty()) {
      return "";
    }
    if (Embedded.isEmbedded(element)) {
      return "It is copied to the page as it is.";
    }
    return (hasRules ? "No rule matches" : "The ODD has no rule for it")
        + ", so its content is shown without it.";
  }

  /** The ancestor whose rule keeps the element out of the result, if one does. */
  private Trace.@Nullable Visit hidingAncestor(XdmNode element, Trace.@Nullable Visit visit) {
    if (visit != null) {
      boolean omitted =
          visit.fired.stream().anyMatch(firing -> firing.model().behaviour().equals("omit"));
      if (trace.isKept(visit) || omitted || Spaces.isBlank(element.getStringValue())) {
        return null;
      }
    }
    Trace.Visit above = trace.hidingVisit(element.getParent()).orElse(null);
    if (above == null || visit == null) {
      return above;
    }
    boolean choosesContent =
        above.fired.stream().anyMatch(firing -> !firing.model().params().isEmpty());
    return choosesContent || !trace.isKept(above) ? above : null;
  }

  private String fate(XdmNode element, Trace.@Nullable Visit visit) {
    if (visit != null) {
      return "What it gives is not shown";
    }
    boolean textShown =
        element
            .select(Steps.descendant(Predicates.isText()))
            .anyMatch(text -> !Spaces.isBlank(text.getStringValue()) && trace.isShown(text));
    return textShown
        ? "No rule is tried on it, and only its text is shown"
        : "It is not shown, and no rule is tried on it";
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
    String rule =
        "the rule at "
            + model.position().file()
            + ":"
            + model.position().line()
            + " is "
            + model.behaviour();
    if (!chosen.isEmpty()) {
      return rule + " with " + chosen;
    }
    return model.template() == null ? rule : rule + " with a template";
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
      Explanation.Outcome outcome = outcome(rule, matched, active);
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

  private static Explanation.Outcome outcome(
      Rule rule, @Nullable Boolean matched, List<Rule> active) {
    if (matched != null) {
      return matched ? Explanation.Outcome.FIRED : Explanation.Outcome.NO_MATCH;
    }
    boolean isActive = active.stream().anyMatch(other -> other == rule);
    return isActive ? Explanation.Outcome.NOT_TRIED : Explanation.Outcome.OTHER_OUTPUT;
  }

  static String describe(Rule rule) {
    String words = rule instanceof Model model ? model.behaviour() : "a sequence";
    if (!rule.outputs().isEmpty()) {
      words += " for " + String.join(" and ", new TreeSet<>(rule.outputs()));
    }
    if (!rule.predicates().isEmpty()) {
      words +=
          " if "
              + rule.predicates().stream()
                  .map(predicate -> Spaces.normalize(predicate.text()))
                  .collect(joining(" and "));
    }
    return words;
  }

  private void details(Trace.Firing firing, XdmNode self, List<String> details) {
    Model model = firing.model();
    model
        .params()
        .forEach(
            (name, param) -> {
              Expression expression = param.expression();
              XdmValue value = firing.value(name);
              if (expression != null) {
                String detail = name + " = " + shortened(expression.text());
                if (value == null) {
                  detail += ", which is not used";
                } else if (!expression.isLiteral()) {
                  detail += " → " + describe(value, self);
                }
                details.add(detail);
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
            .map(item -> describeItem(item, self))
            .toList();
    if (items.size() > MOST_ITEMS) {
      return String.join(", ", items.subList(0, MOST_ITEMS)) + ", ...";
    }
    return items.isEmpty() ? "nothing" : String.join(", ", items);
  }

  private static String describeItem(XdmItem item, XdmNode self) {
    if (item instanceof XdmFunctionItem) {
      return "a map, array or function";
    }
    if (item.equals(self)) {
      return "its own content";
    }
    String quoted = "'" + shortened(item.getStringValue()) + "'";
    if (item instanceof XdmNode node && node.getNodeKind() == XdmNodeKind.ELEMENT) {
      String tag = "<" + node.getNodeName() + ">";
      return Spaces.isBlank(node.getStringValue()) ? tag : tag + " " + quoted;
    }
    return quoted;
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
