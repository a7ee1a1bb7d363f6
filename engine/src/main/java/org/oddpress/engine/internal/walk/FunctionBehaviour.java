package org.oddpress.engine.internal.walk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Behaviour;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.internal.direct.SaxonValues;
import org.oddpress.engine.internal.markup.BuiltFootnotes;
import org.oddpress.engine.internal.markup.Template;
import org.oddpress.engine.internal.query.QueryException;
import org.oddpress.engine.internal.query.Renderer;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.query.XQueryModule;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;

/**
 * One call of a behaviour that is an XQuery function. The function builds HTML. What it has the
 * walk render stays flow: a stand-in element takes its place in the HTML until that is converted.
 */
final class FunctionBehaviour implements Renderer {
  /** The parameters that Publisher's own behaviours take after their content. */
  private static final Map<String, List<String>> PARAMETERS =
      Map.of(
          "alternate", List.of("default", "alternate"),
          "anchor", List.of("id"),
          "break", List.of("type", "label"),
          "cit", List.of("source"),
          "figure", List.of("title"),
          "graphic", List.of("url", "width", "height", "scale", "title"),
          "heading", List.of("level"),
          "link", List.of("uri", "target"),
          "note", List.of("place", "label"),
          "webcomponent", List.of("name"));

  private final ModelCall call;
  private final List<List<Node>> rendered = new ArrayList<>();

  FunctionBehaviour(ModelCall call) {
    this.call = call;
  }

  /** Nothing if the function fails, which is reported. */
  Optional<List<Node>> apply(XQueryModule.Declaration function) {
    List<XdmValue> arguments = new ArrayList<>();
    arguments.add(config(call.scope));
    arguments.add(call.node);
    arguments.add(new XdmValue(call.traits().classes().stream().map(XdmAtomicValue::new).toList()));
    arguments.add(call.hasMadeContent() ? standIn(call.content()) : call.value("content"));
    for (String name : function.parameters().subList(4, function.parameters().size())) {
      boolean isTheRest = name.equals("optional") && !call.parameters().contains(name);
      arguments.add(isTheRest ? others(function.parameters()) : call.value(name));
    }
    try {
      XdmValue result = call.walk.queries.callOrThrow(function, arguments, call.node, call.scope);
      return Optional.of(withId(BuiltFootnotes.asNotes(flow(result, call.node, call.below()))));
    } catch (QueryException e) {
      call.walk.report.warn(
          function,
          function.position(),
          "the behaviour \""
              + function.localName()
              + "\" failed and its element is shown without it: "
              + e.getMessage(),
          Positions.of(call.node));
      return Optional.empty();
    }
  }

  private XdmMap others(List<String> taken) {
    XdmMap others = new XdmMap();
    for (String name : call.parameters()) {
      if (!taken.contains(name) && !name.equals("content")) {
        others = others.put(new XdmAtomicValue(name), call.value(name));
      }
    }
    return others;
  }

  /** Links must still find the element. */
  private List<Node> withId(List<Node> nodes) {
    String id = call.traits().id();
    boolean[] isThere = {id.isEmpty()};
    if (!isThere[0]) {
      Nodes.forEach(nodes, node -> isThere[0] |= node.traits().id().equals(id));
    }
    if (!isThere[0]) {
      nodes.add(0, new Anchor(call.traits().origin().withId(id)));
    }
    return nodes;
  }

  @Override
  public Optional<XdmValue> call(String name, List<XdmValue> arguments) {
    Scope scope = call.below();
    if (arguments.get(0) instanceof XdmMap config
        && config.get("parameters") instanceof XdmMap parameters) {
      scope = scope.withChanges(call.scope, parameters);
    }
    if (name.equals("apply")) {
      return Optional.of(standIn(flow(arguments.get(1), null, scope)));
    }
    XdmNode self = arguments.get(1) instanceof XdmNode node ? node : call.node;
    if (name.equals("apply-children")) {
      return Optional.of(standIn(flow(arguments.get(2), self, scope)));
    }
    Behaviour behaviour = call.walk.firings.standardBehaviour(name);
    if (behaviour == null || arguments.size() < 4) {
      return Optional.empty();
    }
    List<String> names = new ArrayList<>(List.of("content"));
    names.addAll(PARAMETERS.getOrDefault(name, List.of()));
    Map<String, XdmValue> given = new HashMap<>();
    for (int i = 0; i < names.size() && i + 3 < arguments.size(); i++) {
      given.put(names.get(i), arguments.get(i + 3));
    }
    List<String> classes =
        arguments.get(2).stream()
            .flatMap(item -> Spaces.tokens(item.getStringValue()).stream())
            .toList();
    Scope inner = scope;
    return Optional.of(
        standIn(
            behaviour.apply(
                new GivenCall(call, classes, given, value -> flow(value, self, inner)))));
  }

  /** It has the words of what it stands for, since a function may look at them. */
  private XdmNode standIn(List<Node> nodes) {
    rendered.add(nodes);
    return Renderer.numbered(
        Template.STAND_IN, rendered.size() - 1, Nodes.text(nodes), call.node.getProcessor());
  }

  /** HTML that the function has built is converted, and all else is dispatched. */
  private List<Node> flow(XdmValue value, @Nullable XdmNode self, Scope scope) {
    Template html =
        Template.ofResults(rendered, call.traits().origin(), call.walk.table.roleNames());
    List<Node> nodes = new ArrayList<>();
    for (XdmItem item : value) {
      if (item instanceof XdmNode node && isBuilt(node)) {
        nodes.addAll(html.convert(node));
      } else {
        nodes.addAll(call.walk.render(SaxonValues.from(item), self, scope));
      }
    }
    return nodes;
  }

  private static boolean isBuilt(XdmNode node) {
    return node.getNodeKind() == XdmNodeKind.ELEMENT
        && node.getRoot().getNodeKind() != XdmNodeKind.DOCUMENT
        && !Elements.namespace(node).equals(Namespaces.TEI);
  }
}
