package org.oddpress.engine.internal.walk;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Call;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.direct.Items;
import org.oddpress.engine.internal.direct.SaxonValues;
import org.oddpress.engine.internal.direct.Values;
import org.oddpress.engine.internal.markup.HtmlElements;
import org.oddpress.engine.internal.markup.Template;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.odd.Param;
import org.oddpress.engine.internal.odd.Rule;
import org.oddpress.engine.internal.odd.TemplateBehaviour;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** One model applied to one element. */
public final class ModelCall implements Call {
  private static final String CONTENT = "content";

  final Walk walk;
  final Model model;
  private final @Nullable TemplateBehaviour behaviour;
  private final Set<Role> rolesOfClasses;
  final XdmNode node;
  final Scope scope;
  private @Nullable Scope below;
  private @Nullable Traits traits;
  private @Nullable List<Node> filled;
  private @Nullable Map<String, Object> values;
  private @Nullable List<Node> content;
  private @Nullable Map<String, List<Node>> rendered;

  ModelCall(
      Walk walk,
      Model model,
      @Nullable TemplateBehaviour behaviour,
      Set<Role> rolesOfClasses,
      XdmNode node,
      Scope scope) {
    this.rolesOfClasses = rolesOfClasses;
    this.walk = walk;
    this.model = model;
    this.behaviour = behaviour;
    this.node = node;
    this.scope = scope;
  }

  boolean repeats(ModelCall other) {
    return model == other.model && scope == other.scope && node.equals(other.node);
  }

  @Override
  public XdmNode element() {
    return node;
  }

  @Override
  public Traits traits() {
    if (traits == null) {
      traits = walk.source.traits(node, model, walk.meanings().roles(node, rolesOfClasses, scope));
    }
    return traits;
  }

  @Override
  public Dialect dialect() {
    return walk.table.dialect(model.isBuiltIn());
  }

  @Override
  public Set<String> parameters() {
    return model.params().keySet();
  }

  private @Nullable Param param(String name) {
    Param own = model.params().get(name);
    return own != null || behaviour == null ? own : behaviour.params().get(name);
  }

  @Override
  public XdmValue value(String name) {
    return SaxonValues.to(items(name));
  }

  /** A parameter's value as {@link Items} have it. */
  public Object items(String name) {
    Param param = param(name);
    Object value = name.equals(CONTENT) ? node : Items.NONE;
    if (param == null) {
      return value;
    }
    // Until it is known, a parameter that mentions itself sees its default.
    Object known = values().putIfAbsent(name, value);
    if (known != null) {
      return known;
    }
    Expression expression = param.expression();
    if (expression == null) {
      value = Nodes.text(render(name));
    } else if (expression.isLiteral()) {
      value = expression.literal();
    } else {
      value =
          requireNonNullElse(
              walk.queries.evaluate(name, expression, node, scope, this::sibling), value);
    }
    values().put(name, value);
    return value;
  }

  /** Those of its parameters that have been asked for. */
  Map<String, Object> values() {
    if (values == null) {
      values = new HashMap<>(4);
    }
    return values;
  }

  /** A parameter sees those before it as variables; a behaviour's parameter sees the model's. */
  private @Nullable Object sibling(String name) {
    return name.equals(CONTENT) || param(name) != null ? items(name) : null;
  }

  @Override
  public String text(String name) {
    Param param = param(name);
    if (param == null && !name.equals(CONTENT)) {
      return "";
    }
    Expression expression = param == null ? null : param.expression();
    if (expression != null && expression.isLiteral() && walk.trace == null) {
      return expression.literal().strip();
    }
    return textOf(items(name));
  }

  static String textOf(Object value) {
    if (value instanceof String text) {
      return text.strip();
    }
    StringJoiner text = new StringJoiner(" ");
    for (Object item : Items.list(value)) {
      if (item instanceof Values.External external) {
        text.add(external.object().toString());
      } else if (item instanceof XdmNode || Values.isAtomic(item)) {
        text.add(Values.string(item));
      }
    }
    return text.toString().strip();
  }

