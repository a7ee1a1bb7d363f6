package org.oddpress.engine.internal.walk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Behaviour;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.internal.dispatch.DispatchTable;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.odd.Param;
import org.oddpress.engine.internal.odd.Rule;
import org.oddpress.engine.internal.odd.TemplateBehaviour;
import org.oddpress.engine.internal.query.Queries;
import org.oddpress.engine.internal.query.XQueryModule;

/**
 * The models that have fired in one walk, and what the behaviour and the classes of each stand for.
 */
final class Firings {
  /** Each once, in the order in which they first fired. */
  final List<Model> models = new ArrayList<>();

  private final DispatchTable table;
  private final Map<String, Behaviour> behaviours;
  private final Queries queries;
  private final IdentityHashMap<Model, Prepared> prepared = new IdentityHashMap<>(128);
  private final Set<Model> fired = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Param, List<Rule>> nested = new IdentityHashMap<>();

  /** A model's behaviour in each form that there is of it, and the roles of its classes. */
  record Prepared(
      @Nullable Behaviour standard,
      @Nullable TemplateBehaviour own,
      Optional<XQueryModule.Declaration> function,
      Set<Role> roles) {}

  Firings(DispatchTable table, Map<String, Behaviour> behaviours, Queries queries) {
    this.table = table;
    this.behaviours = behaviours;
    this.queries = queries;
  }

  @Nullable Behaviour standardBehaviour(String name) {
    return behaviours.get(name);
  }

  /** Counts the models of another walk by the same rules as fired here too. */
  void addAll(Firings other) {
    other.models.forEach(this::add);
  }

  /** The rules inside a parameter of a model, in the order to try them. */
  List<Rule> rulesIn(Param param, Model model) {
    return nested.computeIfAbsent(param, unused -> table.ordered(param.rules(), model.isBuiltIn()));
  }

  /** From now on, no model counts as having fired. */
  void forget() {
    models.clear();
    fired.clear();
  }

  Prepared add(Model model) {
    if (fired.add(model)) {
      models.add(model);
    }
    Prepared known = prepared.get(model);
    if (known == null) {
      known = prepare(model);
      prepared.put(model, known);
    }
    return known;
  }

  private Prepared prepare(Model model) {
    String name = model.behaviour();
    Behaviour standard = behaviours.get(name);
    Optional<TemplateBehaviour> own =
        table
            .behaviour(name)
            .or(() -> standard == null ? table.webBehaviour(name) : Optional.empty());
    // Only a web page is served by an application's version of a standard behaviour, and its notes
    // would need Publisher's scripts.
    boolean mayBeFunction =
        !model.isBuiltIn()
            && own.isEmpty()
            && (standard == null || (table.isForWebAlone() && !name.equals("note")));
    return new Prepared(
        standard,
        own.orElse(null),
        mayBeFunction ? queries.behaviour(name) : Optional.empty(),
        table.roleNames().ofClasses(model.classes()));
  }
}
