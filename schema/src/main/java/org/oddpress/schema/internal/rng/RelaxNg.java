package org.oddpress.schema.internal.rng;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import net.sf.saxon.sapling.Saplings;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.schema.internal.support.SchemaContext;
import org.oddpress.schema.internal.vocabulary.Attribute;
import org.oddpress.schema.internal.vocabulary.Declaration;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Values;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/** Writes the RELAX NG grammar of a vocabulary. */
public final class RelaxNg {
  private static final String ANNOTATIONS = "http://relaxng.org/ns/compatibility/annotations/1.0";

  private final Vocabulary vocabulary;
  private final boolean documented;
  private final Report report;
  private final PatternNames names;
  private final ExternalModules external;
  private final Wildcards wildcards;
  private final ContentModels content;
  private final List<SaplingNode> definitions = new ArrayList<>();
  private final Map<String, Position> origins = new HashMap<>();

  /** A documented grammar has descriptions, which serve an XML editor but slow validation down. */
  public RelaxNg(Vocabulary vocabulary, SchemaContext context, boolean documented) {
    this.vocabulary = vocabulary;
    this.documented = documented;
    this.report = context.report();
    this.names = new PatternNames(vocabulary);
    this.external = new ExternalModules(vocabulary, context);
    this.wildcards = new Wildcards(vocabulary, names);
    this.content = new ContentModels(vocabulary, names, external, wildcards, report);
  }

  /** Where the ODD specifies what a pattern of the grammar was made from. */
  public Optional<Position> origin(String pattern) {
    return Optional.ofNullable(origins.get(pattern));
  }

  /** The grammar; nothing if the vocabulary has none of the elements that it would start with. */
  public Optional<SaplingElement> grammar() {
    List<SaplingElement> start = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (String key : vocabulary.start()) {
      Optional<Spec> spec = vocabulary.find(key);
      if (spec.isPresent() || external.defines(key)) {
        start.add(Rng.ref(spec.map(names::of).orElse(key)));
      } else if (!vocabulary.isRemoved(key) && !vocabulary.schemaSpec().layers().isEmpty()) {
        unknown.add(key);
      }
    }
    if (start.isEmpty()) {
      return Optional.empty();
    }
    for (String key : unknown) {
      report.warn(
          vocabulary.schemaSpec().position(),
          "@start names '" + key + "', which is not specified" + vocabulary.spellingHint(key));
    }
    definitions.add(Rng.of("start", Rng.of("choice", start)));
    vocabulary.specs().forEach(this::define);
    external
        .modules()
        .forEach(
            (reference, module) -> {
              definitions.add(module);
              Elements.children(reference, "content").stream()
                  .flatMap(parent -> Elements.children(parent).stream())
                  .map(content::embedded)
                  .filter(Objects::nonNull)
                  .forEach(definitions::add);
            });
    definitions.addAll(wildcards.definitions());
    vocabulary.specs(Spec.Kind.ELEMENT).forEach(this::warnIfAllowedNowhere);
    SaplingElement grammar =
        Rng.of("grammar", definitions)
            .withAttr("ns", Namespaces.TEI)
            .withAttr("datatypeLibrary", "http://www.w3.org/2001/XMLSchema-datatypes");
    return Optional.of(documented ? withPrefixes(grammar) : grammar);
  }

  /** Trang makes any namespace that has no prefix the default one, which should be the root's. */
  private SaplingElement withPrefixes(SaplingElement grammar) {
    SaplingElement result = grammar.withNamespace("a", ANNOTATIONS);
    String ofRoot =
        vocabulary.start().stream()
            .flatMap(key -> vocabulary.find(key).stream())
            .map(Spec::namespace)
            .findFirst()
            .orElse("");
    List<String> others =
        vocabulary.specs(Spec.Kind.ELEMENT).stream()
            .map(Spec::namespace)
            .filter(namespace -> !namespace.isEmpty() && !namespace.equals(ofRoot))
            .distinct()
            .toList();
    for (String namespace : others) {
      result =
          result.withNamespace(
              namespace.equals(Namespaces.EXAMPLES)
                  ? "teix"
                  : "ns" + (others.indexOf(namespace) + 1),
              namespace);
    }
    return result;
  }

