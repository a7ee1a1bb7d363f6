package org.oddpress.engine.internal.passes;

import java.util.List;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;

/** Marks the numbers of lines that a reader could not find by counting from the line before. */
final class LineSequence {
  private static final int MOST_DIGITS = 9;

  private String prefix = "";
  private int previous = -1;

  private LineSequence() {}

  static List<Node> mark(List<Node> nodes) {
    return new LineSequence().marked(nodes);
  }

  private List<Node> marked(List<Node> nodes) {
    return Branch.replace(nodes, Branch.Kind.LINE_NUMBER, node -> List.of(marked(node)));
  }

  private Node marked(Node node) {
    if (node instanceof Break br) {
      return follows(Nodes.text(br.label()))
          ? br
          : br.withTraits(br.traits().withRole(Role.OUT_OF_SEQUENCE));
    } else if (node instanceof Alternate alternate) {
      return new Alternate(node.traits(), marked(node.content()), alternate.alternative());
    }
    return node instanceof Note ? node : node.map(this::marked);
  }

  /** A count may begin anew at 1, and the parts of one line share its number. */
  private boolean follows(String label) {
    int start = label.length();
    while (start > 0
        && label.length() - start < MOST_DIGITS
        && Character.isDigit(label.charAt(start - 1))) {
      start--;
    }
    if (start == label.length()) {
      return true;
    }
    int number = Integer.parseInt(label.substring(start));
    boolean goesOn =
        label.substring(0, start).equals(prefix) && (number == previous || number == previous + 1);
    prefix = label.substring(0, start);
    previous = number;
    return goesOn || number == 1;
  }
}
