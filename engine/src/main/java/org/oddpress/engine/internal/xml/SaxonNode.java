package org.oddpress.engine.internal.xml;

import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.event.Receiver;
import net.sf.saxon.event.ReceiverOption;
import net.sf.saxon.expr.parser.Loc;
import net.sf.saxon.om.AtomicSequence;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.AttributeMap;
import net.sf.saxon.om.NamespaceBinding;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.SequenceTool;
import net.sf.saxon.pattern.NodePredicate;
import net.sf.saxon.s9api.Location;
import net.sf.saxon.str.StringView;
import net.sf.saxon.str.UnicodeString;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.tree.util.Navigator;
import net.sf.saxon.type.BuiltInAtomicType;
import net.sf.saxon.type.Type;
import net.sf.saxon.value.StringValue;
import org.jspecify.annotations.Nullable;

/** A node of a document that has been read, as Saxon sees it. There is just one for each node. */
final class SaxonNode implements NodeInfo {
  /** Each of the two needs the other, so this is set as soon as that has been made. */
  @SuppressWarnings("NullAway.Init")
  TreeNode node;

  @Override
  public SourceTree getTreeInfo() {
    return (SourceTree) node.table.tree;
  }

  @Override
  public int getNodeKind() {
    return node.kind;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }

  @Override
  public int compareOrder(NodeInfo other) {
    // Any other node of its tree is a namespace, which knows its place.
    return other instanceof SaxonNode known
        ? Integer.signum(node.compareOrder(known.node))
        : -other.compareOrder(this);
  }

  @Override
  public void generateId(StringBuilder id) {
    id.append('d').append(getTreeInfo().getDocumentNumber()).append('e').append(node.index);
    if (node.isAttribute()) {
      id.append('a').append(node.nameCode);
    }
  }

  @Override
  public String getSystemId() {
    return getTreeInfo().fileOf(node);
  }

  @Override
  public void setSystemId(String systemId) {
    throw new UnsupportedOperationException("a document that has been read never changes");
  }

  @Override
  public String getBaseURI() {
    return node.isElement() || node.parent == null
        ? Navigator.getBaseURI(this)
        : node.parent.getUnderlyingNode().getBaseURI();
  }

  @Override
  public int getLineNumber() {
    return node.position.line() > 0 ? node.position.line() : -1;
  }

  @Override
  public int getColumnNumber() {
    return node.position.column() > 0 ? node.position.column() : -1;
  }

  @Override
  public Location saveLocation() {
    return this;
  }

  @Override
  public boolean hasFingerprint() {
    return true;
  }

  @Override
  public int getFingerprint() {
    return node.name.code();
  }

  @Override
  public String getLocalPart() {
    return node.localName();
  }

  @Override
  public NamespaceUri getNamespaceUri() {
    return node.name.parts().getNamespaceUri();
  }

  @Override
  public String getDisplayName() {
    return node.name();
  }

  @Override
  public String getPrefix() {
    return node.name.parts().getPrefix();
  }

  @Override
  public String getStringValue() {
    return node.getStringValue();
  }

  @Override
  public UnicodeString getUnicodeStringValue() {
    return StringView.tidy(node.getStringValue());
  }

  @Override
  public AtomicSequence atomize() {
    return node.kind == Type.COMMENT || node.kind == Type.PROCESSING_INSTRUCTION
        ? new StringValue(getUnicodeStringValue())
        : StringValue.makeUntypedAtomic(getUnicodeStringValue());
  }

  @Override
  public @Nullable NodeInfo getParent() {
    return node.parent == null ? null : node.parent.getUnderlyingNode();
  }

  @Override
  public NodeInfo getRoot() {
    return node.at(0).getUnderlyingNode();
  }

  @Override
  public boolean hasChildNodes() {
    return node.lastIndex > node.index;
  }

  @Override
  public AxisIterator iterateAxis(int axis, NodePredicate test) {
    return SaxonAxis.from(node, axis, test);
  }

  @Override
  public @Nullable String getAttributeValue(NamespaceUri namespace, String localName) {
    for (TreeNode attribute : node.attributes) {
      if (attribute.localName().equals(localName) && attribute.name.parts().hasURI(namespace)) {
        return attribute.getStringValue();
      }
    }
    return null;
  }

  @Override
  public AttributeMap attributes() {
    List<AttributeInfo> all = new ArrayList<>(node.attributes.length);
    for (TreeNode attribute : node.attributes) {
      all.add(
          new AttributeInfo(
              attribute.name.parts(),
              BuiltInAtomicType.UNTYPED_ATOMIC,
              attribute.getStringValue(),
              Loc.NONE,
              ReceiverOption.NONE));
    }
    return SequenceTool.attributeMapFromList(all);
  }

  @Override
  public @Nullable NamespaceMap getAllNamespaces() {
    return node.isElement() ? getTreeInfo().namespacesAt(node) : null;
  }

  @Override
  public NamespaceBinding @Nullable [] getDeclaredNamespaces(NamespaceBinding[] unused) {
    if (!node.isElement() || node.parent == null) {
      return null;
    }
    SourceTree tree = getTreeInfo();
    return tree.namespacesAt(node).getDifferences(tree.namespacesAt(node.parent), false);
  }

  /** The copy is told the lines, for the messages about a stylesheet. */
  @Override
  public void copy(Receiver out, int options, Location from) throws XPathException {
    String file = from.getSystemId() == null ? getSystemId() : from.getSystemId();
    Navigator.copy(this, out, options, new Loc(file, getLineNumber(), getColumnNumber()));
  }
}
