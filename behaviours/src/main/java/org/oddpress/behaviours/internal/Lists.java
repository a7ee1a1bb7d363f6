package org.oddpress.behaviours.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.Axis;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmSequenceIterator;
import org.oddpress.engine.Call;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;

/** Lists and their items. */
final class Lists {
  private static final Set<String> NUMBERED = Set.of("ordered", "numbered");
  private static final Set<String> UNMARKED = Set.of("custom", "simple", "unmarked", "gloss");

  private Lists() {}

  static List<Node> list(Call call) {
    String type = call.text("type");
    List<String> hints =
        Parts.words(type.isEmpty() ? call.attribute("type") + " " + call.attribute("rend") : type);
    ItemList.Style style = ItemList.Style.BULLETED;
    if (hints.stream().anyMatch(NUMBERED::contains)) {
      style = ItemList.Style.NUMBERED;
    } else if (hints.stream().anyMatch(UNMARKED::contains)) {
      style = ItemList.Style.UNMARKED;
    }
    List<Node> content = call.hasMadeContent() ? call.content() : labelled(call);
    return List.of(
        new ItemList(
            call.traits(), style, style == ItemList.Style.NUMBERED ? countedOn(content) : content));
  }

  /** After an item that has a number of its own, the count goes on from that. */
  private static List<Node> countedOn(List<Node> content) {
    List<Node> counted = new ArrayList<>();
    int last = 0;
    for (Node node : content) {
      if (node instanceof ListItem item && item.label().isEmpty() && last > 0) {
        counted.add(
            new ListItem(item.traits(), List.of(new Text(String.valueOf(++last))), item.content()));
        continue;
      }
      if (node instanceof ListItem item) {
        last = Parts.count(Nodes.text(item.label()), 0);
      }
      counted.add(node);
    }
    return counted;
  }

  /** A label before an item belongs to it, even if only items are selected. */
  private static List<Node> labelled(Call call) {
    List<XdmItem> items = Parts.items(call);
    Map<XdmItem, XdmNode> labels = new HashMap<>();
    items.forEach(item -> label(item, call).ifPresent(label -> labels.put(item, label)));
    if (labels.isEmpty()) {
      return call.content();
    }
    Set<XdmItem> taken = new HashSet<>(labels.values());
    List<Node> content = new ArrayList<>();
    for (XdmItem item : items) {
      if (taken.contains(item)) {
        continue;
      }
      XdmNode source = labels.get(item);
      List<Node> label = source == null ? List.of() : call.render(source);
      List<Node> nodes = new ArrayList<>(call.render(item));
      if (!label.isEmpty()
          && !nodes.isEmpty()
          && nodes.get(0) instanceof ListItem made
          && label.stream().noneMatch(ListItem.class::isInstance)) {
        nodes.set(0, new ListItem(made.traits(), label, made.content()));
      } else if (!label.isEmpty()) {
        nodes.addAll(0, Parts.join(label, List.of(new Text(" "))));
      }
      content.addAll(nodes);
    }
    return content;
  }

  private static Optional<XdmNode> label(XdmItem item, Call call) {
    if (!(item instanceof XdmNode node && call.rolesOf(node).contains(Role.ITEM))) {
      return Optional.empty();
    }
    XdmSequenceIterator<XdmNode> before = node.axisIterator(Axis.PRECEDING_SIBLING);
    while (before.hasNext()) {
      XdmNode sibling = before.next();
      if (call.rolesOf(sibling).contains(Role.ITEM)) {
        break;
      }
      if (call.rolesOf(sibling).contains(Role.ITEM_LABEL)) {
        return Optional.of(sibling);
      }
    }
    return Optional.empty();
  }

  static List<Node> item(Call call) {
    List<Node> content = Parts.contentBeside(call, "n");
    if (call.traits().has(Role.FIELD) && Nodes.isBlank(content)) {
      return List.of();
    }
    return List.of(new ListItem(call.traits(), call.render("n"), content));
  }
}
