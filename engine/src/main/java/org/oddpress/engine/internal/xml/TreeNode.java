package org.oddpress.engine.internal.xml;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.tree.tiny.TinyAttributeImpl;
import net.sf.saxon.tree.tiny.TinyElementImpl;
import net.sf.saxon.tree.tiny.TinyNodeImpl;
import net.sf.saxon.tree.tiny.TinyTextualElement;
import net.sf.saxon.tree.tiny.TinyTree;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Spaces;

/**
 * A node that knows its parent, its place in the order of the document and its text. Saxon's
 * compact tree works these out anew at each use. There is just one for each node, so {@code ==}
 * compares them.
 */
public final class TreeNode extends XdmNode {
  private static final String KEY = "oddpress:nodes";
  private static final TreeNode[] NONE = {};
  private static final int MOST_NAMES = 256;

  /** One of the constants of Saxon's {@link Type}. */
  public final byte kind;

  /** The number of its name; negative if it has none. */
  public final int nameCode;

  /** Its index among the nodes of its tree. An attribute has that of its element. */
  public final int index;

  public final @Nullable TreeNode parent;

  /** The {@link #bitOf bits} of the names of its ancestors. Many names share one. */
  public final long namesAbove;

  private long namesBelow;
  private final NodeInfo info;
  private final Table table;
  private int lastIndex;
  private @Nullable TreeNode previous;
  private TreeNode[] attributes = NONE;

  // Threads may race for these two, since each would find the same.
  private @Nullable String text;
  private @Nullable String name;

  private record Name(int code, String text) {}

  /** The nodes of one tree in document order, and by their numbers in Saxon's tree. */
  private static final class Table {
    TreeNode[] inOrder;
    int[] nameCodes;
    int size;
    final TreeNode[] byNumber;
    final @Nullable Positions positions;

    /** Names without a prefix. Threads may race for a place, since each is immutable. */
    final @Nullable Name[] names;

    /** The strings of the text nodes to come, if the tree was read from a file. */
    final Iterator<String> texts;

    Table(TinyTree tree) {
      int numbers = tree.getNumberOfNodes();
      texts =
          tree.getUserData(TreeWriter.TEXTS) instanceof String[] known
              ? Arrays.asList(known).iterator()
              : Collections.emptyIterator();
      // Saxon has one number for an element and its only text.
      inOrder = new TreeNode[numbers + numbers / 4];
      nameCodes = new int[inOrder.length];
      byNumber = new TreeNode[numbers];
      positions = Positions.of(tree);
      names = new Name[Math.min(numbers, MOST_NAMES)];
    }

    /** Saxon would look each one up in a map that all threads share. */
    String nameOf(TreeNode node) {
      if (node.nameCode < 0 || !node.info.getPrefix().isEmpty()) {
        return node.info.getDisplayName();
      }
      Name known = names[node.nameCode % names.length];
      if (known == null || known.code != node.nameCode) {
        known = new Name(node.nameCode, node.info.getLocalPart());
        names[node.nameCode % names.length] = known;
      }
      return known.text;
    }

    void add(TreeNode node) {
      if (size == inOrder.length) {
        inOrder = Arrays.copyOf(inOrder, 2 * size);
        nameCodes = Arrays.copyOf(nameCodes, 2 * size);
      }
      nameCodes[size] = node.nameCode;
      inOrder[size++] = node;
      if (node.isText() && texts.hasNext()) {
        node.text = texts.next();
      }
      if (node.info instanceof TinyNodeImpl tiny) {
        byNumber[tiny.getNodeNumber()] = node;
      }
    }
  }

  private TreeNode(NodeInfo info, @Nullable TreeNode parent, int index, Table table) {
    super(info);
    this.info = info;
    this.kind = (byte) info.getNodeKind();
    this.nameCode = kind == Type.ELEMENT || kind == Type.ATTRIBUTE ? info.getFingerprint() : -1;
    this.parent = parent;
    this.namesAbove = parent == null ? 0 : parent.namesAbove | bitOf(parent.nameCode);
    this.index = index;
    this.lastIndex = index;
    this.table = table;
  }

  /** Null for a node that is not in a compact tree, such as an attribute with no element. */
  public static @Nullable TreeNode of(XdmNode node) {
    return node instanceof TreeNode known ? known : of(node.getUnderlyingNode());
  }

