package org.oddpress.engine.internal.walk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.NodeName;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.odd.Css;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Spaces;

/** MathML, SVG and XHTML, in a document or a template: what the two have in common. */
public final class Embedded {
  private static final Map<String, Markup.Vocabulary> VOCABULARIES =
      Map.of(
          Namespaces.MATHML,
          Markup.Vocabulary.MATHML,
          Namespaces.SVG,
          Markup.Vocabulary.SVG,
          Namespaces.XHTML,
          Markup.Vocabulary.HTML);

  private static final Pattern ATTRIBUTE_NAME =
      Pattern.compile("(?i)(?!on|srcdoc$|formaction$)(xlink:)?[a-z_][\\w.-]*");

  private Embedded() {}

  public static boolean isEmbedded(NodeInfo element) {
    return VOCABULARIES.containsKey(element.getURI());
  }

  /** That of an element which is embedded. */
  static Markup.Vocabulary vocabulary(NodeInfo element) {
    return requireNonNull(VOCABULARIES.get(element.getURI()));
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
    if (AllowedMarkup.of(vocabulary).elements().contains(name)) {
      return List.of(new Markup(traits(traits, attributes), vocabulary, name, content));
    }
    return name.equals("mfenced")
        ? List.of(new MathElements().rewrite(name, traits, attributes, content))
        : List.of();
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
