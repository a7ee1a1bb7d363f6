package org.oddpress.outputs.internal.html;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.Branch;

/** What HTML allows inside what. */
public final class ContentModel {
  private static final Set<String> BLOCKS =
      Set.of(
          "address",
          "article",
          "aside",
          "center",
          "dd",
          "details",
          "dialog",
          "dir",
          "dl",
          "dt",
          "fieldset",
          "footer",
          "form",
          "header",
          "hgroup",
          "hr",
          "legend",
          "menu",
          "nav",
          "search",
          "summary");
  private static final Set<String> VOID =
      Set.of("area", "embed", "hr", "input", "param", "source", "track", "wbr");

  private static final Set<String> BREAKING_OUT =
      Set.of(
          "b big blockquote body br center code dd div dl dt em embed font h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var"
              .split(" "));

  /** The elements of SVG and MathML whose children a parser takes for HTML. */
  private static final Set<String> HOLDING_HTML =
      Set.of("foreignObject", "desc", "title", "mi", "mo", "mn", "ms", "mtext");

  private ContentModel() {}

  public static boolean isBlock(Node node) {
    return Nodes.isBlock(node)
        || (node instanceof Markup markup
            && markup.vocabulary() == Markup.Vocabulary.HTML
            && BLOCKS.contains(markup.name()));
  }

  /**
   * Whether a parser would read an element of SVG or MathML as that, inside another or, for null,
   * inside HTML. In HTML's syntax it goes by the place, and not by any namespace.
   */
  static boolean mayStandIn(@Nullable Markup parent, Markup child) {
    if (parent == null || HOLDING_HTML.contains(parent.name())) {
      return child.name().equals(child.vocabulary() == Markup.Vocabulary.SVG ? "svg" : "math");
    }
    return parent.vocabulary() == child.vocabulary()
        && !BREAKING_OUT.contains(child.name().toLowerCase(Locale.ROOT));
  }

  static boolean isVoid(String name) {
    return VOID.contains(name);
  }

  /** Whether an element may hold blocks wherever its parent may. */
  static boolean isTransparent(Markup markup) {
    return markup.name().contains("-");
  }

  /** Whether writing these nodes would put a block straight into their parent. */
  public static boolean hasBlock(List<Node> nodes) {
    if (!Branch.has(nodes, Branch.MORE_THAN_WORDS)) {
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
      if (isBlock(node) || (passesOn && hasBlock(node.content()))) {
        return true;
      }
    }
    return false;
  }
}