  public static @Nullable TreeNode of(NodeInfo info) {
    if (!(info.getTreeInfo() instanceof TinyTree tree)) {
      return null;
    }
    if (info instanceof TinyNodeImpl tiny && info.getNodeKind() != Type.ATTRIBUTE) {
      TreeNode[] byNumber = tableOf(tree).byNumber;
      return tiny.getNodeNumber() < byNumber.length ? byNumber[tiny.getNodeNumber()] : null;
    }
    TreeNode element = info.getParent() == null ? null : of(info.getParent());
    if (element == null) {
      return null;
    }
    return switch (info.getNodeKind()) {
      case Type.ATTRIBUTE -> element.attributeNode(info.getFingerprint());
      case Type.TEXT -> element.firstChild();
      default -> null;
    };
  }

  private static Table tableOf(TinyTree tree) {
    synchronized (tree) {
      if (tree.getUserData(KEY) instanceof Table known) {
        return known;
      }
      Table table = new Table(tree);
      add(tree.getNode(0), null, table);
      tree.setUserData(KEY, table);
      return table;
    }
  }

  private static TreeNode add(NodeInfo info, @Nullable TreeNode parent, Table table) {
    TreeNode node = new TreeNode(info, parent, table.size, table);
    table.add(node);
    if (info instanceof TinyElementImpl element) {
      node.addAttributes(element);
    }
    if ((node.kind == Type.ELEMENT || node.kind == Type.DOCUMENT) && info.hasChildNodes()) {
      AxisIterator children = info.iterateAxis(AxisInfo.CHILD);
      TreeNode before = null;
      for (NodeInfo child = children.next(); child != null; child = children.next()) {
        TreeNode added = add(child, node, table);
        node.namesBelow |= added.namesBelow | bitOf(added.nameCode);
        added.previous = before;
        before = added;
      }
      node.lastIndex = table.size - 1;
    }
    return node;
  }

  private void addAttributes(TinyElementImpl element) {
    TinyTree tree = element.getTree();
    int number = element.getNodeNumber();
    int first = element instanceof TinyTextualElement ? -1 : tree.getAlphaArray()[number];
    if (first < 0) {
      return;
    }
    int end = first;
    while (end < tree.getNumberOfAttributes() && tree.getAttributeParentArray()[end] == number) {
      end++;
    }
    attributes = new TreeNode[end - first];
    for (int i = first; i < end; i++) {
      TreeNode attribute = new TreeNode(new TinyAttributeImpl(tree, i), this, index, table);
      attribute.text = tree.getAttributeValueArray()[i];
      attributes[i - first] = attribute;
    }
  }

  /** A name's place in a rough set of names, which spares looking for one that is not there. */
  public static long bitOf(int nameCode) {
    return nameCode < 0 ? 0 : 1L << (nameCode % Long.SIZE);
  }

  /** The {@link #bitOf bits} of the names of its descendants. */
  public long namesBelow() {
    return namesBelow;
  }

  @Nullable Positions positions() {
    return table.positions;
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
    return table.inOrder[other];
  }

  /**
   * The first index from one to another whose node has a name; beyond the last if there is none. A
   * negative name stands for any node.
   */
  public int nextIndex(int name, int first, int last) {
    int[] codes = table.nameCodes;
    int at = first;
    while (name >= 0 && at <= last && codes[at] != name) {
      at++;
    }
    return at;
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
    String known = name;
    if (known == null) {
      known = table.nameOf(this);
      name = known;
    }
    return known;
  }

  public String localName() {
    String whole = name();
    return whole.substring(whole.indexOf(':') + 1);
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

  /** Negative if it comes before the other in document order, and zero if it is the other. */
  public int compareOrder(TreeNode other) {
    if (table != other.table) {
      return Long.compare(
          info.getTreeInfo().getDocumentNumber(), other.info.getTreeInfo().getDocumentNumber());
    }
    return index != other.index ? index - other.index : place() - other.place();
  }

  /** An element comes before its attributes. */
  private int place() {
    return isAttribute() ? ((TinyNodeImpl) info).getNodeNumber() : -1;
  }

  @Override
  public String getStringValue() {
    if (kind == Type.ELEMENT || kind == Type.DOCUMENT) {
      return textBelow();
    }
    String known = text;
    if (known == null) {
      known = info.getStringValue();
      text = known;
    }
    return known;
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
  public NodeInfo getUnderlyingNode() {
    return info;
  }

  @Override
  public NodeInfo getUnderlyingValue() {
    return info;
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
    return info.hashCode();
  }
}
