package org.oddpress.outputs.internal.site;

import java.util.List;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.store.Recipe;

/** What tells two versions of a text apart: their words, their lines and their layout. */
final class Appearance {
  private final Recipe words = new Recipe();
  private final Recipe layout = new Recipe();
  private boolean hasWords;
  private boolean needsSpace;

  private Appearance() {}

  /** A checksum. The colophon does not count. */
  static long of(List<Node> content) {
    Appearance appearance = new Appearance();
    appearance.add(content, true);
    return appearance.words.add(appearance.layout.sum()).sum();
  }

  /** Only the words of the running text count, as {@link Nodes#text} gives them. */
  private void add(List<Node> nodes, boolean isRunning) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node instanceof Text text) {
        add(isRunning ? text.text() : "");
      } else if (!node.traits().has(Role.COLOPHON)) {
        add(node, isRunning);
      }
    }
  }

  private void add(Node node, boolean isRunning) {
    boolean isBlock = Nodes.isBlock(node);
    if (node instanceof Break br) {
      layout.add(br.type().name());
      needsSpace |= isRunning && br.partsWords();
    } else if (isBlock) {
      layout.add(node.traits().style() + node.traits().attributes().getOrDefault("style", ""));
    }
    boolean holdsRunning = isRunning && !(node instanceof Note || node instanceof Break);
    needsSpace |= isRunning && isBlock;
    for (List<Node> branch : node.branches()) {
      add(branch, holdsRunning && branch == node.content());
    }
    needsSpace |= isRunning && isBlock;
  }

  private void add(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Spaces.is(c)) {
        needsSpace = true;
      } else {
        if (needsSpace && hasWords) {
          words.add(' ');
        }
        words.add(c);
        hasWords = true;
        needsSpace = false;
      }
    }
  }
}
