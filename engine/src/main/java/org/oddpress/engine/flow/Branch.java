package org.oddpress.engine.flow;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The immutable list that flow nodes hold. It knows which kinds of node lie anywhere below it, so
 * that a pass can skip the parts that hold nothing for it.
 */
public final class Branch extends AbstractList<Node> implements RandomAccess {
  /** What a pass may be looking for. Later releases may add kinds. */
  public enum Kind {
    NOTE,
    /** A note that has a call in the text. */
    CALL,
    /** A note that has a target. */
    STAND_OFF,
    METADATA,
    /** A list or a table, a part of one, or a note that is called between them. */
    STRUCTURE,
    HEADING,
    CONTENTS,
    /** A node that has an id. */
    ID,
    /** Anything but text, breaks and spans. */
    MORE_THAN_WORDS,
    /** An element of SVG. */
    DRAWING,
    /** A link within the flow. */
    INNER_LINK,
    /** A node with the role of a bracket. */
    BRACKET,
    /** The number of a line. */
    LINE_NUMBER,
    /** The beginning of a column. */
    COLUMN_BREAK;

    @SuppressWarnings("EnumOrdinal") // The bits are never stored.
    private final int bit = 1 << ordinal();
  }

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

  /** The same list if it is a branch, else a copy. */
  public static Branch of(List<Node> nodes) {
    if (nodes instanceof Branch branch) {
      return branch;
    }
    return nodes.isEmpty() ? EMPTY : new Branch(nodes.toArray(new Node[0]));
  }

  private static int kinds(Node node) {
    if (node instanceof Text) {
      return 0;
    }
    // The commonest kinds come first, and need no call through the interface.
    if (node instanceof Break br) {
      int number = br.type() == Break.Type.NUMBER ? Kind.LINE_NUMBER.bit : 0;
      int column = br.type() == Break.Type.COLUMN ? Kind.COLUMN_BREAK.bit : 0;
      return id(br.traits()) | of(br.label()).kinds | number | column;
    }
    if (node instanceof Inline inline) {
      Traits traits = inline.traits();
      int bracket = !traits.roles().isEmpty() && traits.has(Role.BRACKET) ? Kind.BRACKET.bit : 0;
      return id(traits) | of(inline.content()).kinds | bracket;
    }
    int kinds = id(node.traits()) | ownKinds(node) | Kind.MORE_THAN_WORDS.bit;
    for (List<Node> branch : node.branches()) {
      kinds |= of(branch).kinds;
    }
    return kinds;
  }

  private static int id(Traits traits) {
    return traits.id().isEmpty() ? 0 : Kind.ID.bit;
  }

  private static int ownKinds(Node node) {
    if (node instanceof Note note) {
      int standOff = note.target().isEmpty() ? 0 : Kind.STAND_OFF.bit;
      int call = note.isCalled() ? Kind.CALL.bit | Kind.STRUCTURE.bit : 0;
      return Kind.NOTE.bit | standOff | call;
    } else if (node instanceof Markup markup) {
      return markup.vocabulary() == Markup.Vocabulary.SVG ? Kind.DRAWING.bit : 0;
    } else if (node instanceof Link link) {
      return link.uri().startsWith("#") ? Kind.INNER_LINK.bit : 0;
    } else if (node instanceof Heading) {
      return Kind.HEADING.bit;
    } else if (node instanceof Metadata) {
      return Kind.METADATA.bit;
    } else if (node instanceof Contents) {
      return Kind.CONTENTS.bit;
    }
    boolean isStructure =
        node instanceof ItemList
            || node instanceof ListItem
            || node instanceof Table
            || node instanceof Row
            || node instanceof Cell;
    return isStructure ? Kind.STRUCTURE.bit : 0;
  }

  /** Whether any of the nodes is or holds one of a kind. */
  public static boolean has(List<Node> nodes, Kind kind) {
    return (of(nodes).kinds & kind.bit) != 0;
  }

  /** As {@link Nodes#replace}, for the nodes that are or hold one of a kind. */
  public static List<Node> replace(
      List<Node> list, Kind kind, Function<Node, List<Node>> replacement) {
    Branch branch = of(list);
    if ((branch.kinds & kind.bit) == 0) {
      return list;
    }
    char[] each = requireNonNull(branch.each);
    Builder result = null;
    int copied = 0;
    for (int i = 0; i < each.length; i++) {
      List<Node> replaced = (each[i] & kind.bit) == 0 ? null : replacement.apply(branch.get(i));
      if (replaced != null && (replaced.size() != 1 || replaced.get(0) != branch.nodes[i])) {
        result = result == null ? new Builder(each.length) : result;
        result.copy(branch, copied, i);
        replaced.forEach(result::add);
        copied = i + 1;
      }
    }
    return result == null ? list : result.copy(branch, copied, each.length).build();
  }

  /** As {@link Nodes#rewrite}, for the nodes that are or hold one of a kind. */
  public static List<Node> rewrite(
      List<Node> nodes, Kind kind, Function<Node, List<Node>> replacement) {
    return replace(
        nodes,
        kind,
        node -> replacement.apply(node.map(branch -> rewrite(branch, kind, replacement))));
  }

  /** As {@link Nodes#forEach}, for the nodes that are or hold one of a kind. */
  public static void forEach(List<Node> list, Kind kind, Consumer<Node> visitor) {
    Branch branch = of(list);
    if ((branch.kinds & kind.bit) != 0) {
      char[] each = requireNonNull(branch.each);
      for (int i = 0; i < each.length; i++) {
        if ((each[i] & kind.bit) != 0) {
          visitor.accept(branch.get(i));
          branch.get(i).branches().forEach(below -> forEach(below, kind, visitor));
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
