package org.oddpress.schema.internal.rng;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.text.Spelling;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.schema.internal.support.Trees;
import org.oddpress.schema.internal.vocabulary.Attribute;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Values;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/**
 * Turns the content of an element, a macro or a datatype into RELAX NG. A pattern is null if all
 * that it refers to has been left out of the schema.
 */
final class ContentModels {
  private static final Pattern EXPANDED =
      Pattern.compile("(.+)_(alternation|sequence(?:Optional)?(?:Repeatable)?)");
  private static final List<String> PARTICLES =
      Spaces.tokens(
          "sequence alternate interleave textNode empty anyElement elementRef classRef macroRef"
              + " dataRef");

  private final Vocabulary vocabulary;
  private final PatternNames names;
  private final ExternalModules external;
  private final Wildcards wildcards;
  private final Report report;
  private final Map<String, Optional<SaplingElement>> bodies = new HashMap<>();

  /** The keys that the content models made so far name. */
  final Set<String> referred = new HashSet<>();

  ContentModels(
      Vocabulary vocabulary,
      PatternNames names,
      ExternalModules external,
      Wildcards wildcards,
      Report report) {
    this.vocabulary = vocabulary;
    this.names = names;
    this.external = external;
    this.wildcards = wildcards;
    this.report = report;
  }

  @Nullable SaplingElement of(Spec spec) {
    Optional<SaplingElement> body = bodies.get(spec.key());
    if (body == null) {
      // A macro that contains itself is left for Jing to report.
      bodies.put(spec.key(), Optional.of(Rng.EMPTY));
      Values values = Values.of(spec.declaration());
      body =
          Optional.ofNullable(
              values.isClosed()
                  ? values(values)
                  : spec.declaration().parts("content").stream()
                      .findFirst()
                      .map(content -> children("group", content))
                      .orElse(null));
      bodies.put(spec.key(), body);
    }
    return body.orElse(null);
  }

  @Nullable SaplingElement children(String how, XdmNode parent) {
    return Rng.combined(how, patterns(parent));
  }

  private List<SaplingElement> patterns(XdmNode parent) {
    List<SaplingElement> patterns = new ArrayList<>();
    for (XdmNode child : Elements.children(parent)) {
      SaplingElement pattern =
          switch (Elements.namespace(child)) {
            case Namespaces.TEI -> Rng.repeated(particle(child), child);
            case Namespaces.RELAX_NG -> embedded(child);
            default -> null;
          };
      if (pattern != null) {
        patterns.add(pattern);
      }
    }
    return patterns;
  }

  private @Nullable SaplingElement particle(XdmNode node) {
    boolean isOrdered = !Set.of("false", "0").contains(Elements.attribute(node, "preserveOrder"));
    return switch (Elements.name(node)) {
      case "sequence" -> children(isOrdered ? "group" : "interleave", node);
      case "alternate" -> children("choice", node);
      case "interleave" -> children("interleave", node);
      case "textNode" -> Rng.TEXT;
      case "empty" -> Rng.EMPTY;
      case "anyElement" -> wildcards.of(node);
      case "valList" -> values(Values.of(List.of(node)));
      case "elementRef", "macroRef" -> reference(keyOf(node), node);
      case "classRef" -> members(node);
      case "dataRef" -> data(node);
      case "desc", "gloss" -> null;
      default -> throw unknownParticle(node);
    };
  }

  private String keyOf(XdmNode reference) {
    if (external.isForeign(Elements.attribute(reference, "key"))) {
      return Elements.attribute(reference, "key");
    }
    String key = vocabulary.keyOf(reference);
    if (!key.isEmpty() && reference.attribute("key") == null && vocabulary.isOwn(reference)) {
      report.warn(
          Positions.of(reference), "@name is taken for @key here; write key=\"" + key + "\"");
    }
    return key;
  }

  private static InputException unknownParticle(XdmNode node) {
    String name = Elements.name(node);
    String hint =
        Spelling.nearest(name, PARTICLES)
            .map(near -> "did you mean <" + near + ">?")
            .orElse("to allow an element, write <elementRef key=\"" + name + "\"/>");
    return new InputException(
        Positions.of(node), "<" + name + "> cannot be part of a content model; " + hint);
  }

