package org.oddpress.behaviours.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.s9api.ItemType;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.Behaviour;
import org.oddpress.engine.Behaviours;
import org.oddpress.engine.Call;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Traits;

/** The behaviours that TEI Publisher adds. */
public final class PublisherBehaviours implements Behaviours {
  @Override
  public Map<String, Behaviour> byName() {
    return Map.of(
        "pass-through",
        PublisherBehaviours::passThrough,
        "webcomponent",
        PublisherBehaviours::webComponent,
        "meta",
        Headers::metadata,
        "code",
        Blocks::code);
  }

  private static List<Node> passThrough(Call call) {
    Traits traits = call.traits();
    List<Node> content = call.content();
    boolean[] idInUse = {traits.id().isEmpty()};
    if (!idInUse[0] && call.hasMadeContent()) {
      Nodes.forEach(content, node -> idInUse[0] |= node.traits().id().equals(traits.id()));
    }
    return idInUse[0]
        ? content
        : Parts.join(List.of(new Anchor(traits.origin().withId(traits.id()))), content);
  }

  /** Every parameter but {@code name} and {@code content} becomes an attribute. */
  private static List<Node> webComponent(Call call) {
    String name = call.text("name");
    if (name.isEmpty()) {
      call.warnOfModel(
          "webcomponent needs the parameter 'name', as in <param name=\"name\""
              + " value=\"'pb-popover'\"/>");
      name = "span";
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    for (String parameter : call.parameters()) {
      if (parameter.equals("name") || parameter.equals("content")) {
        continue;
      }
      XdmValue value = call.value(parameter);
      if (!ItemType.BOOLEAN.matches(value.size() == 1 ? value.itemAt(0) : call.element())) {
        attributes.put(parameter, call.text(parameter));
      } else if (call.flag(parameter, false)) {
        attributes.put(parameter, parameter);
      }
    }
    return call.markup(name, call.traits(), attributes, call.content());
  }

  @Override
  public Map<String, Set<String>> parameters() {
    return Map.of("pass-through", Set.of(), "meta", Set.of("key"), "code", Set.of("language"));
  }
}
