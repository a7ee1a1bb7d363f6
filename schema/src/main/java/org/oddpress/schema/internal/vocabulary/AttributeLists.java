package org.oddpress.schema.internal.vocabulary;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.text.Spelling;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/**
 * Works out the attributes of elements and classes: first those inherited, then each list in turn.
 */
final class AttributeLists {
  /** Of two ways to inherit one attribute, that through a class which changes it wins. */
  private static final BinaryOperator<Attribute> MORE_REFINED =
      BinaryOperator.maxBy(Comparator.comparingInt(one -> one.declaration().layers().size()));

  private final Vocabulary vocabulary;
  private final Report report;
  private final Map<String, List<Attribute>> known = new HashMap<>();
  private final Set<String> open = new HashSet<>();

  AttributeLists(Vocabulary vocabulary, Report report) {
    this.vocabulary = vocabulary;
    this.report = report;
  }

  List<Attribute> of(Spec spec) {
    List<Attribute> result = known.get(spec.key());
    if (result != null) {
      return result;
    }
    if (!open.add(spec.key())) {
      throw new InputException(
          spec.declaration().position(),
          "the class '"
              + spec.key()
              + "' is a member of itself, directly or through others; remove one memberOf");
    }
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    for (Spec parent : vocabulary.classesOf(spec, Spec.Kind.ATTRIBUTE_CLASS)) {
      for (Attribute inherited : of(parent)) {

        attributes.merge(key(inherited.declaration().first()), inherited, MORE_REFINED);
      }
    }
    spec.declaration().all("attList").forEach(list -> apply(list, List.of(), spec, attributes));
    result =
        attributes.values().stream()
            .filter(attribute -> !spec.leftOut().contains(attribute.ident()))
            .toList();
    open.remove(spec.key());
    known.put(spec.key(), result);
    return result;
  }

  private void apply(
      XdmNode list, List<XdmNode> outer, Spec spec, Map<String, Attribute> attributes) {
    List<XdmNode> lists =
        outer.isEmpty() && !Elements.attribute(list, "org").equals("choice")
            ? outer
            : Stream.concat(outer.stream(), Stream.of(list)).toList();
    for (XdmNode child : Elements.children(list)) {
      if (Elements.is(child, "attList")) {
        apply(child, lists, spec, attributes);
      } else if (Elements.is(child, "attDef")) {
        define(child, lists, spec, attributes);
      } else if (Elements.is(child, "attRef") && isExternal(child)) {
        String key = "pattern " + Elements.attribute(child, "name");
        if (Mode.of(child) == Mode.DELETE) {
          attributes.remove(key);
        } else {
          attributes.put(key, new Attribute(Declaration.of(child), spec.key(), lists));
        }
      } else if (Elements.is(child, "attRef")) {
        for (Attribute found : referredTo(child)) {
          String key = key(found.declaration().first());
          if (Mode.of(child) == Mode.DELETE) {
            attributes.remove(key);
          } else {
            attributes.put(
                key,
                lists.isEmpty() ? found : new Attribute(found.declaration(), spec.key(), lists));
          }
        }
      }
    }
  }

  /** Whether an {@code attRef} can only mean a pattern of a {@code moduleRef/@url}. */
  private boolean isExternal(XdmNode reference) {
    String name = Elements.attribute(reference, "name");
    Matcher pattern = Attribute.PATTERN_NAME.matcher(name);
    String owner = pattern.matches() ? pattern.group(1) : name;
    return !vocabulary.externalModules.isEmpty()
        && !name.isEmpty()
        && reference.attribute("class") == null
        && reference.attribute("key") == null
        && !vocabulary.specs.containsKey(owner)
        && !vocabulary.isRemoved(owner);
  }

