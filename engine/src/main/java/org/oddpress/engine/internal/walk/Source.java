package org.oddpress.engine.internal.walk;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.Report;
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
  private @Nullable String lastSystemId;
  private String lastFile = "";

  public Source(XdmNode document, Documents documents, Map<String, String> words, Report report) {
    this.document = document;
    this.words = words;
    this.pointers = new Pointers(document, documents, report);
    this.renditions = new Renditions(document, pointers, report);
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
        position(element),
        Position.NOWHERE);
  }

  Traits traits(NodeInfo node, Model model) {
    List<String> classes = model.classes();
    if (!renditions.hasDefaults() && hasNoAttributes(node)) {
      return new Traits(classes, "", "", "", Map.of(), position(node), model.position());
    }
    String rend = attribute(node, NamespaceUri.NULL, "rend");
    List<String> ofSource = model.useSourceRendition() ? renditions.classes(node) : List.of();
    if (!rend.isEmpty() || !ofSource.isEmpty()) {
      Set<String> all = new LinkedHashSet<>(classes);
      all.addAll(Spaces.tokens(rend));
      all.addAll(ofSource);
      classes = List.copyOf(all);
    }
    String style = model.useSourceRendition() ? attribute(node, NamespaceUri.NULL, "style") : "";
    return new Traits(
        classes,
        id(node),
        language(node),
        style.isEmpty() ? "" : Css.declarations(style),
        Map.of(),
        position(node),
        model.position());
  }

  private static boolean hasNoAttributes(NodeInfo node) {
    return node instanceof net.sf.saxon.tree.tiny.TinyElementImpl element
        && element.getTree().getAlphaArray()[element.getNodeNumber()] < 0;
  }

  /** Nearly every node comes from the same file as the one before. */
  private Position position(NodeInfo node) {
    String systemId = node.getSystemId();
    boolean own = node.getTreeInfo() == document.getUnderlyingNode().getTreeInfo();
    if (own && lastSystemId != null && lastSystemId.equals(systemId)) {
      return new Position(
          lastFile, Math.max(0, node.getLineNumber()), Math.max(0, node.getColumnNumber()));
    }
    Position position = Positions.of(node);
    lastSystemId = own ? systemId : null;
    lastFile = position.file();
    return position;
  }

  /** Other vocabularies, JATS among them, have a plain {@code id}. */
  static String id(NodeInfo node) {
    String id = attribute(node, NamespaceUri.XML, "id");
    return id.isEmpty() && !node.getURI().equals(Namespaces.TEI)
        ? attribute(node, NamespaceUri.NULL, "id")
        : id;
  }

  private static String language(NodeInfo node) {
    String language = attribute(node, NamespaceUri.XML, "lang");
    return language.isEmpty() ? "" : Languages.tag(language);
  }

  static String attribute(NodeInfo node, NamespaceUri namespace, String name) {
    return node.getNodeKind() == Type.ELEMENT
        ? requireNonNullElse(node.getAttributeValue(namespace, name), "").strip()
        : "";
  }
}
