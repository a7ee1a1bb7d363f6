package org.oddpress.engine.internal.walk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.Call;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.direct.SaxonValues;

/**
 * A standard behaviour as an XQuery function calls it: with values of its own in the place of the
 * model's parameters.
 */
record GivenCall(
    ModelCall outer,
    List<String> classes,
    Map<String, XdmValue> given,
    Function<XdmValue, List<Node>> renderer)
    implements Call {
  @Override
  public XdmNode element() {
    return outer.element();
  }

  @Override
  public Traits traits() {
    return outer.traits().withClasses(classes);
  }

  @Override
  public Dialect dialect() {
    return outer.dialect();
  }

  @Override
  public Set<String> parameters() {
    return given.keySet();
  }

  @Override
  public XdmValue value(String name) {
    return given.getOrDefault(name, XdmEmptySequence.getInstance());
  }

  @Override
  public String text(String name) {
    return ModelCall.textOf(SaxonValues.from(value(name)));
  }

  @Override
  public String attribute(String name) {
    return outer.attribute(name);
  }

  @Override
  public List<Node> content() {
    return render("content");
  }

  @Override
  public boolean hasMadeContent() {
    return true;
  }

  @Override
  public List<Node> render(String name) {
    return render(value(name));
  }

  @Override
  public List<Node> render(XdmValue value) {
    return renderer.apply(value);
  }

  @Override
  public String resolve(String uri) {
    return outer.resolve(uri);
  }

  @Override
  public Optional<XdmNode> follow(String pointer) {
    return outer.follow(pointer);
  }

  @Override
  public Set<Role> rolesOf(XdmNode element) {
    return outer.rolesOf(element);
  }

  @Override
  public Optional<Call> fact(XdmNode element, String kind) {
    return outer.fact(element, kind);
  }

  @Override
  public List<Node> markup(
      String name, Traits traits, Map<String, String> attributes, List<Node> content) {
    return outer.markup(name, traits, attributes, content);
  }

  @Override
  public void warn(String message) {
    outer.warn(message);
  }

  @Override
  public void warnOfModel(String message) {
    outer.warnOfModel(message);
  }
}
