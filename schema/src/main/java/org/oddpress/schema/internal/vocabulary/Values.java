package org.oddpress.schema.internal.vocabulary;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.xml.Elements;

/**
 * A {@code valList}, with its changes.
 *
 * @param type closed, semi or open
 */
public record Values(String type, List<Declaration> items) {
  public static Values of(Declaration owner) {
    return of(owner.all("valList"));
  }

  public static Values of(List<XdmNode> lists) {
    String type = "open";
    Map<String, Declaration> items = new LinkedHashMap<>();
    for (XdmNode list : lists) {
      Mode mode = Mode.of(list);
      // An addition to a closed list leaves it closed, unless it has a @type.
      boolean extendsIt =
          type.equals("closed")
              && Elements.attribute(list, "mode").equals("add")
              && list.attribute("type") == null;
      if (mode != Mode.CHANGE && !extendsIt) {
        items.clear();
        type = "open";
      }
      if (mode != Mode.DELETE) {
        type = requireNonNullElse(list.attribute("type"), type).strip();
        Elements.children(list, "valItem").forEach(item -> Declaration.apply(item, items));
      }
    }
    return new Values(type, List.copyOf(items.values()));
  }

  public boolean isClosed() {
    return type.equals("closed");
  }
}
