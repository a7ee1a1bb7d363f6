package org.oddpress.engine.internal.inspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.odd.Aspect;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.odd.Param;
import org.oddpress.engine.internal.odd.RoleNames;
import org.oddpress.engine.internal.text.Spelling;

/** Finds the names in a rule for roles or facts that nothing asks for. */
final class MeaningCheck {
  private static final Map<String, List<String>> PARAMETERS_OF_FACTS =
      new HashMap<>(
          Map.of(
              "title",
              List.of("value", "content"),
              "author",
              List.of("value"),
              "align",
              List.of("versions", "passages"),
              "character",
              List.of("value", "image", "name")));

  static {
    for (Fact.Kind kind : Fact.Kind.values()) {
      PARAMETERS_OF_FACTS.put(kind.word(), kind.parameters());
    }
  }

  private MeaningCheck() {}

  /** The helpers are those of its parameters that others use as variables. */
  static List<Diagnostic> of(Model model, Aspect aspect, Set<String> helpers) {
    String word = model.behaviour();
    if (word.equals("omit")) {
      return List.of();
    }
    if (aspect == Aspect.ROLES && RoleNames.named(word).isEmpty()) {
      return List.of(Diagnostic.error(model.position(), RoleNames.unknown(word)));
    }
    List<String> taken = aspect == Aspect.ROLES ? List.of() : PARAMETERS_OF_FACTS.get(word);
    if (taken == null) {
      return List.of(
          Diagnostic.warning(
              model.position(),
              "nothing asks for the fact '"
                  + word
                  + "'"
                  + Spelling.remedy(word, PARAMETERS_OF_FACTS.keySet())));
    }
    List<String> faults = new ArrayList<>();
    for (String name : model.params().keySet()) {
      if (!taken.contains(name) && !helpers.contains(name)) {
        faults.add(word + " has no parameter '" + name + "'" + Spelling.remedy(name, taken));
      }
    }
    Param register = model.params().get("register");
    Expression value = register == null ? null : register.expression();
    if (value != null && value.isLiteral()) {
      String name = value.text().strip().replaceAll("['\"]", "");
      if (!Fact.REGISTERS.contains(name)) {
        faults.add("there is no register '" + name + "'" + Spelling.remedy(name, Fact.REGISTERS));
      }
    }
    return faults.stream().map(fault -> Diagnostic.warning(model.position(), fault)).toList();
  }
}
