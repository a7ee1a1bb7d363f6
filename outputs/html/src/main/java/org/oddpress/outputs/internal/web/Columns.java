package org.oddpress.outputs.internal.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.passes.Slices;

/** Sets the columns of each page of the source side by side. */
final class Columns {
  /** The label of a first column. What stands before it on the page runs across all. */
  private static final Pattern FIRST = Pattern.compile("(?i)1|i|(.*[\\drv.\\s])?a|l(eft)?");

  private Columns() {}

  static List<Node> setSideBySide(List<Node> content) {
    if (!Branch.has(content, Branch.Kind.COLUMN_BREAK)) {
      return content;
    }
    List<Node> holders = content.stream().filter(Columns::holdsColumns).toList();
    // Only the innermost division that has them all is taken apart.
    if (holders.size() == 1 && isDivision(holders.get(0))) {
      return Branch.replace(
          content, Branch.Kind.COLUMN_BREAK, node -> List.of(node.map(Columns::setSideBySide)));
    }
    return arranged(content);
  }

  private static boolean holdsColumns(Node node) {
    return Branch.has(List.of(node), Branch.Kind.COLUMN_BREAK);
  }

  private static boolean isDivision(Node node) {
    return node instanceof Block block
        && block.kind() != Block.Kind.PARAGRAPH
        && Slices.canBeCut(block)
        && block.content().stream().anyMatch(Nodes::isBlock);
  }

  private static boolean isColumn(Node node) {
    return node instanceof Break br
        && br.type() == Break.Type.COLUMN
        && br.traits().has(Role.SOURCE_COLUMN);
  }

  private static void findBreaks(List<Node> nodes, List<Node> found) {
    for (Node node : nodes) {
      if (isColumn(node) || (node instanceof Break && node.traits().has(Role.SOURCE_PAGE))) {
        found.add(node);
      } else if (Slices.canBeCut(node)) {
        findBreaks(node.content(), found);
      }
    }
  }

  private static List<Node> arranged(List<Node> content) {
    List<Node> all = new ArrayList<>();
    findBreaks(content, all);
    // A page break between two pages with no columns cuts nothing.
    List<Node> breaks = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (all.subList(Math.max(0, i - 1), Math.min(all.size(), i + 2)).stream()
          .anyMatch(Columns::isColumn)) {
        breaks.add(all.get(i));
      }
    }
    if (breaks.isEmpty()) {
      return content;
    }
    Set<Node> cuts = Slices.noCuts();
    cuts.addAll(breaks);
    List<List<Node>> pieces = Slices.of(content, cuts);
    if (pieces.size() != breaks.size() + 1) {
      // A rule has rendered a break twice.
      return content;
    }
    List<Node> result = new ArrayList<>();
    List<List<Node>> page = new ArrayList<>(List.of(pieces.get(0)));
    for (int i = 0; i < breaks.size(); i++) {
      boolean beginsRow =
          !isColumn(breaks.get(i))
              || FIRST.matcher(Nodes.text(((Break) breaks.get(i)).label())).matches()
              || page.stream().allMatch(piece -> Nodes.text(piece).isEmpty());
      if (beginsRow) {
        addPage(page, result);
        page.clear();
      }
      page.add(pieces.get(i + 1));
    }
    addPage(page, result);
    return result;
  }

  private static void addPage(List<List<Node>> columns, List<Node> result) {
    if (columns.size() == 1) {
      result.addAll(columns.get(0));
    } else {
      result.add(
          Slices.row(
              "op-columns",
              columns.stream()
                  .map(column -> new Block(Traits.NONE, Block.Kind.DIVISION, column))
                  .toList()));
    }
  }
}
