package org.oddpress.outputs.internal.copy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Cell;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Row;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.common.Directions;
import org.oddpress.outputs.internal.common.Grid;
import org.oddpress.outputs.internal.style.ComputedStyle;

/** Puts the headings, lists, tables and parallel texts of a flow into its copy. */
final class CopyBlocks {
  private static final TextFormat BOLD = TextFormat.of(TextFormat.Feature.BOLD);

  private static final TextFormat ITALIC = TextFormat.of(TextFormat.Feature.ITALIC);

  private static final Map<String, String> FIRST_NUMBERS =
      Map.of(
          "decimal",
          "1",
          "lower-alpha",
          "a",
          "lower-latin",
          "a",
          "upper-alpha",
          "A",
          "upper-latin",
          "A",
          "lower-roman",
          "i",
          "upper-roman",
          "I");

  private final CopyMaker maker;
  private final NodeStyles styles;

  /** The level of the highest heading that the contents list. */
  private int highest = Integer.MAX_VALUE;

  private boolean hasTitle;

  /** The words of each heading, by its id. */
  final Map<String, String> headings = new HashMap<>();

  CopyBlocks(CopyMaker maker, NodeStyles styles, Flow flow) {
    this.maker = maker;
    this.styles = styles;
    Branch.forEach(
        flow.content(),
        Branch.Kind.HEADING,
        node -> {
          if (node instanceof Heading heading && heading.listed()) {
            highest = Math.min(highest, heading.level());
          }
        });
    highest = highest == Integer.MAX_VALUE ? 2 : highest;
  }

  /** The size, weight and alignment of a heading are left to the style of its level. */
  void heading(Heading heading, PartBuilder out) {
    out.endText();
    TextFormat own =
        styles
            .of(heading)
            .format()
            .keeping(
                feature ->
                    feature != TextFormat.Feature.BOLD && feature != TextFormat.Feature.REGULAR);
    TextFormat emphasis =
        new TextFormat(own.features(), TextFormat.SAME_SIZE, own.colour()).changesIn(BOLD);
    DirectionRuns.Marked marked =
        maker.line(
            BOLD,
            heading,
            () -> maker.styled(emphasis.description(), emphasis, () -> maker.content(heading)));
    if (marked.spans().stream().allMatch(Span.Bookmark.class::isInstance)) {
      marked.spans().forEach(out.spans::mark);
      return;
    }
    headings.put(heading.traits().id(), Span.text(marked.spans()).strip());
    boolean isTitle = !hasTitle && !heading.listed() && heading.level() == 1;
    hasTitle |= isTitle;
    List<Span> content = new ArrayList<>(out.spans.take());
    content.addAll(marked.spans());
    int level = isTitle ? 0 : Math.max(1, heading.level() - highest + 1);
    out.add(new Part.Head(level, heading.listed(), marked.language(), content));
  }

  void list(ItemList list, PartBuilder out) {
    out.endText();
    List<Part.Item> items = new ArrayList<>();
    String ofList = typeOf(list, "");
    boolean isUnmarked = true;
    for (Node node : list.content()) {
      if (maker.isHidden(node)) {
        continue;
      }
      String type = typeOf(node, ofList);
      isUnmarked &= type.equals("none");
      List<Node> label = node instanceof ListItem item ? item.label() : List.of();
      TextFormat ofLabel = node.traits().has(Role.FIELD) ? ITALIC : TextFormat.PLAIN;
      DirectionRuns.Marked marked =
          maker.line(
              TextFormat.PLAIN,
              node,
              () -> maker.styled("Field Label", ofLabel, () -> maker.write(label)));
      List<Span> marks = out.spans.take();
      List<Part> content =
          maker.apart(
              out.around.inItem(),
              node,
              () -> {
                marks.forEach(maker.spans()::mark);
                maker
                    .spans()
                    .withinOnly(
                        CopyMaker.withoutLanguages(out.spans.wraps()),
                        () -> maker.inline(node, () -> maker.content(node)));
              });
      if (!content.isEmpty() || !marked.spans().isEmpty()) {
        items.add(new Part.Item(marked.spans(), marked.language(), content));
      }
    }
    if (!items.isEmpty()) {
      String first =
          isUnmarked
              ? ""
              : FIRST_NUMBERS.getOrDefault(
                  ofList, list.style() == ItemList.Style.NUMBERED ? "1" : "");
      ItemList.Style style = isUnmarked ? ItemList.Style.UNMARKED : list.style();
      out.add(new Part.Items(first.isEmpty() ? style : ItemList.Style.NUMBERED, first, items));
    }
  }

