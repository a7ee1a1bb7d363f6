package org.oddpress.behaviours.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmFunctionItem;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.Call;
import org.oddpress.engine.flow.Node;

/** Picks a behaviour's content apart. */
final class Parts {
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern COUNT = Pattern.compile("0*[1-9]\\d{0,8}");

  private Parts() {}

  static List<String> words(String text) {
    String stripped = text.strip();
    for (int i = 0; i < stripped.length(); i++) {
      if (stripped.charAt(i) <= ' ') {
        return List.of(SPACE.split(stripped));
      }
    }
    return stripped.isEmpty() ? List.of() : List.of(stripped);
  }

  /**
   * The items that {@code content} stands for, with the element itself opened into its children.
   */
  static List<XdmItem> items(Call call) {
    List<XdmItem> items = new ArrayList<>();
    for (XdmItem item : call.value("content")) {
      if (item.equals(call.element())) {
        call.element().children().forEach(items::add);
      } else {
        items.add(item);
      }
    }
    return items;
  }

  /**
   * The content, less the children that another parameter shows. A figure whose {@code title} is
   * its {@code head} would otherwise show that twice.
   */
  static List<Node> contentBeside(Call call, String parameter) {
    XdmValue other = call.value(parameter);
    if (other.isEmptySequence() || call.hasMadeContent() || call.parameters().contains("content")) {
      return call.content();
    }
    Set<XdmItem> shown = new HashSet<>();
    for (XdmItem item : other) {
      if (item instanceof XdmNode node && node.getNodeKind() != XdmNodeKind.ATTRIBUTE) {
        shown.add(node);
        shown.add(node.getParent());
      }
    }
    return call.render(
        new XdmValue(items(call).stream().filter(item -> !shown.contains(item)).toList()));
  }

  /** The string value of each item of a parameter. */
  static List<String> strings(Call call, String parameter) {
    List<String> strings = new ArrayList<>();
    for (XdmItem item : call.value(parameter)) {
      if (!(item instanceof XdmFunctionItem)) {
        strings.add(item.getStringValue());
      }
    }
    return strings;
  }

  static List<Node> join(List<Node> first, List<Node> second) {
    List<Node> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /** A whole number of at least 1, or {@code otherwise}. */
  static int count(String text, int otherwise) {
    return COUNT.matcher(text).matches() ? Integer.parseInt(text) : otherwise;
  }

  /** A parameter's text if the model has one, else the text of an attribute. */
  static String parameterOr(Call call, String parameter, String attribute) {
    return call.parameters().contains(parameter) ? call.text(parameter) : call.attribute(attribute);
  }
}
