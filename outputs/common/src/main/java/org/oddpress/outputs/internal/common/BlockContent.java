package org.oddpress.outputs.internal.common;

import java.util.List;
import java.util.Set;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.text.Spaces;

/** Which nodes are blocks in HTML. */
public final class BlockContent {
  private static final Set<String> BLOCKS =
      Set.copyOf(
          Spaces.tokens(
              "address article aside center dd details dialog dir dl dt fieldset footer form header"
                  + " hgroup hr legend menu nav search summary"));

  private BlockContent() {}

  public static boolean isBlock(Node node) {
    return Nodes.isBlock(node)
        || (node instanceof Markup markup
            && markup.vocabulary() == Markup.Vocabulary.HTML
            && BLOCKS.contains(markup.name()));
  }

  /** Whether an element may hold blocks wherever its parent may. */
  public static boolean isTransparent(Markup markup) {
    return markup.name().contains("-");
  }

  /** Whether writing these nodes would put a block straight into their parent. */
  public static boolean isIn(List<Node> nodes) {
    if (!Branch.has(nodes, Branch.Kind.MORE_THAN_WORDS)) {
      return false;
    }
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node instanceof Text || node instanceof Break) {
        continue;
      }
      boolean passesOn =
          node instanceof Note note
              ? note.place() == Note.Place.INLINE
              : !(node instanceof Markup markup) || isTransparent(markup);
      if (isBlock(node) || (passesOn && isIn(node.content()))) {
        return true;
      }
    }
    return false;
  }
}
