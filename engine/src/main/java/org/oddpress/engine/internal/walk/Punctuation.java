package org.oddpress.engine.internal.walk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.query.Separator;

/** Sets the separators of {@code op:join} between those items of a value that show something. */
final class Punctuation {
  private final List<Node> out;
  private @Nullable Separator pending;

  /** The words of the last item that had any; null at the start and after a block. */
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
    String words = Nodes.text(nodes);
    if (words.isEmpty() && !wanted) {
      return;
    }
    boolean opensBlock =
        nodes.stream()
            .filter(node -> !(node instanceof Anchor))
            .findFirst()
            .filter(Nodes::isBlock)
            .isPresent();
    boolean endsBlock = !nodes.isEmpty() && Nodes.isBlock(nodes.get(nodes.size() - 1));
    if (pending != null && before != null && !opensBlock) {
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
            || before.matches("(?s).*[,;:]")
            || (mark.equals(".") && before.matches("(?s).*[?!]"))
            || after.matches("(?s)[,;:.(].*");
    // A break inside a word draws the mark up to the last letter, across any white space.
    return hasMark
        ? List.of(new Text(" "))
        : List.of(new Break(Traits.NONE, Break.Type.SOFT, true, List.of()), new Text(separator));
  }
}