  private @Nullable SaplingElement reference(String key, XdmNode at) {
    referred.add(key);
    boolean isData = Elements.is(at, "dataRef");
    Spec spec = vocabulary.find(key).filter(found -> !isData || !found.isElement()).orElse(null);
    if (spec != null) {
      boolean emptied =
          (spec.kind() == Spec.Kind.MACRO || spec.kind() == Spec.Kind.DATATYPE)
              && of(spec) == null
              && !external.defines(names.of(spec));
      return emptied ? null : Rng.ref(names.of(spec));
    }
    if (external.defines(key)) {
      return Rng.ref(key);
    }
    if (key.equals("macro.anyXML")) {
      // The TEI had this before anyElement.
      return wildcards.of(at);
    }
    if (key.isEmpty() && vocabulary.isOwn(at)) {
      vocabulary.warnOfNoTarget(at);
    } else if (isData && !key.contains(".") && vocabulary.isOwn(at)) {
      report.warn(
          Positions.of(at),
          "no datatype is specified as '%s', so this dataRef is dropped; for one of XML Schema, write name=\"%1$s\""
              .formatted(key));
    } else if (!vocabulary.isRemoved(key) && vocabulary.isOwn(at)) {
      report.warn(
          Positions.of(at),
          "nothing is specified as '"
              + key
              + "', so this "
              + Elements.name(at)
              + " is dropped"
              + vocabulary.spellingHint(key));
    }
    return null;
  }

  private @Nullable SaplingElement members(XdmNode reference) {
    String key = keyOf(reference);
    String expand = Elements.attribute(reference, "expand");
    String selection =
        Elements.attribute(reference, "include") + Elements.attribute(reference, "except");
    Optional<Spec> spec = vocabulary.find(key);
    if (spec.isEmpty() || (expand.isEmpty() && selection.isEmpty())) {
      return reference(key, reference);
    }
    return expanded(spec.get(), expand, reference);
  }

  private @Nullable SaplingElement expanded(Spec modelClass, String expand, XdmNode at) {
    String each =
        switch (expand) {
          case "", "alternation", "alternate", "sequence" -> "";
          case "sequenceOptional" -> "optional";
          case "sequenceRepeatable" -> "oneOrMore";
          case "sequenceOptionalRepeatable" -> "zeroOrMore";
          default ->
              throw new InputException(
                  Positions.of(at),
                  "expand=\""
                      + expand
                      + "\" is unknown; write alternation, sequence, sequenceOptional,"
                      + " sequenceRepeatable or sequenceOptionalRepeatable");
        };
    String how = expand.startsWith("sequence") ? "group" : "choice";
    List<SaplingElement> patterns = new ArrayList<>();
    for (Spec member : vocabulary.elementsOf(modelClass, at)) {
      SaplingElement pattern = Rng.ref(names.of(member));
      Optional<XdmNode> membership = vocabulary.membership(member, modelClass);
      if (how.equals("group") && membership.isPresent()) {
        pattern = requireNonNullElse(Rng.repeated(pattern, membership.get()), Rng.EMPTY);
      }
      patterns.add(each.isEmpty() ? pattern : Rng.of(each, pattern));
    }
    return Rng.combined(how, patterns);
  }

  private @Nullable SaplingElement data(XdmNode reference) {
    String key = Elements.attribute(reference, "key");
    if (!key.isEmpty()) {
      if (reference.attribute("restriction") != null
          || !Elements.children(reference, "dataFacet").isEmpty()) {
        report.warn(
            Positions.of(reference),
            "a dataRef with @key cannot be restricted, so the restriction is ignored; use @name, as"
                + " in name=\"token\"");
      }
      return reference(key, reference);
    }
    String name = Elements.attribute(reference, "name");
    String pointer = Elements.attribute(reference, "ref");
    String library = "";
    if (name.isEmpty()) {
      int cut = Math.max(pointer.lastIndexOf('#'), pointer.lastIndexOf('/'));
      name = pointer.substring(cut + 1);
      if (name.isEmpty()) {
        throw new InputException(
            Positions.of(reference), "this dataRef names no datatype; give it @key, @name or @ref");
      }
      String id = name;
      Optional<Spec> pointedAt =
          vocabulary.specs(Spec.Kind.DATATYPE).stream()
              .filter(
                  spec ->
                      spec.key().equals(id)
                          || Elements.attribute(spec.declaration().first(), Elements.XML_ID)
                              .equals(id))
              .findFirst();
      if (pointedAt.isPresent()) {
        return reference(pointedAt.get().key(), reference);
      }
      if (external.defines(name)) {
        return Rng.ref(name);
      }
      boolean isXsd = pointer.toLowerCase(Locale.ROOT).contains("xmlschema");
      library = cut > 0 && Uris.isAbsolute(pointer) && !isXsd ? pointer.substring(0, cut) : "";
    }
    return facets(reference, name, library);
  }

