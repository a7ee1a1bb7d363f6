package org.oddpress.schema.internal.reference;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.schema.internal.support.Trees;
import org.oddpress.schema.internal.vocabulary.Attribute;
import org.oddpress.schema.internal.vocabulary.Declaration;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/**
 * Copies what people have written, and links each name in it to its entry.
 *
 * @param odd the document whose ids are kept, so that its links go on working
 */
record Prose(Vocabulary vocabulary, Links links, @Nullable XdmNode odd) {
  private static final Set<String> SPECIFICATIONS =
      Set.of(
          "elementSpec",
          "classSpec",
          "macroSpec",
          "dataSpec",
          "moduleSpec",
          "constraintSpec",
          "constraintDecl",
          "specGrpRef",
          "moduleRef",
          "elementRef",
          "classRef",
          "macroRef",
          "dataRef",
          "altIdent",
          "equiv",
          "divGen");

  /** The content of a part of a specification in the documentation's language. */
  List<SaplingNode> of(Declaration declaration, String part) {
    return declaration.prose(part, vocabulary.language()).stream()
        .limit(1)
        .flatMap(node -> content(node).stream())
        .toList();
  }

  /** The gloss and the description. */
  List<Object> summary(Declaration declaration) {
    List<SaplingNode> gloss = of(declaration, "gloss");
    return gloss.isEmpty()
        ? List.of(of(declaration, "desc"))
        : List.of("(", gloss, ") ", of(declaration, "desc"));
  }

  List<SaplingNode> content(XdmNode element) {
    return List.of(Trees.content(element, this::copy));
  }

  List<SaplingNode> copy(XdmNode element) {
    if (!Elements.namespace(element).equals(Namespaces.TEI)) {
      return List.of(Trees.copy(element));
    }
    String name = Elements.name(element);
    if (SPECIFICATIONS.contains(name)) {
      return List.of();
    }
    boolean inPlace = isInPlace(element);
    SaplingElement copy =
        Trees.shallowCopy(element, attribute -> inPlace || !attribute.equals(Elements.XML_ID))
            .withChild(content(element).toArray(SaplingNode[]::new));

    return switch (name) {
      case "gi", "ident" ->
          List.of(
              vocabulary
                  .find(element.getStringValue().strip())
                  .filter(unused -> element.select(Steps.ancestor("ref")).findAny().isEmpty())
                  .map(spec -> links.to(spec, copy))
                  .orElse(copy));
      case "schemaSpec", "specGrp" ->
          Elements.children(element).stream().flatMap(child -> asProse(child).stream()).toList();
      case "specList" -> List.of(Tei.of("list", content(element)));
      case "specDesc" -> List.of(Tei.of("item", mention(element)));
      case "ref", "ptr" -> pointer(element, copy);
      default -> List.of(copy);
    };
  }

  private List<SaplingNode> asProse(XdmNode child) {
    boolean describes = Set.of("desc", "gloss").contains(Elements.name(child));
    return describes ? List.of(Tei.of("p", content(child))) : copy(child);
  }

  private List<SaplingNode> pointer(XdmNode element, SaplingElement copy) {
    String target = Elements.attribute(element, "target");
    if (target.startsWith("#")) {
      return local(element, target.substring(1), copy);
    }
    boolean works = isInPlace(element) || Uris.isAbsolute(target);
    return List.of(works ? copy : Tei.of("seg", content(element)));
  }

  /** Whether a node is part of the ODD's running text, which is copied with its ids. */
  private boolean isInPlace(XdmNode node) {
    return node.getRoot().equals(odd)
        && node.select(Steps.ancestorOrSelf())
            .map(Elements::name)
            .noneMatch(SPECIFICATIONS::contains);
  }

  /** A pointer to a part of the Guidelines, or to a specification, becomes a link to that. */
  private List<SaplingNode> local(XdmNode pointer, String id, SaplingElement copy) {
    Optional<XdmNode> target = Elements.byId(pointer, id);
    Set<String> dropped = Set.of("schemaSpec", "specGrp");
    if (target
        .filter(node -> isInPlace(node) && !dropped.contains(Elements.name(node)))
        .isPresent()) {
      return List.of(copy.withAttr("target", links.inProse(id)));
    }
    List<SaplingNode> text = content(pointer);
    Optional<Spec> spec =
        vocabulary
            .find(id)
            .or(() -> target.flatMap(node -> vocabulary.find(Elements.attribute(node, "ident"))));
    if (spec.isPresent()) {
      return List.of(text.isEmpty() ? links.to(spec.get()) : links.to(spec.get(), text));
    }
    Optional<SaplingElement> section = links.section(pointer, id, text);
    if (section.isPresent()) {
      return List.of(section.get());
    }
    String heading =
        target
            .flatMap(node -> Elements.children(node, "head").stream().findFirst())
            .map(head -> Spaces.normalize(head.getStringValue()))
            .orElse(id);
    return text.isEmpty() ? List.of(Tei.of("title", heading)) : text;
  }

  private List<Object> mention(XdmNode specDesc) {
    String key = Elements.attribute(specDesc, "key");
    Spec spec = vocabulary.find(key).orElse(null);
    if (spec == null) {
      return List.of(Tei.of("ident", key));
    }
    List<String> wanted = Elements.tokens(specDesc, "atts");
    List<SaplingElement> attributes =
        vocabulary.attributes(spec).stream()
            .map(Attribute::declaration)
            .filter(attribute -> wanted.contains(attribute.ident()))
            .map(
                attribute ->
                    Tei.of("item", Tei.of("att", attribute.name()), " ", summary(attribute)))
            .toList();
    SaplingElement name = Tei.of(spec.isElement() ? "gi" : "ident", spec.name());
    return List.of(links.to(spec, name), " ", summary(spec.declaration()), Tei.list(attributes));
  }
}
