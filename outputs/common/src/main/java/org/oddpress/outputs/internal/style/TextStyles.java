package org.oddpress.outputs.internal.style;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Cell;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Row;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.common.BlockContent;

/** Works each node's computed style into the flow, for outputs that have no styles of their own. */
public final class TextStyles {
  private final Cascade cascade;
  private final boolean marksEmphasis;

  private TextStyles(Flow flow, boolean marksEmphasis) {
    this.cascade = new Cascade(flow);
    this.marksEmphasis = marksEmphasis;
  }

  /** Follows {@code display} and the text of {@code ::before} and {@code ::after}. */
  public static TextStyles of(Flow flow) {
    return new TextStyles(flow, false);
  }

  public static Flow apply(Flow flow) {
    return flow.withContent(of(flow).apply(flow.content()));
  }

  /** Also turns italic, bold, raised, lowered and struck words into the HTML elements for them. */
  public static Flow applyWithEmphasis(Flow flow) {
    return flow.withContent(new TextStyles(flow, true).apply(flow.content()));
  }

  public List<Node> apply(List<Node> nodes) {
    return cascade.rewrite(nodes, this::styled);
  }

  private List<Node> styled(Node node, ComputedStyle style) {
    if (node instanceof Contents contents) {
      return List.of(new Contents(contents.traits(), contents.depth(), styled(contents.entries())));
    }
    if (style.display().equals("none")) {
      return node instanceof Cell cell ? List.of(cell.map(unused -> List.of())) : List.of();
    }
    Node shown = node;
    if (style.display().equals("block") && node instanceof Inline) {
      shown = new Block(node.traits(), Block.Kind.DIVISION, node.content());
    } else if (style.display().equals("inline") && node instanceof Block) {
      shown = new Inline(node.traits(), node.content());
    }
    if (marksEmphasis
        && (shown instanceof Inline || shown instanceof Block)
        && !BlockContent.isIn(shown.content())) {
      for (String element : emphasis(style)) {
        shown =
            shown.map(
                content ->
                    List.of(new Markup(Traits.NONE, Markup.Vocabulary.HTML, element, content)));
      }
    }
    return bracketed(shown, nodes(style.before()), nodes(style.after()));
  }

  /** The innermost first. */
  private static List<String> emphasis(ComputedStyle style) {
    List<String> elements = new ArrayList<>();
    if (style.italic()) {
      elements.add("em");
    }
    if (style.bold()) {
      elements.add("strong");
    }
    if (style.struck()) {
      elements.add("del");
    }
    if (style.baseline() != ComputedStyle.Baseline.NORMAL) {
      elements.add(style.baseline() == ComputedStyle.Baseline.RAISED ? "sup" : "sub");
    }
    return elements;
  }

  private List<Contents.Entry> styled(List<Contents.Entry> entries) {
    return entries.stream()
        .map(entry -> new Contents.Entry(entry.id(), apply(entry.title()), styled(entry.entries())))
        .toList();
  }

  private static List<Node> nodes(String text) {
    if (text.isEmpty()) {
      return List.of();
    }
    List<Node> nodes = new ArrayList<>();
    for (String line : text.split("(?<=\n)")) {
      if (!line.isEmpty()) {
        nodes.add(new Text(line.replace("\n", "")));
      }
      if (line.endsWith("\n")) {
        nodes.add(new Break(Traits.NONE, Break.Type.LINE, false, List.of()));
      }
    }
    return nodes;
  }

  private static List<Node> bracketed(Node node, List<Node> before, List<Node> after) {
    if ((before.isEmpty() && after.isEmpty()) || node instanceof Row) {
      return List.of(node);
    }
    UnaryOperator<List<Node>> around =
        content -> Stream.of(before, content, after).flatMap(List::stream).toList();
    if (node instanceof Alternate alternate) {
      return List.of(
          new Alternate(node.traits(), around.apply(node.content()), alternate.alternative()));
    }
    if (node instanceof ListItem item) {
      return List.of(new ListItem(node.traits(), item.label(), around.apply(node.content())));
    }
    if (node instanceof Table
        || node instanceof ItemList
        || node instanceof Graphic
        || node instanceof Anchor) {
      return around.apply(List.of(node));
    }
    return List.of(node.map(around));
  }
}