  /**
   * Warns only if the ODD's own specification is the cause. A mere selection from the TEI leaves
   * many elements that are allowed nowhere.
   */
  private void warnIfAllowedNowhere(Spec element) {
    XdmNode latest = element.declaration().latest();
    String mode = Elements.attribute(latest, "mode");
    boolean placedHere =
        mode.equals("change")
            ? Elements.children(latest, "classes").stream()
                .anyMatch(classes -> !Elements.attribute(classes, "mode").equals("change"))
            : !mode.isEmpty()
                && element.declaration().layers().size() == 1
                && !Elements.children(latest, "content").isEmpty();
    if (placedHere
        && vocabulary.isOwn(latest)
        && external.modules().isEmpty()
        && !vocabulary.start().contains(element.key())
        && !content.referred.contains(element.key())
        && vocabulary.classesOf(element, Spec.Kind.MODEL_CLASS).isEmpty()) {
      report.warn(
          Positions.of(latest),
          "<"
              + element.name()
              + "> is allowed nowhere; "
              + (mode.equals("change")
                  ? "its <classes> has replaced the earlier ones, so write mode=\"change\" on that"
                  : "make it a member of a model class, or name it in another element's content"));
    }
  }

  private void define(Spec spec) {
    SaplingElement body =
        switch (spec.kind()) {
          case ELEMENT -> element(spec);
          case MODEL_CLASS -> members(spec);
          case MACRO, DATATYPE -> content.of(spec);
          case ATTRIBUTE_CLASS -> attributeClass(spec);
        };
    define(names.of(spec), requireNonNullElse(body, Rng.NOT_ALLOWED), spec.declaration());
  }

  private void define(String name, SaplingElement body, Declaration origin) {
    definitions.add(Rng.of("define", body).withAttr("name", name));
    origins.put(name, origin.position());
  }

  private @Nullable SaplingElement members(Spec modelClass) {
    return Rng.combined(
        "choice",
        vocabulary.members(modelClass).stream()
            .filter(member -> member.kind() != Spec.Kind.ATTRIBUTE_CLASS)
            .map(member -> Rng.ref(names.of(member)))
            .toList());
  }

  /** Each of the class's own attributes also gets a pattern, for members that drop the others. */
  private SaplingElement attributeClass(Spec spec) {
    for (Attribute attribute : vocabulary.attributes(spec)) {
      if (attribute.owner().equals(spec.key())) {
        define(names.of(attribute), attribute(attribute), attribute.declaration());
      }
    }
    return requireNonNullElse(Rng.combined("group", attributes(spec)), Rng.EMPTY);
  }

  private SaplingElement element(Spec spec) {
    List<SaplingElement> parts = new ArrayList<>(description(spec.declaration()));
    parts.add(requireNonNullElse(content.of(spec), Rng.EMPTY));
    parts.addAll(attributes(spec));
    SaplingElement element = Rng.of("element", parts).withAttr("name", spec.name());
    return spec.namespace().equals(Namespaces.TEI)
        ? element
        : element.withAttr("ns", spec.namespace());
  }

  /** Refers to a class as a whole where none of its attributes has been changed or deleted. */
  private List<SaplingElement> attributes(Spec spec) {
    Set<Attribute> rest = new LinkedHashSet<>(vocabulary.attributesAndPatterns(spec));
    List<SaplingElement> patterns = new ArrayList<>();
    for (Spec parent : vocabulary.classesOf(spec, Spec.Kind.ATTRIBUTE_CLASS)) {
      List<Attribute> inherited = vocabulary.attributesAndPatterns(parent);
      if (rest.containsAll(inherited)) {
        inherited.forEach(rest::remove);
        patterns.add(Rng.ref(names.of(parent)));
      }
    }
    patterns.addAll(nested(List.copyOf(rest), 0));
    return patterns;
  }

