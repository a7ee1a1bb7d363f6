package org.oddpress.engine.internal.odd;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.css.CssRules;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;

/** Reads the models of one {@code elementSpec}. */
final class RuleReader {
  private static final QName MODE = new QName(Namespaces.PUBLISHER, "mode");

  private final String className;
  private final List<XdmNode> numbered;
  private final String namespace;
  private final Map<String, URI> files = new HashMap<>();

  /** What a group or a sequence hands down to its members. */
  private record Inherited(
      List<Expression> predicates,
      Set<String> outputs,
      boolean useSourceRendition,
      List<OutputRendition> renditions) {
    static final Inherited NOTHING = new Inherited(List.of(), Set.of(), false, List.of());
  }

  RuleReader(String ident, List<XdmNode> models, String namespace) {
    this.className =
        "tei-"
            + switch (ident) {
              case ElementSpec.ANY -> "-element";
              case ElementSpec.TEXT -> "-text";
              default -> ident.replace(':', '_');
            };
    this.numbered = models;
    this.namespace = namespace;
  }

  List<Rule> rules(XdmNode parent) {
    return rules(parent, Inherited.NOTHING);
  }

  private List<Rule> rules(XdmNode parent, Inherited inherited) {
    List<Rule> rules = new ArrayList<>();
    for (XdmNode child : Elements.children(parent)) {
      if (Elements.is(child, "model")) {
        rules.add(model(child, inherit(child, inherited)));
      } else if (Elements.is(child, "modelGrp")) {
        rules.addAll(rules(child, inherit(child, inherited)));
      } else if (Elements.is(child, "modelSequence")) {
        Inherited own = inherit(child, inherited);
        rules.add(
            new ModelSequence(
                Positions.of(child),
                own.predicates(),
                own.outputs(),
                rules(
                    child,
                    new Inherited(
                        List.of(), own.outputs(), own.useSourceRendition(), own.renditions()))));
      }
    }
    return List.copyOf(rules);
  }

  private Inherited inherit(XdmNode element, Inherited above) {
    List<Expression> predicates = new ArrayList<>(above.predicates());
    String predicate = Elements.attribute(element, "predicate");
    if (!predicate.isEmpty()) {
      predicates.add(expression(predicate, element));
    }
    Set<String> outputs = outputs(element);
    String use = Elements.attribute(element, "useSourceRendition");
    List<OutputRendition> renditions = new ArrayList<>(above.renditions());
    Elements.children(element, "outputRendition")
        .forEach(child -> renditions.add(OutputRendition.of(child)));
    boolean useSourceRendition =
        use.isEmpty() ? above.useSourceRendition() : use.equals("true") || use.equals("1");
    return new Inherited(
        List.copyOf(predicates),
        outputs.isEmpty() ? above.outputs() : outputs,
        useSourceRendition,
        List.copyOf(renditions));
  }

  private Model model(XdmNode element, Inherited own) {
    String behaviour = required(element, "behaviour", "block");
    String ownClass = className + (numbered.indexOf(element) + 1);
    List<String> classes = new ArrayList<>(List.of(className, ownClass));
    classes.addAll(Spaces.tokens(Elements.attribute(element, "cssClass")));
    Map<String, Param> params = params(Elements.children(element, "param"));
    List<Rule> nested = rules(element);
    if (!nested.isEmpty()) {
      params.putIfAbsent("content", new Param(null, nested));
    }
    Map<String, Expression> overrides = new LinkedHashMap<>();
    for (XdmNode set : publisher(element, "set-param")) {
      overrides.put(
          required(set, "name", "view"), requireNonNullElse(value(set), expression("()", set)));
    }
    return new Model(
        Positions.of(element),
        own.predicates(),
        own.outputs(),
        behaviour,
        ownClass,
        List.copyOf(classes),
        Collections.unmodifiableMap(params),
        own.renditions(),
        own.renditions().stream()
            .map(rendition -> rendition.ruleFor(CssRules.classSelector(ownClass)))
            .toList(),
        own.useSourceRendition(),
        publisher(element, "template").stream().findFirst().orElse(null),
        Elements.attribute(element, MODE),
        Collections.unmodifiableMap(overrides),
        file(element),
        FileGate.BUILT_IN.equals(file(element).getScheme()));
  }

  TemplateBehaviour behaviour(XdmNode element) {
    XdmNode template =
        publisher(element, "template").stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        Positions.of(element),
                        "<pb:behaviour> has no <pb:template>; add the markup that it stands for"));
    return new TemplateBehaviour(
        required(element, "ident", "definition"),
        outputs(element),
        Collections.unmodifiableMap(params(publisher(element, "param"))),
        template);
  }

  private Map<String, Param> params(List<XdmNode> elements) {
    Map<String, Param> params = new LinkedHashMap<>();
    for (XdmNode element : elements) {
      String name = required(element, "name", "content");
      List<Rule> nested = rules(element);
      Expression value = nested.isEmpty() ? value(element) : null;
      if (value != null || !nested.isEmpty()) {
        params.putIfAbsent(name, new Param(value, nested));
      }
    }
    return params;
  }

  private @Nullable Expression value(XdmNode param) {
    String text = Elements.attribute(param, "value");
    if (text.isEmpty()) {
      text =
          param
              .select(Steps.child(Predicates.isText()))
              .map(XdmNode::getStringValue)
              .collect(joining())
              .strip();
    }
    return text.isEmpty() ? null : expression(text, param);
  }

  private Expression expression(String text, XdmNode element) {
    return new Expression(
        text, Positions.of(element), Elements.prefixes(element), namespace, file(element));
  }

  private URI file(XdmNode element) {
    return files.computeIfAbsent(Positions.of(element).file(), unused -> Elements.file(element));
  }

  private static Set<String> outputs(XdmNode element) {
    return Rule.outputNames(Spaces.tokens(Elements.attribute(element, "output")));
  }

  private static List<XdmNode> publisher(XdmNode parent, String name) {
    return Elements.children(parent, Namespaces.PUBLISHER, name);
  }

  private static String required(XdmNode element, String attribute, String example) {
    String value = Elements.attribute(element, attribute);
    if (value.isEmpty()) {
      throw new InputException(
          Positions.of(element),
          "<"
              + element.getNodeName()
              + "> has no @"
              + attribute
              + "; add one, as in "
              + attribute
              + "=\""
              + example
              + "\"");
    }
    return value;
  }
}
