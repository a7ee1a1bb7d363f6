package org.oddpress.engine.internal.walk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Metadata;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.query.Separator;
import org.oddpress.engine.internal.text.Spaces;

/** Sets the separators of {@code op:join} between those items of a value that show something. */
final class Punctuation {
  private final List<Node> out;
  private @Nullable Separator pending;

  /** The {@link #edges} of the last item that had words; null at the start and after a block. */
  private @Nullable String before;

  Punctuation(List<Node> out) {
    this.out = out;
  }

  void separator(Separator separator) {
    pending = separator;
  }

  /**
   * Takes note of an item that has just been rendered.
   *
   * @param start where its nodes begin
   * @param wanted whether it counts even with no words, as the empty string does
   */
  void item(int start, boolean wanted) {
    List<Node> nodes = out.subList(start, out.size());
    String words = edges(nodes);
    if (words.isEmpty() && !wanted) {
      return;
    }
    int first = 0;
    while (first < nodes.size() && nodes.get(first) instanceof Anchor) {
      first++;
    }
    boolean opensBlock = first < nodes.size() && Nodes.isBlock(nodes.get(first));
    boolean endsBlock = !nodes.isEmpty() && Nodes.isBlock(nodes.get(nodes.size() - 1));
    if (pending != null
        && before != null
        && !opensBlock
        && !(pending.text().isBlank() && isStop(words, nodes))) {
      out.addAll(start, between(before, pending.text(), words));
    }
    pending = null;
    before = endsBlock ? null : words;
  }

  private static List<Node> between(String before, String separator, String after) {
    String mark = separator.strip();
    if (mark.isEmpty() || separator.startsWith(" ")) {
      return List.of(new Text(separator));
    }
    boolean hasMark =
        before.endsWith(mark)
            || endsInOneOf(before, mark.equals(".") ? ",;:?!" : ",;:")
            || (!after.isEmpty() && ",;:.(".indexOf(after.charAt(0)) >= 0);
    // A break inside a word draws the mark up to the last letter, across any white space.
    return hasMark
        ? List.of(new Text(" "))
        : List.of(new Break(Traits.NONE, Break.Type.SOFT, true, List.of()), new Text(separator));
  }

  /** A comma or a full stop that is an item of its own takes no space before it. */
  private static boolean isStop(String edges, List<Node> nodes) {
    return (edges.startsWith(".") || edges.startsWith(",")) && Nodes.text(nodes).length() == 1;
  }

  private static boolean endsInOneOf(String words, String marks) {
    return !words.isEmpty() && marks.indexOf(words.charAt(words.length() - 1)) >= 0;
  }

  /** The first character of the running text of some nodes, and the last piece of that text. */
  private static String edges(List<Node> nodes) {
    String first = outerText(nodes, true);
    return first.isEmpty()
        ? ""
        : first.charAt(Spaces.start(first)) + Spaces.stripEnd(outerText(nodes, false));
  }

  /** The first or the last text that is more than white space; empty if there is none. */
  private static String outerText(List<Node> nodes, boolean isFirst) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(isFirst ? i : nodes.size() - 1 - i);
      String text = "";
      if (node instanceof Text own) {
        text = own.text();
      } else if (!(node instanceof Break || node instanceof Note || node instanceof Metadata)) {
        text = outerText(node.content(), isFirst);
      }
      if (!Spaces.isBlank(text)) {
        return text;
      }
    }
    return "";
  }
}