  private List<SaplingElement> nested(List<Attribute> attributes, int depth) {
    List<SaplingElement> patterns = new ArrayList<>();
    for (Attribute attribute : attributes) {
      if (attribute.lists().size() > depth) {
        continue;
      }
      if (!attribute.externalPattern().isEmpty()) {
        patterns.add(externalAttributes(attribute));
      } else {
        boolean defined =
            vocabulary
                .find(attribute.owner())
                .filter(owner -> owner.kind() == Spec.Kind.ATTRIBUTE_CLASS)
                .isPresent();
        patterns.add(defined ? Rng.ref(names.of(attribute)) : attribute(attribute));
      }
    }
    Attribute.byList(attributes, depth)
        .forEach(
            (list, members) ->
                patterns.add(
                    Rng.of(
                        Elements.attribute(list, "org").equals("choice") ? "choice" : "group",
                        nested(members, depth + 1))));
    return patterns;
  }

  private SaplingElement externalAttributes(Attribute reference) {
    String name = reference.externalPattern();
    if (external.defines(name)) {
      return Rng.ref(name);
    }
    report.warn(
        reference.declaration().position(),
        "neither a class nor an external module has '"
            + name
            + "', so this attRef is skipped; correct its @name");
    return Rng.EMPTY;
  }

  private SaplingElement attribute(Attribute attribute) {
    QName name = attribute.name();
    SaplingElement pattern =
        Rng.of("attribute", description(attribute.declaration()))
            .withChild(value(attribute.declaration()))
            .withAttr("name", name.getLocalName());
    if (!name.getNamespace().isEmpty()) {
      pattern =
          name.getNamespace().equals(Namespaces.XML)
              ? pattern.withAttr("name", "xml:" + name.getLocalName())
              : pattern.withAttr("ns", name.getNamespace());
    }
    List<XdmNode> defaults = attribute.declaration().parts("defaultVal");
    if (documented && !attribute.isRequired() && !defaults.isEmpty()) {
      pattern =
          pattern.withAttr(
              new QName("a", ANNOTATIONS, "defaultValue"),
              Spaces.normalize(defaults.get(0).getStringValue()));
    }
    return attribute.isRequired() ? pattern : Rng.of("optional", pattern);
  }

  private SaplingElement value(Declaration attribute) {
    Optional<XdmNode> datatype = attribute.parts("datatype").stream().findFirst();
    boolean isList = datatype.filter(Rng::isRepeated).isPresent();
    Values values = Values.of(attribute);
    List<SaplingElement> choices = new ArrayList<>();
    if (!values.type().equals("open")) {
      for (Declaration item : values.items()) {
        if (item.name().contains(" ") && isList) {
          report.warn(
              item.position(),
              "the value '"
                  + item.name()
                  + "' can never match, because @"
                  + attribute.name()
                  + " takes a list of words; write it without the space");
        }
        choices.add(Rng.of("value").withText(item.name()));
        choices.addAll(description(item));
      }
    }
    if (!values.isClosed() || choices.isEmpty()) {
      SaplingElement data = datatype.map(node -> content.children("group", node)).orElse(Rng.TEXT);
      // RELAX NG has no list of texts and no list of lists, and neither needs one.
      if (data == Rng.TEXT || (isList && vocabulary.holds(datatype.get(), "text", "textNode"))) {
        return Rng.TEXT;
      }
      isList = isList && !vocabulary.holds(datatype.get(), "list");
      choices.add(data);
    }
    SaplingElement one = requireNonNull(Rng.combined("choice", choices));
    // Several datatypes in a row can only be the words of a list.
    boolean isSequence =
        datatype
            .filter(
                node ->
                    vocabulary.holds(node, "sequence")
                        && !vocabulary.holds(node, "list", "text", "textNode"))
            .isPresent();
    return isList || isSequence
        ? Rng.of("list", requireNonNullElse(Rng.repeated(one, datatype.get()), Rng.EMPTY))
        : one;
  }

  private List<SaplingElement> description(Declaration declaration) {
    if (!documented) {
      return List.of();
    }
    String text = declaration.summary(vocabulary.language());
    return text.isEmpty()
        ? List.of()
        : List.of(Saplings.elem(new QName("a", ANNOTATIONS, "documentation")).withText(text));
  }
}
