package org.oddpress.engine.internal.walk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.odd.Css;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Spaces;

/** MathML, SVG and XHTML, in a document or a template: kept as they are, less what could run. */
public final class Embedded {
  private static final Map<String, Markup.Vocabulary> VOCABULARIES =
      Map.of(
          Namespaces.MATHML,
          Markup.Vocabulary.MATHML,
          Namespaces.SVG,
          Markup.Vocabulary.SVG,
          Namespaces.XHTML,
          Markup.Vocabulary.HTML);

  /** What could run, or could change an attribute into something that runs. */
  private static final Set<String> ACTIVE =
      Set.of("script", "set", "animate", "handler", "listener", "annotation-xml");

  /** An ODD's template may have these; a document may not. */
  private static final Set<String> ONLY_IN_TEMPLATES =
      Set.of("iframe", "object", "embed", "form", "audio", "video", "source", "track");

  private static final Pattern ATTRIBUTE_NAME =
      Pattern.compile("(?i)(?!on|srcdoc$|formaction$)(xlink:)?[a-z_][\\w.-]*");

  private Embedded() {}

  public static boolean isEmbedded(NodeInfo element) {
    return VOCABULARIES.containsKey(element.getURI());
  }

  static List<Node> copy(NodeInfo element, Traits traits, List<Node> content, Source source) {
    String name = element.getLocalPart();
    if (ONLY_IN_TEMPLATES.contains(name.toLowerCase(Locale.ROOT))) {
      return content;
    }
    Map<String, String> attributes = attributes(element);
    for (String link : List.of("href", "xlink:href", "src")) {
      attributes.computeIfPresent(link, (unused, uri) -> source.resolve(uri, new XdmNode(element)));
    }
    return node(
        requireNonNull(VOCABULARIES.get(element.getURI())), name, traits, attributes, content);
  }

  static Map<String, String> attributes(NodeInfo element) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (AttributeInfo attribute : element.attributes()) {
      NodeName name = attribute.getNodeName();
      String local = name.getLocalPart();
      if (name.getURI().equals(Namespaces.XLINK)) {
        attributes.put("xlink:" + local, attribute.getValue());
      } else if (name.getURI().isEmpty()
          || (name.getURI().equals(Namespaces.XML)
              && (local.equals("id") || local.equals("lang")))) {
        attributes.put(local, attribute.getValue());
      }
    }
    return attributes;
  }

  static List<Node> node(
      Markup.Vocabulary vocabulary,
      String name,
      Traits traits,
      Map<String, String> attributes,
      List<Node> content) {
    if (vocabulary == Markup.Vocabulary.HTML) {
      return HtmlElements.node(name, traits, attributes, content);
    }
    if (name.equals("mfenced")) {
      return fenced(traits, attributes, content);
    }
    return ACTIVE.contains(name.toLowerCase(Locale.ROOT))
        ? List.of()
        : List.of(new Markup(traits(traits, attributes), vocabulary, name, content));
  }

  /** Browsers have dropped {@code mfenced}; this is the row that MathML defines it to be. */
  private static List<Node> fenced(
      Traits traits, Map<String, String> attributes, List<Node> content) {
    Function<String, Node> operator =
        sign ->
            new Markup(traits.origin(), Markup.Vocabulary.MATHML, "mo", List.of(new Text(sign)));
    String separators =
        attributes
            .getOrDefault(
                "separators",
                content.stream()
                        .anyMatch(
                            part -> part instanceof Markup markup && markup.name().equals("mo"))
                    ? ""
                    : ",")
            .replaceAll("\\s", "");
    List<Node> row = new ArrayList<>(List.of(operator.apply(attributes.getOrDefault("open", "("))));
    List<Node> parts = content.stream().filter(Markup.class::isInstance).toList();
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0 && !separators.isEmpty()) {
        row.add(
            operator.apply(
                String.valueOf(separators.charAt(Math.min(i, separators.length()) - 1))));
      }
      row.add(parts.get(i));
    }
    row.add(operator.apply(attributes.getOrDefault("close", ")")));
    return List.of(new Markup(traits, Markup.Vocabulary.MATHML, "mrow", row));
  }

  /** Adds attributes to traits, each in its place. */
  static Traits traits(Traits base, Map<String, String> attributes) {
    Map<String, String> others = new LinkedHashMap<>(base.attributes());
    attributes.forEach(
        (name, value) -> {
          if (ATTRIBUTE_NAME.matcher(name).matches()) {
            others.put(name, value);
          }
        });
    List<String> classes = new ArrayList<>(base.classes());
    classes.addAll(Spaces.tokens(take(others, "class", "")));
    String id = take(others, "id", base.id());
    String language = take(others, "lang", "");
    String style = (base.style() + " " + Css.declarations(take(others, "style", ""))).strip();
    return new Traits(
        classes,
        id,
        language.isEmpty() ? base.language() : Languages.tag(language),
        style,
        others,
        base.source(),
        base.model());
  }

  /** Removes an attribute and gives its value. */
  static String take(Map<String, String> attributes, String name, String otherwise) {
    String value = attributes.remove(name);
    return value == null || value.isBlank() ? otherwise : value.strip();
  }
}
