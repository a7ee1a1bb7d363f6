package org.oddpress.schema.internal.sch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import org.oddpress.engine.Position;
import org.oddpress.schema.internal.support.PositionText;

/** The parts of one Schematron schema, which can be put together without the faulty ones. */
public final class Assembly {
  private static final QName ORIGIN = new QName("oddpress-trace", Schematron.OWN, "origin");
  private static final QName LABEL = new QName("oddpress-trace", Schematron.OWN, "label");

  final Prefixes prefixes = new Prefixes();
  final List<Part> declarations = new ArrayList<>();
  final List<Group> patterns = new ArrayList<>();
  final List<Part> diagnostics = new ArrayList<>();
  final List<Part> properties = new ArrayList<>();
  String queryBinding = "xslt2";

  /** A pattern and what it holds. */
  record Group(Part pattern, List<Part> members) {}

  public boolean isEmpty() {
    return patterns.isEmpty();
  }

  private List<Part> all() {
    List<Part> all = new ArrayList<>(declarations);
    all.addAll(diagnostics);
    all.addAll(properties);
    for (Group group : patterns) {
      all.add(group.pattern());
      all.addAll(group.members());
    }
    return all;
  }

  /** Where each part was written, the declarations first. */
  public List<Position> origins() {
    return all().stream()
        .map(Part::origin)
        .filter(origin -> !origin.equals(Position.NOWHERE))
        .distinct()
        .toList();
  }

  /** The abstract rules and patterns that can be used. One that builds on itself never can. */
  private Set<Part.Abstract> available(Set<Position> without) {
    List<Part> providers =
        all().stream()
            .filter(part -> part.provides().isPresent() && !without.contains(part.origin()))
            .toList();
    Set<Part.Abstract> available = new HashSet<>();
    int before;
    do {
      before = available.size();
      for (Part part : providers) {
        if (available.containsAll(part.needs())) {
          part.provides().ifPresent(available::add);
        }
      }
    } while (available.size() > before);
    return available;
  }

  /** The parts that build on something which is not there, each with its name. */
  Map<Part, Part.Abstract> unresolved() {
    Set<Part.Abstract> available = available(Set.of());
    Map<Part, Part.Abstract> unresolved = new LinkedHashMap<>();
    for (Part part : all()) {
      part.needs().stream()
          .filter(need -> !available.contains(need))
          .forEach(need -> unresolved.putIfAbsent(part, need));
    }
    return unresolved;
  }

  /** What a grammar embeds, less the parts that were written at some places. */
  public List<SaplingElement> embedded(Set<Position> without) {
    return content(without, Part::element);
  }

  /** A schema for other tools. */
  public SaplingElement exported(Set<Position> without) {
    return Schematron.element("schema", embedded(without)).withAttr("queryBinding", queryBinding);
  }

  /** The schema that oddpress runs, in which each part says where it was written. */
  public SaplingElement traced(Set<Position> without) {
    // Saxon runs every version of XSLT as 3.0, and SchXslt has one compiler for 2.0 and 3.0.
    return Schematron.element("schema", content(without, Assembly::withOrigin))
        .withAttr("queryBinding", "xslt3");
  }

  private static SaplingElement withOrigin(Part part) {
    return part.element()
        .withAttr(ORIGIN, PositionText.write(part.origin()))
        .withAttr(LABEL, part.label());
  }

  private List<SaplingElement> content(Set<Position> without, Function<Part, SaplingElement> form) {
    Set<Part.Abstract> available = available(without);
    Predicate<Part> isKept =
        part -> !without.contains(part.origin()) && available.containsAll(part.needs());
    Function<List<Part>, List<SaplingElement>> kept =
        parts -> parts.stream().filter(isKept).map(form).toList();

    List<SaplingElement> content = new ArrayList<>();
    SaplingElement ns = Schematron.element("ns", List.of());
    prefixes
        .all()
        .forEach((prefix, uri) -> content.add(ns.withAttr("prefix", prefix).withAttr("uri", uri)));
    content.addAll(kept.apply(declarations));
    int beforePatterns = content.size();
    for (Group group : patterns) {
      if (isKept.test(group.pattern())) {
        content.add(
            form.apply(group.pattern())
                .withChild(kept.apply(group.members()).toArray(SaplingNode[]::new)));
      }
    }
    if (content.size() == beforePatterns) {
      // A schema must have a pattern.
      content.add(Schematron.element("pattern", List.of()));
    }
    if (!kept.apply(diagnostics).isEmpty()) {
      content.add(Schematron.element("diagnostics", kept.apply(diagnostics)));
    }
    if (!kept.apply(properties).isEmpty()) {
      content.add(Schematron.element("properties", kept.apply(properties)));
    }
    return content;
  }
}
