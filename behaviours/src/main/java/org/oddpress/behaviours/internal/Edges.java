package org.oddpress.behaviours.internal;

import java.util.ArrayList;
import java.util.List;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;

/**
 * Works at the beginning and the end of some content, however deep its first and last words lie.
 */
final class Edges {
  private Edges() {}

  /** Puts nodes before the first word, inside any blocks. */
  static List<Node> atStart(List<Node> content, List<Node> added) {
    List<Node> result = new ArrayList<>(content);
    for (int i = 0; i < result.size(); i++) {
      Node node = result.get(i);
      if (node instanceof Block || node instanceof Heading) {
        result.set(i, node.map(inner -> atStart(inner, added)));
        return result;
      } else if (!(node instanceof Break) && !Nodes.isBlank(List.of(node))) {
        // A number is tied to the word after it, with no further space.
        result.set(i, node instanceof Text text ? new Text(text.text().stripLeading()) : node);
        result.addAll(i, added);
        return result;
      }
    }
    return Parts.join(content, added);
  }

  /** Puts nodes after the last word, inside any blocks. */
  static List<Node> atEnd(List<Node> content, List<Node> added) {
    int last = content.size() - 1;
    while (last >= 0 && content.get(last) instanceof Text text && text.isBlank()) {
      last--;
    }
    if (last < 0 || !(content.get(last) instanceof Block block)) {
      return Parts.join(content, added);
    }
    List<Node> result = new ArrayList<>(content);
    result.set(last, block.map(inner -> atEnd(inner, added)));
    return result;
  }

  /** The content without the white space at one end; the same list if it has none there. */
  static List<Node> stripped(List<Node> content, boolean atStart) {
    if (content.isEmpty()) {
      return content;
    }
    int index = atStart ? 0 : content.size() - 1;
    Node edge = content.get(index);
    List<Node> result = new ArrayList<>(content);
    if (edge instanceof Text text && text.isBlank()) {
      result.remove(index);
      return stripped(result, atStart);
    }
    Node changed = edge;
    if (edge instanceof Text text) {
      String words = atStart ? text.text().stripLeading() : text.text().stripTrailing();
      changed = words.length() == text.text().length() ? edge : new Text(words);
    } else if (edge instanceof Inline || edge instanceof Link) {
      changed = edge.map(inner -> stripped(inner, atStart));
    } else if (edge instanceof Alternate alternate) {
      List<Node> shown = stripped(alternate.content(), atStart);
      changed =
          shown == alternate.content()
              ? edge
              : new Alternate(alternate.traits(), shown, alternate.alternative());
    }
    result.set(index, changed);
    if (hasNoWords(changed)) {
      result.remove(index);
      List<Node> rest = stripped(result, atStart);
      if (rest != result) {
        return atStart ? Parts.join(List.of(changed), rest) : Parts.join(rest, List.of(changed));
      }
      result.add(index, changed);
    }
    return changed == edge ? content : result;
  }

  /** Whether white space beyond this node is still at the edge of the words. */
  private static boolean hasNoWords(Node node) {
    return node instanceof Anchor
        || (node instanceof Note note && note.place() != Note.Place.INLINE)
        || ((node instanceof Inline || node instanceof Alternate)
            && node.content().stream().allMatch(Edges::hasNoWords));
  }
}
