package org.oddpress.engine.internal.walk;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.oddpress.engine.Call;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.odd.ModelSequence;
import org.oddpress.engine.internal.odd.RoleNames;
import org.oddpress.engine.internal.odd.Rule;
import org.oddpress.engine.internal.query.Scope;

/** Applies the rules that give roles and facts. They make no nodes, and no trace tells of them. */
public final class Meanings {
  private final Walk walk;

  /** Traits would copy any other set. */
  private final Map<Set<Role>, Set<Role>> immutable = new HashMap<>();

  Meanings(Walk walk) {
    this.walk = walk;
  }

  /**
   * The element's roles, with those that go with the classes of the model that shows it. Where one
   * of the edition's own rules for roles matches, that alone decides.
   */
  Set<Role> roles(XdmNode node, Set<Role> given, Scope scope) {
    List<Model> rules = roleRules(node, scope);
    if (rules.isEmpty()) {
      return given;
    }
    Set<Role> roles = rolesFrom(rules);
    if (rules.get(0).isBuiltIn()) {
      roles.addAll(given);
    }
    return immutable.computeIfAbsent(roles, Set::copyOf);
  }

  private List<Model> roleRules(XdmNode node, Scope scope) {
    List<Rule> rules =
        node.getNodeKind() == XdmNodeKind.ELEMENT ? walk.table.forElement(node).roles() : List.of();
    return rules.isEmpty() ? List.of() : firstMatch(rules, node, scope);
  }

  private Set<Role> rolesFrom(List<Model> rules) {
    Set<Role> roles = EnumSet.noneOf(Role.class);
    for (Model model : rules) {
      RoleNames.read(model.behaviour(), model.position(), walk.report).ifPresent(roles::add);
    }
    return roles;
  }

  /** An element's first fact of each kind. The parameters of each are evaluated when asked for. */
  public Map<String, Call> facts(XdmNode node, Scope scope) {
    Map<String, Call> facts = new LinkedHashMap<>();
    allFacts(node, scope).forEach(fact -> facts.putIfAbsent(fact.getKey(), fact.getValue()));
    return facts;
  }

  /** All its facts, each with its kind. */
  public List<Map.Entry<String, ModelCall>> allFacts(XdmNode node, Scope scope) {
    List<Rule> rules =
        node.getNodeKind() == XdmNodeKind.ELEMENT ? walk.table.factsFor(node) : List.of();
    if (rules.isEmpty()) {
      return List.of();
    }
    List<Map.Entry<String, ModelCall>> facts = new ArrayList<>();
    for (Model model : firstMatch(rules, node, scope)) {
      facts.add(
          Map.entry(model.behaviour(), new ModelCall(walk, model, null, Set.of(), node, scope)));
    }
    return facts;
  }

  private List<Model> firstMatch(List<Rule> rules, XdmNode node, Scope scope) {
    List<Model> models = new ArrayList<>(2);
    for (Rule rule : rules) {
      if (collect(rule, node, scope, models)) {
        break;
      }
    }
    return models;
  }

  private boolean collect(Rule rule, XdmNode node, Scope scope, List<Model> models) {
    if (!walk.matches(rule, node, scope)) {
      return false;
    }
    if (rule instanceof ModelSequence sequence) {
      sequence.members().forEach(member -> collect(member, node, scope, models));
    } else {
      models.add((Model) rule);
    }
    return true;
  }
}
