package org.oddpress.schema.internal.rng;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import net.sf.saxon.sapling.Saplings;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.text.Spelling;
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

  /** Descriptions serve an XML editor's completion, and only slow validation down. */
  public RelaxNg(Vocabulary vocabulary, SchemaContext schemaContext, boolean documented) {
    this.vocabulary = vocabulary;
    this.documented = documented;
    this.report = schemaContext.report();
    this.names = new PatternNames(vocabulary);
    this.external = new ExternalModules(vocabulary, schemaContext);
    this.wildcards = new Wildcards(vocabulary, names);
    this.content =
        new ContentModels(vocabulary, names, external, wildcards, schemaContext.report());
  }

  /** Where the ODD specifies what a pattern of the grammar was made from. */
  public Optional<Position> origin(String pattern) {
    return Optional.ofNullable(origins.get(pattern));
  }

  /** The grammar; nothing if the vocabulary has none of the elements that it would start with. */
  public Optional<SaplingElement> grammar() {
    List<SaplingElement> start =
        vocabulary.start().stream()
            .flatMap(
                key ->
                    vocabulary
                        .find(key)
                        .map(names::of)
                        .or(() -> Optional.of(key).filter(external::defines))
                        .stream())
            .map(Rng::ref)
            .toList();
    if (start.isEmpty()) {
      return Optional.empty();
    }
    for (String key : vocabulary.start()) {
      if (vocabulary.find(key).isEmpty()
          && !vocabulary.isRemoved(key)
          && !external.defines(key)
          && !vocabulary.schemaSpec().layers().isEmpty()) {
        report.warn(
            vocabulary.schemaSpec().position(),
            "@start names '"
                + key
                + "', which is not specified"
                + Spelling.hint(key, vocabulary.specs().stream().map(Spec::key).toList()));
      }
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
    vocabulary.specs(Spec.Kind.ELEMENT).forEach(this::warnIfHomeless);
    SaplingElement grammar =
        Rng.of("grammar", definitions)
            .withAttr("ns", Namespaces.TEI)
            .withAttr("datatypeLibrary", "http://www.w3.org/2001/XMLSchema-datatypes");
    return Optional.of(documented ? grammar.withNamespace("a", ANNOTATIONS) : grammar);
  }

  /**
   * Only where the ODD's own words have left it so: a selection from the TEI has many such
   * elements.
   */
  private void warnIfHomeless(Spec element) {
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
          case MODEL_CLASS ->
              Rng.combined(
                  "choice",
                  vocabulary.members(spec).stream()
                      .filter(member -> member.kind() != Spec.Kind.ATTRIBUTE_CLASS)
                      .map(member -> Rng.ref(names.of(member)))
                      .toList());
          case MACRO, DATATYPE -> content.of(spec);
          case ATTRIBUTE_CLASS -> {
            vocabulary.attributes(spec).stream()
                .filter(attribute -> attribute.owner().equals(spec.key()))
                .forEach(
                    attribute ->
                        define(names.of(attribute), attribute(attribute), attribute.declaration()));
            yield requireNonNullElse(Rng.combined("group", attributes(spec)), Rng.EMPTY);
          }
        };
    define(names.of(spec), requireNonNullElse(body, Rng.NOT_ALLOWED), spec.declaration());
  }

  private void define(String name, SaplingElement body, Declaration origin) {
    definitions.add(Rng.of("define", body).withAttr("name", name));
    origins.put(name, origin.position());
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
    Set<Attribute> rest = new LinkedHashSet<>(vocabulary.attributes(spec));
    List<SaplingElement> patterns = new ArrayList<>();
    for (Spec parent : vocabulary.classesOf(spec, Spec.Kind.ATTRIBUTE_CLASS)) {
      List<Attribute> inherited = vocabulary.attributes(parent);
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
    Map<XdmNode, List<Attribute>> lists = new LinkedHashMap<>();
    for (Attribute attribute : attributes) {
      if (attribute.lists().size() > depth) {
        lists
            .computeIfAbsent(attribute.lists().get(depth), unused -> new ArrayList<>())
            .add(attribute);
      } else {
        boolean defined =
            vocabulary
                .find(attribute.owner())
                .filter(owner -> owner.kind() == Spec.Kind.ATTRIBUTE_CLASS)
                .isPresent();
        patterns.add(defined ? Rng.ref(names.of(attribute)) : attribute(attribute));
      }
    }
    lists.forEach(
        (list, members) ->
            patterns.add(
                Rng.of(
                    Elements.attribute(list, "org").equals("choice") ? "choice" : "group",
                    nested(members, depth + 1))));
    return patterns;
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
    return attribute.isRequired() ? pattern : Rng.of("optional", pattern);
  }

  private SaplingElement value(Declaration attribute) {
    Optional<XdmNode> datatype = attribute.parts("datatype").stream().findFirst();
    Values values = Values.of(attribute);
    List<SaplingElement> choices = new ArrayList<>();
    if (!values.type().equals("open")) {
      for (Declaration item : values.items()) {
        if (item.name().contains(" ") && datatype.filter(Rng::isRepeated).isPresent()) {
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
      if (data == Rng.TEXT) {
        return data;
      }
      choices.add(data);
    }
    SaplingElement one = requireNonNull(Rng.combined("choice", choices));
    return datatype
        .filter(Rng::isRepeated)
        .map(node -> Rng.of("list", requireNonNullElse(Rng.repeated(one, node), Rng.EMPTY)))
        .orElse(one);
  }

  private List<SaplingElement> description(Declaration declaration) {
    if (!documented) {
      return List.of();
    }
    String text =
        Spaces.normalize(
            Stream.concat(
                    declaration.prose("gloss", vocabulary.language()).stream()
                        .limit(1)
                        .map(XdmNode::getStringValue)
                        .filter(gloss -> !gloss.isBlank())
                        .map(gloss -> "(" + gloss + ")"),
                    declaration.prose("desc", vocabulary.language()).stream()
                        .limit(1)
                        .map(XdmNode::getStringValue))
                .collect(joining(" ")));
    return text.isEmpty()
        ? List.of()
        : List.of(Saplings.elem(new QName("a", ANNOTATIONS, "documentation")).withText(text));
  }
}
