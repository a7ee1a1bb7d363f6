package org.oddpress.engine.internal.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.streams.Steps;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.odd.RoleNames;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;

/**
 * Fills a {@code pb:template}. A value goes in as nodes or as text, never as markup to be parsed.
 */
public final class Template {
  public static final Pattern PLACEHOLDER = Pattern.compile("\\[\\[\\s*([\\p{L}\\p{N}_.-]+)\\s*]]");

  /** In what a function has built, this stands for the rendered nodes with the number in @n. */
  public static final QName STAND_IN = new QName("urn:oddpress:flow", "rendered");

  /** Null for what a function has built, in which brackets are only text. */
  private final @Nullable Function<String, List<Node>> parameters;

  private final List<List<Node>> rendered;
  private final Traits origin;
  private final RoleNames roles;

  public Template(Function<String, List<Node>> parameters, Traits origin, RoleNames roles) {
    this(parameters, List.of(), origin, roles);
  }

  /** For the HTML that an XQuery function has built. */
  public static Template ofResults(List<List<Node>> rendered, Traits origin, RoleNames roles) {
    return new Template(null, rendered, origin, roles);
  }

  private Template(
      @Nullable Function<String, List<Node>> parameters,
      List<List<Node>> rendered,
      Traits origin,
      RoleNames roles) {
    this.rendered = rendered;
    this.roles = roles;
    this.parameters = parameters;
    this.origin = origin;
  }

  public List<Node> fill(XdmNode template) {
    return children(template, Markup.Vocabulary.HTML, true);
  }

  public List<Node> convert(XdmNode element) {
    return element(element, Markup.Vocabulary.HTML);
  }

  private List<Node> children(XdmNode parent, Markup.Vocabulary vocabulary, boolean indented) {
    List<XdmNode> children =
        parent
            .select(
                Steps.child()
                    .where(
                        child ->
                            child.getNodeKind() == XdmNodeKind.ELEMENT
                                || child.getNodeKind() == XdmNodeKind.TEXT))
            .asListOfNodes();
    List<Node> out = new ArrayList<>();
    for (int i = 0; i < children.size(); i++) {
      XdmNode child = children.get(i);
      if (child.getNodeKind() == XdmNodeKind.ELEMENT) {
        out.addAll(element(child, vocabulary));
        continue;
      }
      // A line end at either edge is the ODD's layout; it must not part a word.
      String text = child.getStringValue();
      if (indented && i == 0) {
        text = text.replaceFirst("\\A[ \t]*\n\\s*", "");
      }
      if (indented && i == children.size() - 1) {
        text = text.replaceFirst("\\s*\n[ \t]*\\z", "");
      }
      text(text, out);
    }
    return out;
  }

  private void text(String text, List<Node> out) {
    if (parameters == null) {
      out.add(new Text(text));
      return;
    }
    int end = 0;
    for (Matcher placeholder = PLACEHOLDER.matcher(text);
        placeholder.find();
        end = placeholder.end()) {
      if (placeholder.start() > end) {
        out.add(new Text(text.substring(end, placeholder.start())));
      }
      out.addAll(parameters.apply(placeholder.group(1)));
    }
    if (end < text.length()) {
      out.add(new Text(text.substring(end)));
    }
  }

  private List<Node> element(XdmNode element, Markup.Vocabulary around) {
    if (element.getNodeName().equals(STAND_IN)) {
      String number = Elements.attribute(element, "n");
      boolean isKnown = number.matches("\\d{1,9}") && Integer.parseInt(number) < rendered.size();
      return isKnown ? rendered.get(Integer.parseInt(number)) : List.of();
    }
    if (Elements.is(element, Namespaces.PUBLISHER, "template")) {
      return children(element, around, true);
    }
    String name = element.getNodeName().getLocalName();
    Markup.Vocabulary vocabulary =
        switch (name) {
          case "svg" -> Markup.Vocabulary.SVG;
          case "math" -> Markup.Vocabulary.MATHML;
          default -> around;
        };
    Map<String, String> attributes = Embedded.attributes(element);
    attributes.replaceAll((unused, value) -> filled(value));
    List<Node> content =
        children(
            element,
            name.equals("foreignObject") ? Markup.Vocabulary.HTML : vocabulary,
            parameters != null && !name.equals("pre"));
    Traits traits = origin;
    for (Role role : roles.ofClasses(Spaces.tokens(attributes.getOrDefault("class", "")))) {
      traits = traits.withRole(role);
    }
    return Embedded.node(vocabulary, name, traits, attributes, content);
  }

  private String filled(String attribute) {
    Function<String, List<Node>> values = parameters;
    return values == null
        ? attribute
        : PLACEHOLDER
            .matcher(attribute)
            .replaceAll(m -> Matcher.quoteReplacement(Nodes.text(values.apply(m.group(1)))));
  }
}
