package org.oddpress.schema.internal.compiled;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import net.sf.saxon.sapling.Saplings;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.schema.internal.support.Trees;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/** An ODD's own text, with one {@code schemaSpec} that holds all that its schema consists of. */
public final class CompiledOddDocument {
  private final Vocabulary vocabulary;
  private final MergedSpecs specs;
  private final Path folder;

  /** Other files are named as seen from the folder. */
  public CompiledOddDocument(Vocabulary vocabulary, Path folder) {
    this.vocabulary = vocabulary;
    this.specs = new MergedSpecs(vocabulary);
    this.folder = folder;
  }

  public SaplingElement document() {
    List<XdmNode> chain = vocabulary.schemaSpec().layers();
    Optional<XdmNode> own =
        chain.stream().reduce((unused, later) -> later).map(spec -> Elements.root(spec.getRoot()));
    SaplingElement fileDesc =
        own.flatMap(root -> Elements.descendants(root, "fileDesc").stream().findFirst())
            .map(Trees::copy)
            .orElseGet(this::plainFileDesc);
    List<SaplingElement> header = new ArrayList<>(List.of(fileDesc));
    List<SaplingElement> encoding = encoding(chain);
    if (!encoding.isEmpty()) {
      header.add(tei("encodingDesc", encoding));
    }
    SaplingElement text =
        own.flatMap(root -> Elements.children(root, "text").stream().findFirst())
            .filter(
                prose ->
                    Elements.descendants(prose, "schemaSpec")
                        .contains(vocabulary.schemaSpec().latest()))
            .map(prose -> prose(prose).get(0))
            .orElseGet(() -> tei("text", List.of(tei("body", List.of(schemaSpec())))));
    return own.filter(root -> Elements.is(root, "TEI"))
        .map(root -> Trees.shallowCopy(root, unused -> true))
        .orElse(tei("TEI", List.of()))
        .withChild(tei("teiHeader", header), text);
  }

  private SaplingElement plainFileDesc() {
    SaplingElement remark = tei("p", List.of(Saplings.text("Compiled by oddpress.")));
    SaplingElement title = tei("title", List.of(Saplings.text(name())));
    return tei(
        "fileDesc",
        List.of(
            tei("titleStmt", List.of(title)),
            tei("publicationStmt", List.of(remark)),
            tei("sourceDesc", List.of(remark))));
  }

  private String name() {
    String ident = vocabulary.schemaSpec().property("ident");
    return ident.isEmpty() ? "tei_all" : ident;
  }

  /** What the rules and the constraints of the whole chain need. */
  private List<SaplingElement> encoding(List<XdmNode> chain) {
    List<SaplingElement> styles = new ArrayList<>();
    for (XdmNode schemaSpec : chain) {
      for (XdmNode declarations : Elements.descendants(schemaSpec.getRoot(), "tagsDecl")) {
        Elements.children(declarations).forEach(style -> styles.add(moved(style, "source")));
      }
    }
    List<SaplingElement> encoding = new ArrayList<>();
    vocabulary.constraintDeclarations().stream().distinct().map(Trees::copy).forEach(encoding::add);
    if (!styles.isEmpty()) {
      encoding.add(tei("tagsDecl", styles));
    }
    return encoding;
  }

  private List<SaplingElement> prose(XdmNode element) {
    if (element.equals(vocabulary.schemaSpec().latest())) {
      return List.of(schemaSpec());
    }
    if (!Elements.namespace(element).equals(Namespaces.TEI)) {
      return List.of(Trees.copy(element));
    }
    if (Elements.name(element)
        .matches(".*Spec|specGrpRef|moduleRef|constraintDecl|(element|class|macro|data)Ref")) {
      return List.of();
    }
    return List.of(
        Trees.shallowCopy(element, unused -> true).withChild(Trees.content(element, this::prose)));
  }

  private SaplingElement schemaSpec() {
    List<SaplingElement> parts = new ArrayList<>();
    vocabulary.specs().stream()
        .map(Spec::module)
        .filter(module -> !module.isEmpty())
        .distinct()
        .sorted()
        .forEach(module -> parts.add(tei("moduleSpec", List.of()).withAttr("ident", module)));
    vocabulary.externalModules().forEach(reference -> parts.add(moved(reference, "url")));
    vocabulary.specs().forEach(spec -> parts.add(specs.of(spec)));
    parts.addAll(specs.constraints(vocabulary.constraints()));

    SaplingElement schemaSpec =
        vocabulary.schemaSpec().layers().isEmpty()
            ? tei("schemaSpec", List.of())
            : MergedSpecs.merged(vocabulary.schemaSpec(), List.of());
    // Declared once here, the prefixes are not repeated on every part.
    Map<String, String> prefixes = new TreeMap<>();
    vocabulary
        .specs()
        .forEach(
            spec ->
                spec.declaration()
                    .layers()
                    .forEach(layer -> prefixes.putAll(Elements.prefixes(layer))));
    vocabulary.schemaSpec().layers().forEach(layer -> prefixes.putAll(Elements.prefixes(layer)));
    for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
      schemaSpec = schemaSpec.withNamespace(prefix.getKey(), prefix.getValue());
    }
    for (SaplingElement part : parts) {
      schemaSpec = schemaSpec.withChild(Saplings.text("\n"), part);
    }
    return schemaSpec
        .withAttr("ident", name())
        .withAttr("start", String.join(" ", vocabulary.start()));
  }

  /** A copy whose attribute still names the same file. */
  private SaplingElement moved(XdmNode element, String attribute) {
    String address = Elements.attribute(element, attribute);
    if (address.isEmpty() || Uris.isAbsolute(address)) {
      return Trees.copy(element);
    }
    return Trees.copy(element)
        .withAttr(attribute, Uris.from(folder, Uris.resolve(Elements.file(element), address)));
  }

  private static SaplingElement tei(String name, List<? extends SaplingNode> children) {
    return Trees.element(Namespaces.TEI, name, children);
  }
}
