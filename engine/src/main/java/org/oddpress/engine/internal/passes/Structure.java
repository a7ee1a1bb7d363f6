package org.oddpress.engine.internal.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Cell;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Row;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Text;

/**
 * Makes lists hold only items, tables only rows and rows only cells, and gives stray items, rows
 * and cells their container. Nothing is lost: what stood between them moves into a neighbour.
 */
final class Structure {

  private Structure() {}

  static List<Node> mend(List<Node> nodes) {
    if (!Branch.has(nodes, Branch.Kind.STRUCTURE)) {
      return nodes;
    }
    List<Node> mended = Branch.replace(nodes, Branch.Kind.STRUCTURE, Structure::mend);
    if (!hasBlock(mended)) {
      return mended;
    }
    mended = withCallsInText(mended);
    mended =
        wrap(
            mended,
            Cell.class,
            cells -> List.of(row(new Row(cells.get(0).traits().origin(), cells))));
    mended =
        wrap(
            mended,
            Row.class,
            rows -> List.of(new Table(rows.get(0).traits().origin(), List.of(), rows)));
    return wrap(
        mended,
        ListItem.class,
        items ->
            List.of(new ItemList(items.get(0).traits().origin(), ItemList.Style.BULLETED, items)));
  }

  private static boolean hasBlock(List<Node> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      if (Nodes.isBlock(nodes.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static List<Node> mend(Node node) {

    if (node instanceof ItemList list) {
      return list(list);
    }
    if (node instanceof Table table) {
      return table(table);
    }
    if (node instanceof Row row) {
      return List.of(row(row));
    }
    return List.of(node.map(Structure::mend));
  }

  /** A note between blocks is called after the last word before it, not on a line of its own. */
  private static List<Node> withCallsInText(List<Node> nodes) {
    if (!Branch.has(nodes, Branch.Kind.CALL)) {
      return nodes;
    }
    List<Node> result = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      List<Node> calls = new ArrayList<>(0);
      for (int next = i + 1;
          (node instanceof Block || node instanceof Heading) && next < nodes.size();
          next++) {
        if (isCall(nodes.get(next))) {
          calls.add(nodes.get(next));
          i = next;
        } else if (next > i + 1 || !isSpace(nodes.get(next))) {
          break;
        }
      }
      result.add(calls.isEmpty() ? node : StandOffNotes.atEnd(node, calls).get(0));
    }
    return result.size() == nodes.size() ? nodes : result;
  }

  private static boolean isCall(Node node) {
    return node instanceof Note note
        ? note.place() == Note.Place.FOOT || note.place() == Note.Place.END
        : node instanceof Inline && node.content().size() == 1 && isCall(node.content().get(0));
  }

  private static List<Node> list(ItemList list) {
    Parts<ListItem> parts = Parts.of(list.content(), ListItem.class);
    if (parts.members.isEmpty()) {
      return List.of(new Block(list.traits(), Block.Kind.DIVISION, mend(list.content())));
    }
    List<Node> items = new ArrayList<>();
    for (int i = 0; i < parts.members.size(); i++) {
      ListItem item = parts.members.get(i);
      items.add(
          new ListItem(
              item.traits(),
              mend(item.label()),
              mend(
                  join(
                      item.content(),
                      Nodes.text(parts.after.get(i)).isEmpty()
                          ? parts.after.get(i)
                          : join(List.of(new Text(" ")), parts.after.get(i))))));
    }
    return join(mend(parts.before), List.of(new ItemList(list.traits(), list.style(), items)));
  }

  private static List<Node> table(Table table) {
    Parts<Row> parts =
        Parts.of(
            wrap(
                table.content(),
                Cell.class,
                cells -> List.of(new Row(table.traits().origin(), cells))),
            Row.class);
    if (parts.members.isEmpty()) {
      return List.of(
          new Block(
              table.traits(), Block.Kind.DIVISION, mend(join(table.caption(), table.content()))));
    }
    int last = parts.members.size() - 1;
    List<Node> rows = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      Row row = parts.members.get(i);
      rows.add(
          row(
              new Row(
                  row.traits(), join(i == 0 ? List.of() : parts.after.get(i - 1), row.content()))));
    }
    List<Node> caption = mend(join(table.caption(), parts.before));
    return join(List.of(new Table(table.traits(), caption, rows)), mend(parts.after.get(last)));
  }

  private static Row row(Row row) {
    Parts<Cell> parts = Parts.of(row.content(), Cell.class);
    if (parts.members.isEmpty()) {
      return new Row(
          row.traits(), List.of(new Cell(row.traits().origin(), false, 1, 1, mend(row.content()))));
    }
    List<Node> cells = new ArrayList<>();
    for (int i = 0; i < parts.members.size(); i++) {
      Cell cell = parts.members.get(i);
      List<Node> content =
          join(i == 0 ? parts.before : List.of(), join(cell.content(), parts.after.get(i)));
      cells.add(
          new Cell(cell.traits(), cell.heading(), cell.columns(), cell.rows(), mend(content)));
    }
    return new Row(row.traits(), cells);
  }

  /** Puts each run of nodes of a type, less the white space between them, into a container. */
  private static List<Node> wrap(
      List<Node> nodes, Class<? extends Node> type, UnaryOperator<List<Node>> container) {
    boolean any = false;
    for (Node node : nodes) {
      any |= type.isInstance(node);
    }
    if (!any) {
      return nodes;
    }
    List<Node> result = new ArrayList<>();
    List<Node> run = new ArrayList<>();
    for (Node node : nodes) {
      if (type.isInstance(node)) {
        run.add(node);
      } else if (run.isEmpty() || !isSpace(node)) {
        if (!run.isEmpty()) {
          result.addAll(container.apply(List.copyOf(run)));
        }
        run.clear();
        result.add(node);
      }
    }
    return run.isEmpty() ? result : join(result, container.apply(run));
  }

  private static boolean isSpace(Node node) {
    return node instanceof Text text && text.isBlank();
  }

  private static List<Node> join(List<Node> first, List<Node> second) {
    if (second.isEmpty()) {
      return first;
    }
    return first.isEmpty() ? second : Stream.concat(first.stream(), second.stream()).toList();
  }

  /** A container's proper members, and what else stands before the first and after each. */
  private static final class Parts<T extends Node> {
    final List<Node> before = new ArrayList<>();
    final List<T> members = new ArrayList<>();
    final List<List<Node>> after = new ArrayList<>();
    private List<Node> between = before;

    static <T extends Node> Parts<T> of(List<Node> content, Class<T> type) {
      Parts<T> parts = new Parts<>();
      parts.add(content, type);
      Stream.concat(Stream.of(parts.before), parts.after.stream())
          .filter(run -> run.stream().allMatch(Structure::isSpace))
          .forEach(List::clear);
      return parts;
    }

    private void add(List<Node> content, Class<T> type) {
      for (Node node : content) {
        if (type.isInstance(node)) {
          members.add(type.cast(node));
          between = new ArrayList<>();
          after.add(between);
        } else if (type != ListItem.class && wraps(node, type)) {
          // Such as a tbody under a rule for any element: it stays as a point, its rows come out.
          between.add(new Anchor(node.traits()));
          add(node.content(), type);
        } else {
          between.add(node);
        }
      }
    }

    private static boolean wraps(Node node, Class<?> type) {
      return (node instanceof Inline || node instanceof Block)
          && node.content().stream()
              .anyMatch(child -> type.isInstance(child) || wraps(child, type));
    }
  }
}