  @Override
  public String attribute(String name) {
    return Elements.mayHaveAttributes(node) ? walk.source.attribute(node, name) : "";
  }

  @Override
  public List<Node> content() {
    XdmNode template = model.template();
    if (template == null) {
      return render(CONTENT);
    }
    if (filled == null) {
      filled = new Template(this::render, origin(), walk.table.roleNames()).fill(template);
    }
    return filled;
  }

  @Override
  public boolean hasMadeContent() {
    Param given = param(CONTENT);
    return model.template() != null || (given != null && given.expression() == null);
  }

  List<Rule> nestedRules() {
    Param given = param(CONTENT);
    return given == null ? List.of() : walk.firings.rulesIn(given, model);
  }

  /** Fills the template of a behaviour that the ODD defines. */
  List<Node> fill(XdmNode template) {
    return new Template(
            name -> name.equals(CONTENT) ? content() : render(name),
            origin(),
            walk.table.roleNames())
        .fill(template);
  }

  private Traits origin() {
    return traits().origin();
  }

  @Override
  public List<Node> render(String name) {
    Param param = param(name);
    if (name.equals(CONTENT)) {
      if (content == null) {
        content = renderAnew(name, param);
      }
      return content;
    }
    if (param == null) {
      return Branch.of(List.of());
    }
    if (rendered == null) {
      rendered = new HashMap<>(4);
    }
    List<Node> nodes = rendered.get(name);
    if (nodes == null) {
      nodes = renderAnew(name, param);
      rendered.put(name, nodes);
    }
    return nodes;
  }

  private List<Node> renderAnew(String name, @Nullable Param param) {
    List<Node> nodes = new ArrayList<>();
    if (param != null && param.expression() == null) {
      walk.first(walk.firings.rulesIn(param, model), node, below(), nodes);
    } else if (param == null && node.getNodeKind() == XdmNodeKind.ELEMENT) {
      walk.children(node, below(), nodes);
    } else {
      nodes = walk.render(items(name), node, below());
    }
    return Branch.of(nodes);
  }

  @Override
  public List<Node> render(XdmValue value) {
    return walk.render(SaxonValues.from(value), node, below());
  }

  /** The scope for what this model renders; its own expressions see the scope above. */
  Scope below() {
    if (model.mode().isEmpty() && model.overrides().isEmpty()) {
      return scope;
    }
    if (below == null) {
      Scope result = model.mode().isEmpty() ? scope : scope.withMode(model.mode());
      for (Map.Entry<String, Expression> override : model.overrides().entrySet()) {
        Object value =
            walk.queries.evaluate(
                override.getKey(), override.getValue(), node, scope, this::sibling);
        result = result.with(override.getKey(), SaxonValues.to(Items.orNone(value)));
      }
      below = result;
    }
    return below;
  }

  @Override
  public String resolve(String uri) {
    return walk.source.resolve(uri, element());
  }

  @Override
  public Optional<XdmNode> follow(String pointer) {
    return walk.source.follow(pointer, element());
  }

  @Override
  public Set<Role> rolesOf(XdmNode element) {
    return walk.meanings().roles(element, Set.of(), scope);
  }

  @Override
  public Optional<Call> fact(XdmNode element, String kind) {
    return Optional.ofNullable(walk.meanings().facts(element, scope).get(kind));
  }

  @Override
  public List<Node> markup(
      String name, Traits traits, Map<String, String> attributes, List<Node> content) {
    return HtmlElements.node(name, traits, attributes, content);
  }

  @Override
  public void warn(String message) {
    walk.report.warn(Positions.of(node), message);
  }

  @Override
  public void warnOfModel(String message) {
    walk.report.warn(
        List.of(model.position(), message), model.position(), message, Positions.of(node));
  }
}
