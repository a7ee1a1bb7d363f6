package org.oddpress.schema.internal.reference;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import org.oddpress.engine.internal.odd.OddFile;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.schema.internal.vocabulary.Declaration;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/**
 * The documentation of a schema as TEI: the ODD's prose, an index, and an entry for each
 * specification.
 */
public final class Reference {
  public static final String FRONT_PAGE = "index.xml";

  private static final Map<Spec.Kind, String> HEADINGS =
      new EnumMap<>(
          Map.of(
              Spec.Kind.ELEMENT,
              "Elements",
              Spec.Kind.MODEL_CLASS,
              "Model classes",
              Spec.Kind.ATTRIBUTE_CLASS,
              "Attribute classes",
              Spec.Kind.MACRO,
              "Macros",
              Spec.Kind.DATATYPE,
              "Datatypes"));

  private final Vocabulary vocabulary;
  private final Optional<XdmNode> odd;
  private final Links links;
  private final Prose prose;
  private final Entries entries;

  /**
   * The chain is that of the ODDs whose rules a document is rendered with, the user's own first.
   */
  public Reference(Vocabulary vocabulary, List<OddFile> chain, boolean isSite) {
    this.vocabulary = vocabulary;
    Declaration schemaSpec = vocabulary.schemaSpec();
    this.odd =
        schemaSpec.layers().isEmpty()
            ? Optional.empty()
            : Optional.of(schemaSpec.latest().getRoot());
    this.links = new Links(vocabulary, isSite);
    this.prose = new Prose(vocabulary, links, odd.orElse(null));
    this.entries = new Entries(vocabulary, links, prose, new RuleLists(chain, prose));
  }

  /** All in one document. */
  public SaplingElement whole() {
    return front(
        specs -> {
          String index = "index-of-" + specs.get(0).kind().name().toLowerCase(Locale.ROOT);
          return List.of(
              Tei.of("p", links.toAll(specs)).withAttr(Elements.XML_ID, index),
              specs.stream().map(spec -> entries.of(spec, index)).toList());
        });
  }

  /** The front page, then a document for each entry, by their names. */
  public Map<String, SaplingElement> pages() {
    Map<String, SaplingElement> pages = new LinkedHashMap<>();
    pages.put(FRONT_PAGE, front(links::byModule));
    for (Spec.Kind kind : HEADINGS.keySet()) {
      for (Spec spec : Tei.sorted(vocabulary.specs(kind))) {
        SaplingElement text = Tei.of("text", Tei.of("body", entries.content(spec)));
        pages.put(
            links.id(spec) + ".xml",
            Tei.of("TEI", header(Entries.heading(spec)), text)
                .withAttr(Elements.XML_LANG, vocabulary.language()));
      }
    }
    return pages;
  }

  private SaplingElement front(Function<List<Spec>, List<?>> section) {
    List<SaplingElement> reference = new ArrayList<>();
    HEADINGS.forEach(
        (kind, heading) -> {
          List<Spec> specs = Tei.sorted(vocabulary.specs(kind));
          if (!specs.isEmpty()) {
            reference.add(Tei.of("div", Tei.of("head", heading), section.apply(specs)));
          }
        });
    if (!vocabulary.constraints().isEmpty()) {
      reference.add(
          Tei.of(
              "div",
              Tei.of("head", "Constraints on the whole document"),
              ConstraintLists.of(vocabulary.constraints(), prose)));
    }
    Optional<XdmNode> root = odd.map(Elements::root);
    List<SaplingNode> header =
        root.stream()
            .flatMap(top -> Elements.children(top, "teiHeader").stream())
            .flatMap(node -> prose.copy(node).stream())
            .toList();
    List<SaplingNode> text =
        root.stream()
            .flatMap(top -> Elements.children(top, "text").stream())
            .flatMap(node -> prose.content(node).stream())
            .toList();
    String name = vocabulary.schemaSpec().property("ident");
    SaplingElement back =
        Tei.of("back", reference).withAttr(Elements.XML_LANG, vocabulary.language());
    String language = root.map(top -> Elements.attribute(top, Elements.XML_LANG)).orElse("");
    Object head = header.isEmpty() ? header(name.isEmpty() ? "The TEI" : name) : header;
    return Tei.of("TEI", head, Tei.of("text", text, back))
        .withAttr(Elements.XML_LANG, language.isEmpty() ? vocabulary.language() : language);
  }

  private static SaplingElement header(String title) {
    return Tei.of("teiHeader", Tei.of("fileDesc", Tei.of("titleStmt", Tei.of("title", title))));
  }
}
