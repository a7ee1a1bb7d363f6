package org.oddpress.engine.internal.source;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.SourceNode;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.css.CssRules;
import org.oddpress.engine.internal.css.DocumentCss;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.query.Lookups;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.AttributeName;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;

/** The document being rendered: what its elements contribute to their own traits. */
public final class SourceDocument implements Lookups {
  private final XdmNode document;
  private final Words words;
  private final Renditions renditions;
  private final Pointers pointers;

  private final MemberIds memberIds;
  private final boolean allowsRemote;
  private final Report report;
  private final AttributeName xmlId;
  private final AttributeName xmlLang;
  private final AttributeName plainId;
  private final AttributeName rend;
  private final AttributeName style;
  private final Map<String, AttributeName> others = new HashMap<>();
  private final Map<String, String> tags = new HashMap<>();
  private final Map<Long, String> madeUpIds = new HashMap<>();
  private final Map<String, XdmNode> byMadeUpPointer = new HashMap<>();
  private @Nullable PrefixDefs canonicalPatterns;
  private @Nullable CiteStructures citeStructures;

  /**
   * The renditions are those of another rendering whose nodes this one may take over, if there is
   * one.
   */
  public SourceDocument(
      XdmNode document,
      Documents documents,
      Words words,
      boolean allowsRemote,
      @Nullable Renditions known,
      Report report) {
    this.allowsRemote = allowsRemote;
    this.report = report;
    this.document = document;
    this.words = words;

    this.xmlId = new AttributeName(Namespaces.XML, "id", document.getProcessor());
    this.xmlLang = new AttributeName(Namespaces.XML, "lang", document.getProcessor());
    this.plainId = named("id");
    this.rend = named("rend");
    this.style = named("style");
    this.pointers = new Pointers(document, documents, report);
    pointers.findPoints();
    this.memberIds = new MemberIds(document);
    this.renditions = known != null ? known : new Renditions(document, pointers, this::css, report);
  }

  /** Whether the document may make a page load images from the web. */
  public boolean allowsRemote() {
    return allowsRemote;
  }

  /** The filter for the CSS that an element holds. */
  public DocumentCss css(XdmNode element) {
    return new DocumentCss(
        allowsRemote,
        refused ->
            report.warn(
                Positions.of(element),
                "the CSS '"
                    + Spaces.shortened(refused, 60)
                    + "' is left out, since it could load from the web; keep a copy of the file and"
                    + " name that with url(), or for an image use -p images=remote"));
  }

  public Renditions renditions() {
    return renditions;
  }

  @Override
  public List<XdmNode> referrers(XdmNode element, String attribute) {
    if (memberIds.isEmpty()) {
      return pointers.referrers(element, attribute);
    }
    String id = xmlId.of(element);
    return pointers.referrers(Elements.byId(document, id).orElse(element), attribute).stream()
        .filter(referrer -> id.isEmpty() || follow("#" + id, referrer).equals(Optional.of(element)))
        .toList();
  }

  @Override
  public XdmNode document() {
    return document;
  }

  @Override
  public String word(String key) {
    return words.ofDocument().getOrDefault(key, key);
  }

  @Override
  public String word(String key, XdmNode at) {
    return words.in(languageAt(at)).getOrDefault(key, key);
  }

  @Override
  public String languageAt(XdmNode node) {
    String own = Elements.language(node);
    return own.isEmpty() ? words.documentLanguage() : tags.computeIfAbsent(own, Languages::tag);
  }

  @Override
  public List<XdmNode> elements(String pointer, XdmNode at) {
    return memberIds
        .follow(pointer, at)
        .map(List::of)
        .orElseGet(() -> pointers.elements(pointer, at));
  }

  @Override
  public Optional<String> canonical(String reference, XdmNode at) {
    if (canonicalPatterns == null) {
      canonicalPatterns = new PrefixDefs(document, "cRefPattern", report);
    }
    List<XdmNode> chosen =
        at.select(Steps.ancestorOrSelf(Predicates.isElement())).asListOfNodes().stream()
            .flatMap(element -> Elements.tokens(element, "decls").stream())
            .flatMap(pointer -> follow(pointer, at).stream())
            .toList();
    return canonicalPatterns
        .firstMatch(reference, at, chosen)
        .or(() -> citeStructures().unit(reference).map(unit -> "#" + idFor(unit)));
  }

