package org.oddpress.engine.internal.walk;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.om.NamePool;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.Report;
import org.oddpress.engine.internal.css.DocumentCss;
import org.oddpress.engine.internal.odd.Css;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.query.Lookups;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.Spaces;

/** The document being rendered: what its elements contribute to their own traits. */
public final class Source implements Lookups {
  private final XdmNode document;
  private final Map<String, String> words;
  private final Renditions renditions;
  private final Pointers pointers;
  private final NamePool pool;
  private final boolean allowsRemote;
  private final Report report;
  private final AttributeName xmlId;
  private final AttributeName xmlLang;
  private final AttributeName plainId;
  private final AttributeName rend;
  private final AttributeName style;
  private final Map<String, AttributeName> others = new HashMap<>();

  public Source(
      XdmNode document,
      Documents documents,
      Map<String, String> words,
      boolean allowsRemote,
      Report report) {
    this.allowsRemote = allowsRemote;
    this.report = report;
    this.document = document;
    this.words = words;
    this.pool = document.getUnderlyingNode().getConfiguration().getNamePool();
    this.xmlId = new AttributeName(NamespaceUri.XML, "id", pool);
    this.xmlLang = new AttributeName(NamespaceUri.XML, "lang", pool);
    this.plainId = named("id");
    this.rend = named("rend");
    this.style = named("style");
    this.pointers = new Pointers(document, documents, report);
    this.renditions = new Renditions(document, pointers, this::css, report);
  }

  /** Whether the document may make a page load images from the web. */
  boolean allowsRemote() {
    return allowsRemote;
  }

  /** The filter for the CSS that an element holds. */
  DocumentCss css(XdmNode element) {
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
    return pointers.referrers(element, attribute);
  }

  @Override
  public XdmNode document() {
    return document;
  }

  @Override
  public String word(String key) {
    return words.getOrDefault(key, key);
  }

  @Override
  public String resolve(String uri, XdmNode at) {
    return pointers.resolve(uri, at);
  }

  @Override
  public Optional<XdmNode> follow(String pointer, XdmNode at) {
    return pointers.follow(pointer, at);
  }

  /** The traits of an element that no model was applied to. */
  Traits traits(NodeInfo element) {
    return new Traits(
        List.of(),
        id(element),
        language(element),
        "",
        Map.of(),
        Positions.of(element),
        Position.NOWHERE);
  }

  Traits traits(NodeInfo node, Model model) {
    List<String> classes = model.classes();
    if (!renditions.hasDefaults() && hasNoAttributes(node)) {
      return new Traits(classes, "", "", "", Map.of(), Positions.of(node), model.position());
    }
    String own = rend.of(node);
    List<String> ofSource = model.useSourceRendition() ? renditions.classes(node) : List.of();
    if (!own.isEmpty() || !ofSource.isEmpty()) {
      Set<String> all = new LinkedHashSet<>(classes);
      all.addAll(Spaces.tokens(own));
      all.addAll(ofSource);
      classes = List.copyOf(all);
    }
    String css = model.useSourceRendition() ? style.of(node) : "";
    return new Traits(
        classes,
        id(node),
        language(node),
        css.isEmpty() ? "" : css(new XdmNode(node)).declarations(Css.declarations(css)),
        Map.of(),
        Positions.of(node),
        model.position());
  }

  private static boolean hasNoAttributes(NodeInfo node) {
    return node instanceof net.sf.saxon.tree.tiny.TinyElementImpl element
        && element.getTree().getAlphaArray()[element.getNodeNumber()] < 0;
  }

  /** Other vocabularies, JATS among them, have a plain {@code id}. */
  String id(NodeInfo node) {
    String id = xmlId.of(node);
    String plain = id.isEmpty() ? plainId.of(node) : "";
    return plain.isEmpty() || node.getURI().equals(Namespaces.TEI) ? id : plain;
  }

  private String language(NodeInfo node) {
    String language = xmlLang.of(node);
    return language.isEmpty() ? "" : Languages.tag(language);
  }

  String attribute(NodeInfo node, String name) {
    return others.computeIfAbsent(name, this::named).of(node);
  }

  private AttributeName named(String name) {
    return new AttributeName(NamespaceUri.NULL, name, pool);
  }
}
