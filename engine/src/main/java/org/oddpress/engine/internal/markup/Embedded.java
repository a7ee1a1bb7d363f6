package org.oddpress.engine.internal.markup;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.css.CssRules;
import org.oddpress.engine.internal.source.Languages;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;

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

  public static boolean isEmbedded(XdmNode element) {
    return VOCABULARIES.containsKey(Elements.namespace(element));
  }

  /** That of an element which is embedded. */
  public static Markup.Vocabulary vocabulary(XdmNode element) {
    return requireNonNull(VOCABULARIES.get(Elements.namespace(element)));
  }

  /** By the names that they have in HTML. Those of other namespaces are left out. */
  static Map<String, String> attributes(XdmNode element) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (XdmNode attribute : element.select(Steps.attribute()).asListOfNodes()) {
      String name = Elements.name(attribute);
      String namespace = Elements.namespace(attribute);
      if (namespace.equals(Namespaces.XLINK)) {
        attributes.put("xlink:" + name, attribute.getStringValue());
      } else if (namespace.isEmpty()
          || (namespace.equals(Namespaces.XML) && Set.of("id", "lang").contains(name))) {
        attributes.put(name, attribute.getStringValue());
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
    if (attributes.isEmpty() && base.attributes().isEmpty()) {
      return base;
    }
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
    String style = (base.style() + " " + CssRules.declarations(take(others, "style", ""))).strip();
    return base.withClasses(classes)
        .withId(id)
        .withLanguage(language.isEmpty() ? base.language() : Languages.tag(language))
        .withStyle(style)
        .withAttributes(others);
  }

  /** Removes an attribute and gives its value. */
  static String take(Map<String, String> attributes, String name, String otherwise) {
    String value = attributes.remove(name);
    return value == null || value.isBlank() ? otherwise : value.strip();
  }
}