  @Override
  public Optional<String> citedNumber(XdmNode element) {
    return citeStructures().numberOf(element);
  }

  private CiteStructures citeStructures() {
    if (citeStructures == null) {
      citeStructures = new CiteStructures(document, report);
    }
    return citeStructures;
  }

  @Override
  public String idFor(XdmNode element) {
    String own = id(element);
    if (!own.isEmpty()) {
      return own;
    }
    String id =
        madeUpIds.computeIfAbsent(
            Positions.identify(element).id(), unused -> "op-at-" + (madeUpIds.size() + 1));
    byMadeUpPointer.put("#" + id, element);
    return id;
  }

  /** The ids that have been made up, by the identity of their elements. */
  public Map<Long, String> madeUpIds() {
    return madeUpIds;
  }

  @Override
  public List<XdmItem> between(XdmNode first, XdmNode last) {
    return pointers.points().between(first, last);
  }

  /** The points inside text nodes that the document's pointers name. */
  public TextPoints points() {
    return pointers.points();
  }

  @Override
  public boolean isAvailable(String uri) {
    return pointers.isAvailable(uri);
  }

  @Override
  public void warn(XdmNode at, String message) {
    report.warn(Positions.of(at), message);
  }

  @Override
  public String resolve(String uri, XdmNode at) {
    return memberIds
        .follow(uri, at)
        .map(element -> "#" + id(element))
        .orElseGet(() -> pointers.resolve(uri, at));
  }

  @Override
  public Optional<XdmNode> follow(String pointer, XdmNode at) {
    XdmNode known = byMadeUpPointer.get(pointer);
    return known == null
        ? memberIds.follow(pointer, at).or(() -> pointers.follow(pointer, at))
        : Optional.of(known);
  }

  /** The traits of an element that no model was applied to. */
  public Traits traits(XdmNode element) {
    return new Traits(
        List.of(),
        id(element),
        language(element),
        "",
        Map.of(),
        Positions.of(element),
        Position.NOWHERE,
        Positions.identify(element),
        Set.of());
  }

  public Traits traits(XdmNode node, Model model, Set<Role> roles) {
    List<String> classes = model.classes();
    Position position = Positions.of(node);
    SourceNode element = Positions.identify(node);
    if (!renditions.hasDefaults() && !Elements.mayHaveAttributes(node)) {
      return new Traits(classes, "", "", "", Map.of(), position, model.position(), element, roles);
    }
    String own = rend.of(node);
    List<String> ofSource = model.useSourceRendition() ? renditions.classes(node) : List.of();
    if (!own.isEmpty() || !ofSource.isEmpty()) {
      Set<String> all = new LinkedHashSet<>(classes);
      all.addAll(Spaces.tokens(own));
      all.addAll(ofSource);
      classes = List.copyOf(all);
    }
    String declarations = model.useSourceRendition() ? style.of(node) : "";
    if (!declarations.isEmpty()) {
      declarations = css(node).declarations(CssRules.declarations(declarations));
    }
    return new Traits(
        classes,
        id(node),
        language(node),
        declarations,
        Map.of(),
        position,
        model.position(),
        element,
        roles);
  }

  /** Other vocabularies, JATS among them, have a plain {@code id}. */
  public String id(XdmNode node) {
    String id = memberIds.id(node, xmlId.of(node));
    String plain = id.isEmpty() ? plainId.of(node) : "";
    return plain.isEmpty() || Elements.namespace(node).equals(Namespaces.TEI) ? id : plain;
  }

  private String language(XdmNode node) {
    String language = xmlLang.of(node);
    return language.isEmpty() ? "" : tags.computeIfAbsent(language, Languages::tag);
  }

  public String attribute(XdmNode node, String name) {
    return others.computeIfAbsent(name, this::named).of(node);
  }

  private AttributeName named(String name) {
    return new AttributeName("", name, document.getProcessor());
  }
}
