package org.oddpress.engine.internal.markup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.css.CssRules;
import org.oddpress.engine.internal.css.DocumentCss;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.source.SourceDocument;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;

/** Copies the XHTML, SVG and MathML of a document, as far as {@link AllowedMarkup} allows it. */
public final class DocumentMarkup {
  /** The text of these is not for reading. */
  private static final Set<String> CODE = Set.of("script", "handler", "template");

  private static final Set<String> SVG_IMAGES = Set.of("image", "feImage");

  private final SourceDocument source;
  private final Report report;
  private final MathElements math = new MathElements();
  private int styledDrawings;

  public DocumentMarkup(SourceDocument source, Report report) {
    this.source = source;
    this.report = report;
  }

  public List<Node> copy(XdmNode element, Markup.Vocabulary vocabulary, List<Node> content) {
    boolean isHtml = vocabulary == Markup.Vocabulary.HTML;
    String name = isHtml ? Elements.name(element).toLowerCase(Locale.ROOT) : Elements.name(element);
    Traits traits = source.traits(element);
    AllowedMarkup allowed = AllowedMarkup.of(vocabulary);
    Map<String, String> written = Embedded.attributes(element);
    if (allowed.silent().contains(name)) {
      return List.of();
    }
    if (vocabulary == Markup.Vocabulary.MATHML
        && !allowed.elements().contains(name)
        && !CODE.contains(name)) {
      return List.of(math.rewrite(name, traits, written, content));
    }
    // A custom element does nothing unless the editor's own script defines it.
    boolean isCustom = isHtml && name.contains("-");
    if (!allowed.elements().contains(name) && !isCustom) {
      return leftOut(element, vocabulary, content);
    }
    Map<String, String> attributes = allowedAttributes(element, vocabulary, written);
    if (isCustom && traits.source().equals(Position.NOWHERE)) {
      // One of the ODD's expressions has made it, for a script that needs its attributes.
      written.keySet().removeAll(Set.of("style", "href", "xlink:href", "src"));
      attributes.putAll(written);
    }
    if (name.equals("style")) {
      List<Node> css = List.of(new Text(source.css(element).sheet(element.getStringValue())));
      return List.of(new Markup(traits, vocabulary, name, css));
    }
    if (isHtml && name.equals("img")) {
      return image(element, traits, attributes, written.getOrDefault("src", ""));
    }
    String key = written.containsKey("href") ? "href" : "xlink:href";
    if (written.containsKey(key) && (name.equals("a") || vocabulary == Markup.Vocabulary.SVG)) {
      Optional<String> address = address(element, name, written.get(key));
      if (address.isEmpty() && !name.equals("a")) {
        return List.of();
      }
      address.ifPresent(uri -> attributes.put(isHtml ? "href" : key, uri));
    }
    List<Node> nodes = Embedded.node(vocabulary, name, traits, attributes, content);
    boolean isDrawing =
        name.equals("svg")
            && element.select(Steps.ancestor(Namespaces.SVG, "svg")).findAny().isEmpty();
    return isDrawing ? nodes.stream().map(this::withOwnStyles).toList() : nodes;
  }

  private List<Node> leftOut(XdmNode element, Markup.Vocabulary vocabulary, List<Node> content) {
    String name = Elements.name(element).toLowerCase(Locale.ROOT);
    if (!AllowedMarkup.of(vocabulary).wrappers().contains(name)) {
      warn(
          element,
          "the element '"
              + Elements.name(element)
              + "' is left out, since a document may not put it into a page; remove it, or give it"
              + " a rule in the ODD");
    }
    return CODE.contains(name) || vocabulary == Markup.Vocabulary.SVG ? List.of() : content;
  }

  private Map<String, String> allowedAttributes(
      XdmNode element, Markup.Vocabulary vocabulary, Map<String, String> written) {
    Map<String, String> attributes = new LinkedHashMap<>(written);
    attributes.keySet().retainAll(AllowedMarkup.of(vocabulary).attributes());
    DocumentCss css = source.css(element);
    attributes.computeIfPresent(
        "style", (unused, style) -> css.declarations(CssRules.declarations(style)));
    if (vocabulary == Markup.Vocabulary.SVG) {
      // Most attributes of SVG are properties of CSS as well.
      attributes
          .entrySet()
          .removeIf(
              entry ->
                  !entry.getKey().startsWith("aria-")
                      && entry.getValue().contains("(")
                      && !css.allows(entry.getValue()));
    }
    return attributes;
  }

  /** As with the TEI's own images, one on the web becomes a link unless it may be loaded. */
  private List<Node> image(
      XdmNode element, Traits traits, Map<String, String> attributes, String written) {
    String uri = source.resolve(written, element);
    if (Uris.isOnWeb(uri) && !source.allowsRemote()) {
      String description = attributes.getOrDefault("alt", "");
      Text words =
          new Text(source.word("image") + (description.isBlank() ? "" : ": " + description));
      return List.of(new Link(traits.withClass("op-image-link"), uri, List.of(words)));
    }
    attributes.put("src", uri);
    return HtmlElements.node("img", traits, attributes, List.of());
  }

  /** A link may lead to the web and an image to a file; all else stays within the page. */
  private Optional<String> address(XdmNode element, String name, String written) {
    String uri = source.resolve(written, element);
    String problem;
    if (uri.startsWith("#")) {
      return Optional.of(uri);
    } else if (name.equals("a")) {
      problem =
          AllowedMarkup.isLink(uri)
              ? ""
              : "a link cannot lead to '%s'; write an address on the web";
    } else if (SVG_IMAGES.contains(name)) {
      problem =
          source.allowsRemote() || !Uris.isOnWeb(uri)
              ? ""
              : "the image '%s' is left out, since it is on the web; keep a copy and name that, or"
                  + " use -p images=remote";
    } else {
      problem =
          "'%s' is left out, since a drawing can use only what is in the document; include it with"
              + " XInclude";
    }
    if (problem.isEmpty()) {
      return Optional.of(uri);
    }
    warn(element, problem.formatted(Spaces.shortened(written, 80)));
    return Optional.empty();
  }

  /**
   * In a page, a drawing's stylesheet would reach all the others, which often use the same classes.
   */
  private Node withOwnStyles(Node drawing) {
    String scope = "op-drawing-" + (styledDrawings + 1);
    List<Node> content =
        Nodes.rewrite(
            drawing.content(),
            node -> {
              if (node instanceof Markup style && style.name().equals("style")) {
                return List.of(
                    style.map(
                        css -> List.of(new Text(DocumentCss.confined(Nodes.text(css), scope)))));
              }
              return List.of(node);
            });
    if (content == drawing.content()) {
      return drawing;
    }
    styledDrawings++;
    return drawing.rebuild(drawing.traits().withClass(scope), unused -> content);
  }

  private void warn(XdmNode element, String message) {
    report.warn(Positions.of(element), message);
  }
}
