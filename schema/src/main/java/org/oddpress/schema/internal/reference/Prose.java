package org.oddpress.schema.internal.reference;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.streams.Steps;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.schema.internal.support.Trees;
import org.oddpress.schema.internal.vocabulary.Declaration;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/** Copies what people have written, and links each name in it to its entry. */
final class Prose {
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

  private final Vocabulary vocabulary;
  private final @Nullable XdmNode home;

  /** The ids of {@code home} are kept, so that its links go on working. */
  Prose(Vocabulary vocabulary, @Nullable XdmNode home) {
    this.vocabulary = vocabulary;
    this.home = home;
  }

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
    if (!element.getNodeName().getNamespace().equals(Namespaces.TEI)) {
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
    String target = Elements.attribute(element, "target");
    return switch (name) {
      case "gi", "ident" ->
          List.of(
              vocabulary
                  .find(element.getStringValue().strip())
                  .filter(unused -> element.select(Steps.ancestor("ref")).findAny().isEmpty())
                  .map(spec -> Tei.link(spec, copy))
                  .orElse(copy));
      case "schemaSpec", "specGrp" ->
          Elements.children(element).stream()
              .flatMap(
                  child ->
                      Set.of("desc", "gloss").contains(Elements.name(child))
                          ? Stream.of(Tei.of("p", content(child)))
                          : copy(child).stream())
              .toList();
      case "specList" -> List.of(Tei.of("list", content(element)));
      case "specDesc" -> List.of(Tei.of("item", mention(element)));
      case "ref", "ptr" ->
          target.startsWith("#")
              ? local(element, target.substring(1), copy)
              : List.of(
                  inPlace || Uris.isAbsolute(target) ? copy : Tei.of("seg", content(element)));
      default -> List.of(copy);
    };
  }

  private boolean isInPlace(XdmNode node) {
    return node.getRoot().equals(home)
        && node.select(Steps.ancestorOrSelf())
            .noneMatch(
                above ->
                    above.getNodeKind() == XdmNodeKind.ELEMENT
                        && SPECIFICATIONS.contains(Elements.name(above)));
  }

  /** A pointer to a part of the Guidelines, which are not there, gives that part's heading. */
  private List<SaplingNode> local(XdmNode pointer, String id, SaplingElement copy) {
    Optional<XdmNode> target = Elements.byId(pointer, id);
    if (target
        .filter(
            node ->
                isInPlace(node) && !Set.of("schemaSpec", "specGrp").contains(Elements.name(node)))
        .isPresent()) {
      return List.of(copy);
    }
    List<SaplingNode> text = content(pointer);
    Optional<Spec> spec =
        vocabulary
            .find(id)
            .or(() -> target.flatMap(node -> vocabulary.find(Elements.attribute(node, "ident"))));
    if (spec.isPresent()) {
      return List.of(text.isEmpty() ? Tei.link(spec.get()) : Tei.link(spec.get(), text));
    }
    return !text.isEmpty()
        ? text
        : List.of(
            Tei.of(
                "title",
                target
                    .flatMap(node -> Elements.children(node, "head").stream().findFirst())
                    .map(head -> Spaces.normalize(head.getStringValue()))
                    .orElse(id)));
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
            .filter(attribute -> wanted.contains(attribute.ident()))
            .map(
                attribute ->
                    Tei.of(
                        "item",
                        Tei.of("att", attribute.declaration().name()),
                        " ",
                        summary(attribute.declaration())))
            .toList();
    return List.of(
        Tei.link(spec, Tei.of(spec.kind() == Spec.Kind.ELEMENT ? "gi" : "ident", spec.name())),
        " ",
        summary(spec.declaration()),
        attributes.isEmpty() ? "" : Tei.of("list", attributes));
  }
}