  private String typeOf(Node listOrItem, String inherited) {
    String type = ComputedStyle.keyword(styles.computed(listOrItem).values(), "list-style-type");
    return type.isEmpty() ? inherited : type;
  }

  void table(Table table, boolean isRuled, PartBuilder out) {
    if (!Nodes.isBlank(table.caption())) {
      maker.write(
          List.of(
              new Block(Traits.NONE.withRole(Role.HEADING), Block.Kind.CAPTION, table.caption())));
    }
    out.endText();
    Grid grid = Grid.of(table);
    if (grid.columns() == 0) {
      return;
    }
    List<List<Part.Box>> rows = new ArrayList<>();
    Map<Integer, Grid.Slot> above = new HashMap<>();
    Map<Integer, Integer> lastRows = new HashMap<>();
    for (Grid.Line line : grid.lines()) {
      int y = rows.size();
      maker.bookmark(line.row());
      for (Grid.Slot slot : line.slots()) {
        above.put(slot.column(), slot);
        lastRows.put(slot.column(), y + slot.rows() - 1);
      }
      List<Part.Box> row = new ArrayList<>();
      for (int x = 0; x < grid.columns(); x += row.get(row.size() - 1).columns()) {
        Grid.Slot slot = lastRows.getOrDefault(x, -1) >= y ? above.get(x) : null;
        if (slot == null) {
          row.add(new Part.Box(x, 1, 1, false, List.of()));
        } else if (lastRows.getOrDefault(x, -1) == y + slot.rows() - 1) {
          row.add(box(slot, line.row(), out));
        } else {
          row.add(new Part.Box(x, slot.columns(), 0, slot.cell().heading(), List.of()));
        }
      }
      rows.add(row);
    }
    out.add(
        new Part.Tabular(
            rows,
            ColumnWidths.of(grid, maker.isNested()),
            Grid.headLength(grid.lines()),
            isRuled,
            Directions.isRightToLeft(out.language)));
  }

  private Part.Box box(Grid.Slot slot, Row row, PartBuilder out) {
    Cell cell = slot.cell();
    List<Span> marks = out.spans.take();
    Surroundings around =
        Surroundings.within(cell.heading() ? BOLD : TextFormat.PLAIN)
            .inside(row, styles.of(row).unindented(), false)
            .inside(cell, styles.of(cell).unindented(), false);
    List<Part> content =
        maker.apart(
            around,
            cell.traits().language().isEmpty() ? row : cell,
            () -> {
              marks.forEach(maker.spans()::mark);
              if (!maker.isHidden(cell) && !maker.isHidden(row)) {
                maker.bookmark(cell);
                maker.decorated(cell, () -> maker.content(cell));
              }
            });
    return new Part.Box(slot.column(), slot.columns(), slot.rows(), cell.heading(), content);
  }

  void parallel(Node row, PartBuilder out) {
    out.endText();
    List<List<Part>> versions = new ArrayList<>();
    for (Node cell : row.content()) {
      List<Span> marks = out.spans.take();
      versions.add(
          maker.apart(
              out.around.inItem(),
              cell,
              () -> {
                marks.forEach(maker.spans()::mark);
                maker.write(List.of(cell));
              }));
    }
    if (!versions.isEmpty()) {
      out.add(new Part.Parallel(new ArrayList<>(List.of(versions))));
    }
  }
}
