package org.oddpress.engine.internal.xml;

import java.util.Arrays;
import net.sf.saxon.om.NoNamespaceName;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.SourceNode;
import org.oddpress.engine.internal.text.Spaces;

/**
 * A node that knows its parent, its place in the order of the document and its text. A document
 * that has been read consists of these, and Saxon sees them through {@link SaxonNode}. There is
 * just one for each node, so {@code ==} compares them.
 */
public final class TreeNode extends XdmNode {
  private static final TreeNode[] NONE = {};

  /** One of the constants of Saxon's {@link Type}. */
  public final byte kind;

  /** The number of its name; negative unless it is an element or an attribute. */
  public final int nameCode;

  /** Its index among the nodes of its tree. An attribute has that of its element. */
  public final int index;

  public final @Nullable TreeNode parent;

  /** The {@link #bitOf bits} of the names of its ancestors. Many names share one. */
  public final long namesAbove;

  final NodeTable table;
  final Name name;

  /** Null for an element or a document. */
  private final @Nullable String text;

  // These are set while its tree is built, and never after.
  long namesBelow;
  int lastIndex;
  @Nullable TreeNode previous;
  TreeNode[] attributes = NONE;
  Position position = Position.NOWHERE;
  SourceNode range = SourceNode.NONE;

  /** A name's number, its spelling with any prefix, and its parts. */
  record Name(int code, String written, NodeName parts) {
    static final Name NONE = new Name(-1, "", new NoNamespaceName(""));

    static Name of(NodeName parts) {
      return new Name(parts.getFingerprint(), parts.getDisplayName(), parts);
    }
  }

  TreeNode(
      NodeInfo info,
      int kind,
      Name name,
      @Nullable String text,
      @Nullable TreeNode parent,
      int index,
      NodeTable table) {
    super(info);
    this.kind = (byte) kind;
    this.name = name;
    this.nameCode = kind == Type.ELEMENT || kind == Type.ATTRIBUTE ? name.code : -1;
    this.text = text;
    this.parent = parent;
    this.namesAbove = parent == null ? 0 : parent.namesAbove | bitOf(parent.nameCode);
    this.index = index;
    this.lastIndex = index;
    this.table = table;

    if (info instanceof SaxonNode forSaxon) {
      forSaxon.node = this;
    }
  }

  /** Null for a node that is in no tree, such as an attribute with no element. */
  public static @Nullable TreeNode of(XdmNode node) {
    if (node instanceof TreeNode known) {
      return known;
    }
    NodeInfo info = node.getUnderlyingNode();
    return info instanceof SaxonNode read ? read.node : MirroredTree.nodeFor(info);
  }

  /** The node itself if it has been read from a file; else a wrapper. */
  public static XdmNode wrap(NodeInfo info) {
    return info instanceof SaxonNode read ? read.node : new XdmNode(info);
  }

  TreeNode newAttribute(NodeInfo info, Name named, String value) {
    TreeNode attribute = new TreeNode(info, Type.ATTRIBUTE, named, value, this, index, table);
    attribute.position = position;
    return attribute;
  }

  /** Tells an element from those of all trees. */
  long id() {
    return ((table.tree.getDocumentNumber() + 1) << Integer.SIZE) | index;
  }

  /** A name's place in a rough set of names, which spares looking for one that is not there. */
  public static long bitOf(int nameCode) {
    return nameCode < 0 ? 0 : 1L << (nameCode % Long.SIZE);
  }

  /** The {@link #bitOf bits} of the names of its descendants. */
  public long namesBelow() {
    return namesBelow;
  }

  public boolean isElement() {
    return kind == Type.ELEMENT;
  }

  public boolean isText() {
    return kind == Type.TEXT;
  }

  public boolean isAttribute() {
    return kind == Type.ATTRIBUTE;
  }

  /** The index of its last descendant; its own if it has none. */
  public int lastIndex() {
    return lastIndex;
  }

  /** The node of its tree that has an index. */
  public TreeNode at(int other) {
    return table.nodes[other];
  }

