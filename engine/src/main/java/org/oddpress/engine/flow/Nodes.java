package org.oddpress.engine.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Walks and rewrites lists of nodes. */
public final class Nodes {
  private Nodes() {}

  /** Visits every node of every branch, parents first. */
  public static void forEach(List<Node> list, Consumer<Node> visitor) {
    Branch nodes = Branch.of(list);
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      visitor.accept(node);
      if (node instanceof Inline inline) {
        forEach(inline.content(), visitor);
      } else if (!(node instanceof Text)) {
        for (List<Node> branch : node.branches()) {
          forEach(branch, visitor);
        }
      }
    }
  }

  /** Replaces each node of a list, without descending; gives the same list if none changed. */
  public static List<Node> replace(List<Node> nodes, Function<Node, List<Node>> replacement) {
    ArrayList<Node> result = null;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      List<Node> replaced = replacement.apply(node);
      if (result == null && (replaced.size() != 1 || replaced.get(0) != node)) {
        result = new ArrayList<>(nodes.size() + 1);
        for (int before = 0; before < i; before++) {
          result.add(nodes.get(before));
        }
      }
      if (result != null && replaced.size() == 1) {
        result.add(replaced.get(0));
      } else if (result != null) {
        result.addAll(replaced);
      }
    }
    return result == null ? nodes : result;
  }

  /** Replaces every node of every branch, children first. */
  public static List<Node> rewrite(List<Node> nodes, Function<Node, List<Node>> replacement) {
    return replace(nodes, node -> replacement.apply(rewriteBelow(node, replacement)));
  }

  private static Node rewriteBelow(Node node, Function<Node, List<Node>> replacement) {
    // The commonest kinds are not copied just to find that nothing has changed.
    if (node instanceof Text || (node instanceof Break br && br.label().isEmpty())) {
      return node;
    }
    if (node instanceof Inline inline) {
      List<Node> content = rewrite(inline.content(), replacement);
      return content == inline.content() ? node : new Inline(inline.traits(), content);
    }
    return node.map(branch -> rewrite(branch, replacement));
  }

  /** The running text on one line: no notes, alternatives, break labels or metadata. */
  public static String text(List<Node> nodes) {
    if (nodes.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    append(nodes, text);
    char[] line = new char[text.length()];
    text.getChars(0, line.length, line, 0);
    int length = 0;
    for (char c : line) {
      if (c != ' ' && c != '\n' && c != '\t' && c != '\r') {
        line[length++] = c;
      } else if (length > 0 && line[length - 1] != ' ') {
        line[length++] = ' ';
      }
    }
    return new String(line, 0, length > 0 && line[length - 1] == ' ' ? length - 1 : length);
  }

  private static void append(List<Node> nodes, StringBuilder out) {
    for (Node node : nodes) {
      if (node instanceof Text text) {
        out.append(text.text());
      } else if (node instanceof Break br) {
        out.append(br.partsWords() ? " " : "");
      } else if (!(node instanceof Note || node instanceof Metadata)) {
        String edge = isBlock(node) ? " " : "";
        out.append(edge);
        append(node.content(), out);
        out.append(edge);
      }
    }
  }

  /** Whether the node stands on lines of its own. */
  public static boolean isBlock(Node node) {
    return node instanceof Block
        || node instanceof Heading
        || node instanceof ItemList
        || node instanceof ListItem
        || node instanceof Table
        || node instanceof Row
        || node instanceof Cell
        || node instanceof Contents;
  }

  /** Whether the nodes hold nothing but white space and empty wrappers. */
  public static boolean isBlank(List<Node> nodes) {
    for (Node node : nodes) {
      boolean blank =
          node instanceof Text text
              ? text.isBlank()
              : !(node instanceof Graphic || node instanceof Note || node instanceof Markup)
                  && areBlank(node.branches());
      if (!blank) {
        return false;
      }
    }
    return true;
  }

  private static boolean areBlank(List<List<Node>> branches) {
    for (List<Node> branch : branches) {
      if (!isBlank(branch)) {
        return false;
      }
    }
    return true;
  }
}
