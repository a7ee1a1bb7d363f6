package org.oddpress.preview.internal.lsp;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.oddpress.engine.Input;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.odd.Aspect;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.render.Formats;
import org.oddpress.engine.internal.tags.Tag;
import org.oddpress.preview.internal.workspace.Workspace;
import org.oddpress.schema.internal.glossary.Glossary;
import org.oddpress.schema.internal.glossary.Term;
import org.oddpress.schema.internal.validate.Advisor;

/** The names that an attribute of an ODD can take: behaviours, parameters, idents and keys. */
record OddValues(Workspace workspace, Optional<Advisor> tei, Cursor cursor) {
  private static final List<String> OUTPUTS =
      Stream.concat(Formats.NAMES.stream(), Stream.of("roles", "facts")).toList();

  /** Each name with its description, which may be empty. */
  Map<String, String> of(Tag tag, String attribute) {
    return switch (tag.localName() + "/@" + attribute) {
      case "model/@behaviour" -> behaviours(tag);
      case "param/@name" -> parameters(tag);
      case "model/@output", "modelGrp/@output", "modelSequence/@output" -> undescribed(OUTPUTS);
      case "elementSpec/@ident", "elementRef/@key", "schemaSpec/@start" -> elements();
      case "moduleRef/@include", "moduleRef/@except" ->
          described(
              glossary()
                  .others()
                  .getOrDefault("moduleSpec", Map.of())
                  .getOrDefault(tag.value("key"), Term.UNKNOWN)
                  .members());
      case "attDef/@ident" -> described(specified(tag, "elementSpec").members());
      case "valItem/@ident" ->
          described(specified(tag, "elementSpec").member(identOf(tag, "attDef")).members());
      case "classSpec/@ident", "classRef/@key", "memberOf/@key", "attRef/@class" ->
          others("classSpec");
      case "macroSpec/@ident", "macroRef/@key" -> others("macroSpec");
      case "dataSpec/@ident", "dataRef/@key" -> others("dataSpec");
      case "moduleRef/@key", "elementSpec/@module" -> others("moduleSpec");
      default -> Map.of();
    };
  }

  private Glossary glossary() {
    return tei.map(Advisor::glossary).orElse(Glossary.EMPTY);
  }

  /** The ODD as it last compiled, since one that is being typed seldom does. */
  private CompiledOdd model() {
    return workspace.odds().latestModel(Input.of(cursor.file()));
  }

  private Map<String, String> behaviours(Tag model) {
    String output =
        model.value("output")
            + model.closest("modelGrp").map(group -> group.value("output")).orElse("");
    if (output.contains("roles")) {
      return undescribed(Stream.of(Role.values()).map(Role::word).toList());
    }
    if (output.contains("facts")) {
      return undescribed(Stream.of(Fact.Kind.values()).map(Fact.Kind::word).toList());
    }
    CompiledOdd compiled = model();
    Map<String, Term> ofTei = glossary().element("model").member("behaviour").members();
    Map<String, String> all = new TreeMap<>();
    for (String name : compiled.behaviourNames()) {
      String parameters =
          compiled
              .parametersOf(name)
              .filter(names -> !names.isEmpty())
              .map(names -> " Parameters: " + String.join(", ", new TreeSet<>(names)) + ".")
              .orElse("");
      all.put(name, (ofTei.getOrDefault(name, Term.UNKNOWN).description() + parameters).strip());
    }
    compiled
        .odd()
        .behaviours()
        .forEach(own -> all.put(own.name(), "defined in this edition's ODD"));
    return all;
  }

  private Map<String, String> parameters(Tag param) {
    Optional<Tag> model = param.closest("model");
    String behaviour = model.map(tag -> tag.value("behaviour")).orElse("");
    CompiledOdd compiled = model();
    Set<String> names = new TreeSet<>(compiled.parametersOf(behaviour).orElse(Set.of()));
    names.add("content");
    compiled.odd().behaviours().stream()
        .filter(own -> own.name().equals(behaviour))
        .forEach(own -> names.addAll(own.params().keySet()));
    model.stream()
        .flatMap(tag -> tag.children().stream())
        .filter(other -> other != param)
        .forEach(other -> names.remove(other.value("name")));
    Map<String, String> described = new TreeMap<>();
    names.forEach(name -> described.put(name, "a parameter of " + behaviour));
    return described;
  }

  /** Without the TEI source, the built-in ODD still knows the name of every element. */
  private Map<String, String> elements() {
    Map<String, String> all = new TreeMap<>(ownIdents("elementSpec"));
    model().odd().specs(Aspect.LOOKS).forEach(spec -> all.put(spec.name(), ""));
    all.putAll(described(glossary().elements()));
    return all;
  }

  private Map<String, String> others(String kind) {
    Map<String, String> all = new TreeMap<>(ownIdents(kind));
    all.putAll(described(glossary().others().getOrDefault(kind, Map.of())));
    return all;
  }

  private Map<String, String> ownIdents(String kind) {
    return undescribed(
        cursor.tree().tags().stream()
            .filter(tag -> tag.localName().equals(kind) && !tag.startTag().touches(cursor.offset()))
            .map(tag -> tag.value("ident"))
            .filter(ident -> !ident.isEmpty())
            .toList());
  }

  private Term specified(Tag inside, String kind) {
    Term ofClass =
        glossary().others().getOrDefault("classSpec", Map.of()).get(identOf(inside, "classSpec"));
    return ofClass != null ? ofClass : glossary().element(identOf(inside, kind));
  }

  private static String identOf(Tag inside, String kind) {
    return inside.closest(kind).map(spec -> spec.value("ident")).orElse("");
  }

  private static Map<String, String> described(Map<String, Term> terms) {
    Map<String, String> all = new TreeMap<>();
    terms.forEach((name, term) -> all.put(name, term.description()));
    return all;
  }

  private static Map<String, String> undescribed(Collection<String> names) {
    Map<String, String> all = new LinkedHashMap<>();
    names.forEach(name -> all.put(name, ""));
    return all;
  }
}