  /**
   * The first index from one to another whose node has one of some names; beyond the last if there
   * is none. With no names, any node will do.
   */
  public int nextIndex(int[] names, int first, int last) {
    if (names.length == 0) {
      return first;
    }
    boolean isInTree = false;
    for (int name : names) {
      isInTree |= table.names.get(name);
    }
    int[] codes = table.nameCodes;
    for (int at = first; isInTree && at <= last; at++) {
      for (int name : names) {
        if (codes[at] == name) {
          return at;
        }
      }
    }
    return last + 1;
  }

  public @Nullable TreeNode firstChild() {
    return lastIndex > index ? at(index + 1) : null;
  }

  public @Nullable TreeNode lastChild() {
    TreeNode last = lastIndex > index ? at(lastIndex) : null;
    while (last != null && last.parent != null && last.parent.index != index) {
      last = last.parent;
    }
    return last;
  }

  public @Nullable TreeNode nextSibling() {
    boolean hasOne = parent != null && lastIndex < parent.lastIndex && !isAttribute();
    return hasOne ? at(lastIndex + 1) : null;
  }

  public @Nullable TreeNode previousSibling() {
    return previous;
  }

  public int attributeCount() {
    return attributes.length;
  }

  public TreeNode attributeAt(int place) {
    return attributes[place];
  }

  public @Nullable TreeNode attributeNode(int code) {
    for (TreeNode attribute : attributes) {
      if (attribute.nameCode == code) {
        return attribute;
      }
    }
    return null;
  }

  public @Nullable String attributeValue(int code) {
    TreeNode attribute = attributeNode(code);
    return attribute == null ? null : attribute.text;
  }

  @Override
  public @Nullable String attribute(String plainName) {
    for (TreeNode attribute : attributes) {
      if (attribute.name().equals(plainName)) {
        return attribute.text;
      }
    }
    return null;
  }

  /** Its name as it is written, with any prefix. */
  public String name() {
    return name.written;
  }

  public String localName() {
    return name.parts.getLocalPart();
  }

  /** Whether its text is more than white space. A long one is not read to its end. */
  public boolean hasWords() {
    if (lastIndex == index) {
      return !Spaces.isBlank(getStringValue());
    }
    for (int i = index + 1; i <= lastIndex; i++) {
      if (at(i).isText() && at(i).hasWords()) {
        return true;
      }
    }
    return false;
  }

  /** The number of characters in its text, which is not put together for that. */
  public long textLength() {
    if (text != null) {
      return text.codePointCount(0, text.length());
    }
    long length = 0;
    for (int i = index + 1; i <= lastIndex; i++) {
      length += at(i).isText() ? at(i).textLength() : 0;
    }
    return length;
  }

  /** Negative if it comes before the other in document order, and zero if it is the other. */
  public int compareOrder(TreeNode other) {
    if (table != other.table) {
      return Long.compare(table.tree.getDocumentNumber(), other.table.tree.getDocumentNumber());
    }
    return index != other.index ? index - other.index : place() - other.place();
  }

  /** An element comes before its attributes. */
  private int place() {
    return isAttribute() && parent != null ? Arrays.asList(parent.attributes).indexOf(this) : -1;
  }

  @Override
  public String getStringValue() {
    return text == null ? textBelow() : text;
  }

  private String textBelow() {
    if (lastIndex == index + 1 && at(lastIndex).isText()) {
      return at(lastIndex).getStringValue();
    }
    StringBuilder all = new StringBuilder();
    for (int i = index + 1; i <= lastIndex; i++) {
      if (at(i).isText()) {
        all.append(at(i).getStringValue());
      }
    }
    return all.toString();
  }

  @Override
  public XdmNodeKind getNodeKind() {
    return switch (kind) {
      case Type.ELEMENT -> XdmNodeKind.ELEMENT;
      case Type.TEXT -> XdmNodeKind.TEXT;
      case Type.ATTRIBUTE -> XdmNodeKind.ATTRIBUTE;
      default -> super.getNodeKind();
    };
  }

  @Override
  public @Nullable XdmNode getParent() {
    return parent;
  }

  @Override
  public XdmNode getRoot() {
    return at(0);
  }

  @Override
  public boolean isNode() {
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TreeNode ? this == other : super.equals(other);
  }

  @Override
  public int hashCode() {
    return table.tree instanceof SourceTree ? table.salt + index : super.hashCode();
  }
}