  private void define(
      XdmNode node, List<XdmNode> lists, Spec spec, Map<String, Attribute> attributes) {
    String ident = Customisation.ident(node);
    Mode mode = Mode.of(node);
    requireOneOf(node, "usage", List.of("req", "rec", "opt", "mwa", "rwa"));
    Elements.children(node, "valList")
        .forEach(list -> requireOneOf(list, "type", List.of("closed", "semi", "open")));
    // A change need not repeat the namespace of what it changes.
    String key =
        mode == Mode.ADD || attributes.containsKey(key(node)) || node.attribute("ns") != null
            ? key(node)
            : attributes.entrySet().stream()
                .filter(entry -> entry.getValue().ident().equals(ident))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(ident);
    Attribute old = attributes.get(key);
    List<XdmNode> place = old != null && lists.isEmpty() ? old.lists() : lists;
    if (mode == Mode.DELETE) {
      attributes.remove(key);
      if (old == null
          && vocabulary.isComplete()
          && vocabulary.isOwn(node)
          && Spelling.nearest(ident, attributes.keySet()).isPresent()
          && !vocabulary.mentionsAttribute(ident)) {
        warnOfAbsence(node, spec, "delete", attributes.keySet());
      }
    } else if (mode == Mode.CHANGE && old != null) {
      warnOfUnknownValues(node, old);
      attributes.put(key, new Attribute(old.declaration().changedBy(node), spec.key(), place));
    } else if (mode != Mode.CHANGE || !vocabulary.isComplete()) {
      attributes.put(key, new Attribute(Declaration.of(node), spec.key(), place));
    } else if (vocabulary.isOwn(node)) {
      String purpose = "change; use mode=\"add\", or include the class that gives it";
      warnOfAbsence(node, spec, purpose, attributes.keySet());
    }
  }

  private void warnOfAbsence(XdmNode definition, Spec spec, String purpose, Set<String> present) {
    String ident = Customisation.ident(definition);
    String message = "'%s' has no attribute '%s' to %s".formatted(spec.key(), ident, purpose);
    report.warn(Positions.of(definition), message + Spelling.hint(ident, present));
  }

  private void warnOfUnknownValues(XdmNode change, Attribute old) {
    for (XdmNode item : Elements.descendants(change, "valItem")) {
      if (Mode.of(item) == Mode.DELETE && vocabulary.isComplete() && vocabulary.isOwn(item)) {
        List<String> known =
            Values.of(old.declaration()).items().stream().map(Declaration::ident).toList();
        String value = Elements.attribute(item, "ident");
        if (!known.contains(value)) {
          String message = "@" + old.ident() + " has no value '" + value + "' to delete";
          report.warn(Positions.of(item), message + Spelling.hint(value, known));
        }
      }
    }
  }

  /** A misspelt value is an error, because it would silently lift a restriction. */
  private static void requireOneOf(XdmNode node, String attribute, List<String> values) {
    String value = Elements.attribute(node, attribute);
    if (!value.isEmpty() && !values.contains(value)) {
      String usual = values.get(0) + ", " + values.get(1) + " or " + values.get(2);
      throw new InputException(
          Positions.of(node), attribute + "=\"" + value + "\" is unknown; write " + usual);
    }
  }

  /** The class is in {@code @class} or {@code @key}, or is part of a RELAX NG pattern's name. */
  private List<Attribute> referredTo(XdmNode reference) {
    String owner = Elements.attribute(reference, "class");
    String name = Elements.attribute(reference, "name");
    String key = Elements.attribute(reference, "key");
    if (owner.isEmpty() && !name.isEmpty() && !key.isEmpty()) {
      owner = key;
    } else if (name.isEmpty()) {
      name = key;
    }
    if (owner.isEmpty()) {
      Matcher pattern = Attribute.PATTERN_NAME.matcher(name);
      owner = pattern.matches() ? pattern.group(1) : name;
      name = pattern.matches() ? requireNonNullElse(pattern.group(2), "") : "";
    }
    String wanted = name.replace(":", "");
    Spec source = vocabulary.specs.getOrDefault(owner, vocabulary.available.get(owner));
    List<Attribute> all = source == null ? List.of() : of(source);
    List<Attribute> found =
        all.stream().filter(one -> wanted.isEmpty() || one.patternName().equals(wanted)).toList();
    if (found.isEmpty() && vocabulary.isComplete() && vocabulary.isOwn(reference)) {
      report.warn(
          Positions.of(reference),
          "this attRef finds no attribute and is skipped; name a class of the schema in @class and"
              + " its attribute in @name");
    }
    return found;
  }

  private static String key(XdmNode definition) {
    if (Elements.is(definition, "attRef")) {
      return "pattern " + Elements.attribute(definition, "name");
    }
    String ident = Elements.attribute(definition, "ident");
    String namespace = Elements.attribute(definition, "ns");
    return namespace.isEmpty() || ident.contains(":") ? ident : "{" + namespace + "}" + ident;
  }
}
