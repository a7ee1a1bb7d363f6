package org.oddpress.engine.internal.inspect;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.markup.Template;
import org.oddpress.engine.internal.odd.Aspect;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.odd.ModelSequence;
import org.oddpress.engine.internal.odd.Param;
import org.oddpress.engine.internal.odd.Rule;
import org.oddpress.engine.internal.odd.TemplateBehaviour;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.render.Formats;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.text.Spelling;
import org.oddpress.engine.internal.xml.Positions;

/** Finds the faults of merged rules: in their expressions, behaviours, parameters and order. */
final class RuleCheck {
  private static final Set<String> VARIABLES =
      Set.of("parameters", "mode", "node", "content", "config", "get");
  private static final Set<String> OUTPUTS = Set.copyOf(Formats.NAMES);

  private static final int QUOTED_LENGTH = 60;

  private final CompiledOdd compiled;
  private final List<Diagnostic> findings;

  RuleCheck(CompiledOdd compiled, List<Diagnostic> findings) {
    this.compiled = compiled;
    this.findings = findings;
  }

  /** The models among some rules, with those inside sequences and parameters. */
  static Stream<Model> models(List<Rule> rules) {
    return rules.stream()
        .flatMap(
            rule ->
                rule instanceof Model model
                    ? Stream.concat(
                        Stream.of(model),
                        model.params().values().stream().flatMap(param -> models(param.rules())))
                    : models(((ModelSequence) rule).members()));
  }

  void run() {
    compiled.odd().specs(Aspect.LOOKS).stream()
        .filter(spec -> !spec.builtIn())
        .forEach(spec -> alternatives(spec.rules().get()));
    for (Aspect aspect : List.of(Aspect.ROLES, Aspect.FACTS)) {
      compiled.odd().specs(aspect).stream()
          .filter(spec -> !spec.builtIn())
          .forEach(spec -> meanings(spec.rules().get(), aspect));
    }
    for (TemplateBehaviour behaviour : compiled.odd().behaviours()) {
      behaviour.params().values().stream()
          .map(Param::expression)
          .filter(Objects::nonNull)
          .forEach(expression -> compiles(expression, false));
    }
  }

  private void meanings(List<Rule> rules, Aspect aspect) {
    neverFiring(rules, List.of(rules));
    for (Model model : models(rules).toList()) {
      model.predicates().forEach(predicate -> compiles(predicate, true));
      Set<String> helpers = new HashSet<>();
      for (Param param : model.params().values()) {
        Expression value = param.expression();
        if (value != null && compiles(value, false)) {
          helpers.addAll(variables(value, false, model.params().keySet()));
        }
      }
      findings.addAll(MeaningCheck.of(model, aspect, helpers));
    }
  }

  private void alternatives(List<Rule> rules) {
    rules.forEach(this::rule);
    Set<String> outputs = new TreeSet<>(OUTPUTS);
    rules.forEach(rule -> outputs.addAll(rule.outputs()));
    neverFiring(
        rules,
        outputs.stream()
            .map(output -> compiled.table(Set.of(output)).ordered(rules, false))
            .toList());
  }

  /**
   * Warns of each rule that comes after one which covers it, in every order in which it is tried.
   */
  private void neverFiring(List<Rule> rules, List<List<Rule>> orders) {
    Map<Position, Rule> blockers = new HashMap<>();
    Set<Position> reachable = new HashSet<>();
    for (List<Rule> ordered : orders) {
      for (int i = 0; i < ordered.size(); i++) {
        Rule rule = ordered.get(i);
        ordered.subList(0, i).stream()
            .filter(earlier -> tests(rule).containsAll(tests(earlier)))
            .findFirst()
            .ifPresentOrElse(
                earlier -> blockers.putIfAbsent(rule.position(), earlier),
                () -> reachable.add(rule.position()));
      }
    }
    for (Rule rule : rules) {
      Rule blocker = blockers.get(rule.position());
      if (blocker != null && !reachable.contains(rule.position())) {
        warn(
            rule.position(),
            "this rule can never fire, because the one at line "
                + blocker.position().line()
                + (tests(blocker).isEmpty()
                    ? " comes first and has no predicate; move this one above it"
                    : " comes first with the same predicate; remove one, or join them in a"
                        + " modelSequence"));
      }
    }
  }

  private static List<String> tests(Rule rule) {
    return rule.predicates().stream()
        .map(predicate -> Spaces.normalize(predicate.text()))
        .filter(test -> !test.equals("true()"))
        .toList();
  }

  private void rule(Rule rule) {
    rule.predicates().stream()
        .filter(predicate -> compiles(predicate, true))
        .forEach(predicate -> variables(predicate, true, Set.of()));
    for (String output : rule.outputs()) {
      if (!OUTPUTS.contains(output)) {
        Spelling.nearest(output, OUTPUTS)
            .or(() -> Spelling.nearest(output, Set.of("roles", "facts")))
            .ifPresent(
                meant ->
                    warn(
                        rule.position(),
                        "no format is called '" + output + "'; did you mean '" + meant + "'?"));
      }
    }
    if (rule instanceof ModelSequence sequence) {
      sequence.members().forEach(this::rule);
    } else if (rule instanceof Model model) {
      model(model);
    }
  }

