package org.oddpress.engine.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.function.Function;

/** Walks and rewrites lists of nodes. */
public final class Nodes {
  private Nodes() {}

  /** Visits every node of every branch, parents first. */
  public static void forEach(List<Node> nodes, Consumer<Node> visitor) {
    for (Node node : nodes) {
      visitor.accept(node);
      if (!(node instanceof Text)) {
        for (List<Node> branch : node.branches()) {
          forEach(branch, visitor);
        }
      }
    }
  }

  /** Replaces each node of a list, without descending; gives the same list if none changed. */
  public static List<Node> replace(List<Node> nodes, Function<Node, List<Node>> replacement) {
    List<Node> result = null;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      List<Node> replaced = replacement.apply(node);
      if (result == null && (replaced.size() != 1 || replaced.get(0) != node)) {
        result = new ArrayList<>(nodes.subList(0, i));
      }
      if (result != null) {
        result.addAll(replaced);
      }
    }
    return result == null ? nodes : result;
  }

  /** Replaces every node of every branch, children first. */
  public static List<Node> rewrite(List<Node> nodes, Function<Node, List<Node>> replacement) {
    return replace(
        nodes,
        node ->
            replacement.apply(
                node instanceof Text ? node : node.map(branch -> rewrite(branch, replacement))));
  }

  /** The running text on one line: no notes, alternatives, break labels or metadata. */
  public static String text(List<Node> nodes) {
    StringBuilder text = new StringBuilder();
    append(nodes, text);
    StringJoiner line = new StringJoiner(" ");
    for (StringTokenizer words = new StringTokenizer(text.toString(), " \t\r\n");
        words.hasMoreTokens(); ) {
      line.add(words.nextToken());
    }
    return line.toString();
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
                  && node.branches().stream().allMatch(Nodes::isBlank);
      if (!blank) {
        return false;
      }
    }
    return true;
  }
}