  /** A datatype of a library, with the restrictions of its {@code dataRef}. */
  private @Nullable SaplingElement facets(XdmNode reference, String name, String library) {
    SaplingElement data = Rng.of("data").withAttr("type", name.substring(name.indexOf(':') + 1));
    String restriction = reference.attribute("restriction");
    if (restriction != null) {
      data = data.withChild(Rng.param("pattern", restriction));
    }
    List<SaplingElement> enumeration = new ArrayList<>();
    for (XdmNode facet : Elements.children(reference, "dataFacet")) {
      String value = requireNonNullElse(facet.attribute("value"), "");
      if (Elements.attribute(facet, "name").equals("enumeration")) {
        // RELAX NG has no such parameter, because it has a choice of values.
        enumeration.add(Rng.of("value").withAttr("type", name).withText(value));
      } else if (Elements.attribute(facet, "name").equals("whiteSpace")) {
        report.warn(
            Positions.of(facet),
            "RELAX NG has no facet whiteSpace, so it is ignored; the datatype token collapses white"
                + " space, and string keeps it");
      } else {
        data = data.withChild(Rng.param(Elements.attribute(facet, "name"), value));
      }
    }
    if (!enumeration.isEmpty()) {
      return Rng.combined("choice", enumeration);
    }
    return library.isEmpty() ? data : data.withAttr("datatypeLibrary", library);
  }

  private static @Nullable SaplingElement values(Values values) {
    return Rng.combined(
        "choice",
        values.items().stream().map(item -> Rng.of("value").withText(item.name())).toList());
  }

  /** RELAX NG as the ODD has it, less what refers to things that the schema lacks. */
  @Nullable SaplingElement embedded(XdmNode node) {
    String name = Elements.name(node);
    if (name.equals("ref")) {
      return embeddedReference(Elements.attribute(node, "name"), node);
    }
    if (Set.of("externalRef", "include", "grammar").contains(name)) {
      return external.copy(node);
    }
    if (Set.of("value", "param", "name").contains(name)) {
      return Trees.copy(node);
    }
    List<SaplingElement> children = patterns(node);
    SaplingElement copy = Trees.shallowCopy(node, unused -> true);
    if (name.equals("div") && Elements.descendants(node, Namespaces.RELAX_NG, "define").isEmpty()) {
      // Old ODDs group patterns so.
      return Rng.combined("group", children);
    }
    if (name.equals("define")) {
      copy = copy.withAttr("name", definedName(Elements.attribute(node, "name")));
    }
    if (children.isEmpty() && Set.of("element", "define").contains(name)) {
      return copy.withChild(Rng.EMPTY);
    }
    boolean needsChildren =
        !Set.of("text", "empty", "notAllowed", "data", "attribute", "anyName", "nsName")
            .contains(name);
    return children.isEmpty() && needsChildren
        ? null
        : copy.withChild(children.toArray(SaplingNode[]::new));
  }

  private String definedName(String name) {
    return vocabulary.find(name.replace(".attributes", "")).map(names::of).orElse(name);
  }

  private @Nullable SaplingElement embeddedReference(String written, XdmNode at) {
    if (external.isForeign(written)) {
      return Rng.ref(written);
    }
    String name = vocabulary.withoutPrefix(written);
    Matcher expanded = EXPANDED.matcher(name);
    Matcher attributes = Attribute.PATTERN_NAME.matcher(name);
    if (vocabulary.find(name).isEmpty() && (expanded.matches() || attributes.matches())) {
      String key = expanded.matches() ? expanded.group(1) : attributes.group(1);
      Spec spec = vocabulary.find(key).orElse(null);
      if (spec != null && expanded.matches()) {
        return expanded(spec, expanded.group(2), at);
      }
      if (spec != null && attributes.group(2) != null) {
        return vocabulary.attributes(spec).stream()
            .filter(attribute -> attribute.patternName().equals(attributes.group(2)))
            .findFirst()
            .map(attribute -> Rng.ref(names.of(attribute)))
            .orElse(null);
      }
      return reference(key, at);
    }
    // The datatypes were once named data.word and so on.
    return reference(
        name.startsWith("data.") && vocabulary.find(name).isEmpty() ? "tei" + name : name, at);
  }
}
