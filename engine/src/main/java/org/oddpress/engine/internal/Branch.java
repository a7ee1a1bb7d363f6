package org.oddpress.engine.internal;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Cell;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Metadata;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Row;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/**
 * The immutable list that flow nodes hold. It knows which kinds of node lie anywhere below it, so
 * that a pass can leave out whatever is none of its concern.
 */
public final class Branch extends AbstractList<Node> implements RandomAccess {
  public static final int NOTE = 1;

  /** A note that has a call in the text. */
  public static final int CALL = 1 << 1;

  public static final int STAND_OFF = 1 << 2;
  public static final int METADATA = 1 << 3;

  /** A list or a table, or a part of one. */
  public static final int STRUCTURE = 1 << 4;

  public static final int HEADING = 1 << 5;
  public static final int CONTENTS = 1 << 6;
  public static final int ID = 1 << 7;

  /** Anything but text, breaks and spans. */
  public static final int MORE_THAN_WORDS = 1 << 8;

  /** An element of SVG. */
  public static final int DRAWING = 1 << 9;

  private static final Branch EMPTY = new Branch(new Node[0]);

  private final Node[] nodes;
  private final int kinds;

  /** The kinds of each member, so that looking for one need not fetch the others from memory. */
  private final char @Nullable [] each;

  private Branch(Node[] nodes) {
    this(nodes, null);
  }

  private Branch(Node[] nodes, char @Nullable [] known) {
    char[] each = known;
    int all = 0;
    for (int i = 0; i < nodes.length; i++) {
      int own = known == null ? kinds(requireNonNull(nodes[i])) : known[i];
      if (own != 0) {
        each = each == null ? new char[nodes.length] : each;
        each[i] = (char) own;
        all |= own;
      }
    }
    this.nodes = nodes;
    this.each = each;
    this.kinds = all;
  }

  public static Branch of(List<Node> nodes) {
    return nodes instanceof Branch branch
        ? branch
        : nodes.isEmpty() ? EMPTY : new Branch(nodes.toArray(new Node[0]));
  }

  private static int kinds(Node node) {
    if (node instanceof Text) {
      return 0;
    }
    // The commonest kinds come first, and need no call through the interface.
    if (node instanceof Break br) {
      return id(br.traits()) | of(br.label()).kinds;
    }
    if (node instanceof Inline inline) {
      return id(inline.traits()) | of(inline.content()).kinds;
    }
    int kinds = id(node.traits()) | MORE_THAN_WORDS;
    for (List<Node> branch : node.branches()) {
      kinds |= of(branch).kinds;
    }
    if (node instanceof Note note) {
      return kinds | NOTE | (note.target().isEmpty() ? 0 : STAND_OFF) | (isCalled(note) ? CALL : 0);
    }
    if (node instanceof Markup markup) {
      return kinds | (markup.vocabulary() == Markup.Vocabulary.SVG ? DRAWING : 0);
    }
    boolean structure =
        node instanceof ItemList
            || node instanceof ListItem
            || node instanceof Table
            || node instanceof Row
            || node instanceof Cell;
    return kinds
        | (structure
            ? STRUCTURE
            : node instanceof Heading
                ? HEADING
                : node instanceof Metadata ? METADATA : node instanceof Contents ? CONTENTS : 0);
  }

  /** Whether a note has a call in the text, as against standing there itself or in the margin. */
  public static boolean isCalled(Note note) {
    return note.place() != Note.Place.MARGIN && note.place() != Note.Place.INLINE;
  }

  private static int id(Traits traits) {
    return traits.id().isEmpty() ? 0 : ID;
  }

  public static boolean has(List<Node> nodes, int kinds) {
    return (of(nodes).kinds & kinds) != 0;
  }

  /** As {@link Nodes#replace}, for the nodes that are or hold one of these kinds. */
  public static List<Node> replace(
      List<Node> list, int kinds, Function<Node, List<Node>> replacement) {
    Branch branch = of(list);
    if ((branch.kinds & kinds) == 0) {
      return list;
    }
    char[] each = requireNonNull(branch.each);
    Builder result = null;
    int copied = 0;
    for (int i = 0; i < each.length; i++) {
      List<Node> replaced = (each[i] & kinds) == 0 ? null : replacement.apply(branch.get(i));
      if (replaced != null && (replaced.size() != 1 || replaced.get(0) != branch.nodes[i])) {
        result = result == null ? new Builder(each.length) : result;
        result.copy(branch, copied, i);
        replaced.forEach(result::add);
        copied = i + 1;
      }
    }
    return result == null ? list : result.copy(branch, copied, each.length).build();
  }

  /** As {@link Nodes#rewrite}, for the nodes that are or hold one of these kinds. */
  public static List<Node> rewrite(
      List<Node> nodes, int kinds, Function<Node, List<Node>> replacement) {
    return replace(
        nodes,
        kinds,
        node -> replacement.apply(node.map(branch -> rewrite(branch, kinds, replacement))));
  }

  /** As {@link Nodes#forEach}, for the nodes that are or hold one of these kinds. */
  public static void forEach(List<Node> list, int kinds, Consumer<Node> visitor) {
    Branch branch = of(list);
    if ((branch.kinds & kinds) != 0) {
      char[] each = requireNonNull(branch.each);
      for (int i = 0; i < each.length; i++) {
        if ((each[i] & kinds) != 0) {
          visitor.accept(branch.get(i));
          branch.get(i).branches().forEach(below -> forEach(below, kinds, visitor));
        }
      }
    }
  }

  @Override
  public Node get(int index) {
    return nodes[index];
  }

  @Override
  public int size() {
    return nodes.length;
  }

  @Override
  public Object[] toArray() {
    return Arrays.copyOf(nodes, nodes.length, Object[].class);
  }

  /** Makes a branch that is mostly another. */
  public static final class Builder {
    private Node[] nodes;
    private char[] each;
    private int size;

    public Builder(int room) {
      nodes = new Node[room];
      each = new char[room];
    }

    public void add(Node node) {
      makeRoom(1);
      each[size] = (char) kinds(node);
      nodes[size++] = node;
    }

    public Builder copy(Branch from, int start, int end) {
      makeRoom(end - start);
      System.arraycopy(from.nodes, start, nodes, size, end - start);
      if (from.each != null) {
        System.arraycopy(from.each, start, each, size, end - start);
      }
      size += end - start;
      return this;
    }

    private void makeRoom(int more) {
      if (size + more > nodes.length) {
        nodes = Arrays.copyOf(nodes, 2 * (size + more));
        each = Arrays.copyOf(each, nodes.length);
      }
    }

    public Branch build() {
      return new Branch(Arrays.copyOf(nodes, size), Arrays.copyOf(each, size));
    }
  }
}