  private void model(Model model) {
    List<TemplateBehaviour> own =
        compiled.odd().behaviours().stream()
            .filter(behaviour -> behaviour.name().equals(model.behaviour()))
            .toList();
    if (own.isEmpty()
        && !compiled.behaviourNames().contains(model.behaviour())
        && compiled.compiler().modules().behaviour(model.behaviour()).isEmpty()) {
      Set<String> names = new TreeSet<>(compiled.behaviourNames());
      compiled.odd().behaviours().forEach(behaviour -> names.add(behaviour.name()));
      findings.add(
          Diagnostic.error(
              model.position(),
              "the behaviour '"
                  + model.behaviour()
                  + "' is unknown"
                  + Spelling.nearest(model.behaviour(), names)
                      .map(name -> "; did you mean '" + name + "'?")
                      .orElse("; use a standard behaviour, or define this one with pb:behaviour")));
    }
    Set<String> used = new TreeSet<>(Set.of("content"));
    for (Expression expression :
        Stream.concat(
                model.params().values().stream().map(Param::expression).filter(Objects::nonNull),
                model.overrides().values().stream())
            .toList()) {
      if (compiles(expression, false)) {
        used.addAll(variables(expression, false, model.params().keySet()));
      }
    }
    model.params().values().forEach(param -> alternatives(param.rules()));
    Set<String> given = new HashSet<>(model.params().keySet());
    for (TemplateBehaviour behaviour : own) {
      given.addAll(behaviour.params().keySet());
      used.addAll(placeholders(behaviour.template()));
      behaviour.params().values().stream()
          .map(Param::expression)
          .filter(Objects::nonNull)
          .forEach(expression -> used.addAll(compiled.compiler().variables(expression, false)));
    }
    XdmNode template = model.template();
    for (String name : template == null ? Set.<String>of() : placeholders(template)) {
      used.add(name);
      if (!name.equals("content") && !given.contains(name)) {
        warn(
            Positions.of(requireNonNull(template)),
            "the template has [["
                + name
                + "]], but the model has no such parameter"
                + Spelling.nearest(name, given)
                    .map(meant -> "; did you mean '" + meant + "'?")
                    .orElse("; add a param"));
      }
    }
    Optional<Set<String>> read =
        compiled
            .parametersOf(model.behaviour())
            .or(() -> Optional.of(Set.<String>of()).filter(unused -> !own.isEmpty()));
    read.ifPresent(used::addAll);
    model
        .params()
        .forEach(
            (name, param) -> {
              if (read.isPresent() && !used.contains(name)) {
                warn(
                    param.expression() == null ? model.position() : param.expression().position(),
                    "the behaviour "
                        + model.behaviour()
                        + " has no parameter '"
                        + name
                        + "'"
                        + Spelling.nearest(
                                name,
                                Stream.concat(Stream.of("content"), read.get().stream()).toList())
                            .map(meant -> "; did you mean '" + meant + "'?")
                            .orElse(
                                "; it takes "
                                    + Stream.concat(
                                            Stream.of("content"), read.get().stream().sorted())
                                        .collect(joining(", "))));
              }
            });
  }

  private static Set<String> placeholders(XdmNode template) {
    Set<String> names = new TreeSet<>();
    Stream.concat(Stream.of(template), template.select(Steps.descendant().then(Steps.attribute())))
        .forEach(
            node ->
                Template.PLACEHOLDER
                    .matcher(node.getStringValue())
                    .results()
                    .forEach(match -> names.add(match.group(1))));
    return names;
  }

  private boolean compiles(Expression expression, boolean predicate) {
    Optional<String> fault =
        expression.isLiteral() && !predicate
            ? Optional.empty()
            : compiled.compiler().fault(expression, predicate);
    fault.ifPresent(
        why ->
            findings.add(
                Diagnostic.error(
                    expression.position(),
                    (predicate ? "the predicate \"" : "the value \"")
                        + Spaces.shortened(expression.text(), QUOTED_LENGTH)
                        + "\" does not compile: "
                        + why)));
    return fault.isEmpty();
  }

  /**
   * Warns of each variable that nothing sets, since it is silently empty; returns those that are
   * set.
   */
  private List<String> variables(Expression expression, boolean predicate, Set<String> siblings) {
    List<String> mentioned =
        expression.isLiteral() ? List.of() : compiled.compiler().variables(expression, predicate);
    Set<String> known = new HashSet<>(VARIABLES);
    known.addAll(siblings);
    known.addAll(compiled.variableNames());
    String code = expression.text().replaceAll("'[^']*'|\"[^\"]*\"|(?s)\\(:.*?:\\)", "");
    for (String name : mentioned) {
      String variable = "\\$" + Pattern.quote(name) + "(?![\\w-])";
      boolean unset =
          !known.contains(name)
              && Pattern.compile(variable).matcher(code).find()
              && !Pattern.compile(
                      variable
                          + "\\s*(:=|(in|as|at)\\s)|function\\s*\\([^{]*"
                          + variable
                          + "|(count|at)\\s+"
                          + variable)
                  .matcher(code)
                  .find();
      if (unset) {
        warn(
            expression.position(),
            "nothing sets the variable '$"
                + name
                + "', so it is empty"
                + Spelling.nearest(name, known)
                    .map(meant -> "; did you mean '$" + meant + "'?")
                    .orElse("; set it with --var " + name + "=VALUE"));
      }
    }
    return mentioned.stream().filter(siblings::contains).toList();
  }

  private void warn(Position position, String message) {
    findings.add(Diagnostic.warning(position, message));
  }
}
