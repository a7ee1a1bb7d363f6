package org.oddpress.engine.internal.xml;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NamespaceBinding;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.om.StandardNames;
import net.sf.saxon.pattern.NameTest;
import net.sf.saxon.pattern.NodeKindTest;
import net.sf.saxon.pattern.NodeTest;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;

/** Short ways through a Saxon tree. */
public final class Elements {
  public static final QName XML_ID = new QName("xml", Namespaces.XML, "id");
  public static final QName XML_LANG = new QName("xml", Namespaces.XML, "lang");
  public static final QName XML_BASE = new QName("xml", Namespaces.XML, "base");

  private Elements() {}

  /** The outermost element of a document. */
  public static XdmNode root(XdmNode document) {
    return children(document).get(0);
  }

  public static List<XdmNode> children(XdmNode parent) {
    return matching(parent, AxisInfo.CHILD, NodeKindTest.ELEMENT);
  }

  public static List<XdmNode> children(XdmNode parent, String teiName) {
    return children(parent, Namespaces.TEI, teiName);
  }

  public static List<XdmNode> children(XdmNode parent, String namespace, String name) {
    return matching(parent, AxisInfo.CHILD, named(parent, namespace, name));
  }

  public static List<XdmNode> descendants(XdmNode parent, String teiName) {
    return descendants(parent, Namespaces.TEI, teiName);
  }

  public static List<XdmNode> descendants(XdmNode parent, String namespace, String name) {
    return matching(parent, AxisInfo.DESCENDANT, named(parent, namespace, name));
  }

  private static NodeTest named(XdmNode near, String namespace, String name) {
    return new NameTest(
        Type.ELEMENT,
        NamespaceUri.of(namespace),
        name,
        near.getUnderlyingNode().getConfiguration().getNamePool());
  }

  /** Saxon's streams would say this in a line, but are slow until Java has warmed up. */
  private static List<XdmNode> matching(XdmNode from, int axis, NodeTest test) {
    List<XdmNode> found = new ArrayList<>();
    AxisIterator nodes = from.getUnderlyingNode().iterateAxis(axis, test);
    for (NodeInfo node = nodes.next(); node != null; node = nodes.next()) {
      found.add(TreeNode.wrap(node));
    }
    return found;
  }

  public static boolean is(XdmNode node, String namespace, String name) {
    NodeInfo info = node.getUnderlyingNode();
    return node.getNodeKind() == XdmNodeKind.ELEMENT
        && info.getLocalPart().equals(name)
        && info.getURI().equals(namespace);
  }

  public static boolean is(XdmNode node, String teiName) {
    return is(node, Namespaces.TEI, teiName);
  }

  /** An attribute's value without the white space around it; empty if there is none. */
  public static String attribute(XdmNode element, String name) {
    return requireNonNullElse(element.attribute(name), "").strip();
  }

  public static String attribute(XdmNode element, QName name) {
    return requireNonNullElse(element.getAttributeValue(name), "").strip();
  }

  /** The words of an attribute's value. */
  public static List<String> tokens(XdmNode element, String name) {
    return Spaces.tokens(attribute(element, name));
  }

  public static String name(XdmNode node) {
    return node.getUnderlyingNode().getLocalPart();
  }

  /** All elements below a node, in document order. */
  public static List<XdmNode> descendants(XdmNode parent) {
    TreeNode known = parent instanceof TreeNode own ? own : null;
    if (known == null) {
      return matching(parent, AxisInfo.DESCENDANT, NodeKindTest.ELEMENT);
    }
    List<XdmNode> found = new ArrayList<>();
    for (int i = known.index + 1; i <= known.lastIndex(); i++) {
      if (known.at(i).isElement()) {
        found.add(known.at(i));
      }
    }
    return found;
  }

  public static Optional<XdmNode> byId(XdmNode inDocument, String id) {
    return Optional.ofNullable(inDocument.getUnderlyingNode().getTreeInfo().selectID(id, false))
        .map(TreeNode::wrap);
  }

  /** Whether some {@code xml:id} is used twice in a node's tree. */
  public static boolean hasRepeatedIds(XdmNode node) {
    SourceTree tree = SourceTree.of(node);
    return tree != null && tree.hasRepeatedIds;
  }

  /** Whether a namespace is in scope, with a prefix or without. */
  public static boolean declares(XdmNode element, String namespace) {
    return Arrays.asList(element.getUnderlyingNode().getAllNamespaces().getURIsAsArray())
        .contains(NamespaceUri.of(namespace));
  }

  /** The namespace prefixes in scope, without the default namespace. */
  public static Map<String, String> prefixes(XdmNode element) {
    Map<String, String> prefixes = new TreeMap<>();
    for (NamespaceBinding binding : element.getUnderlyingNode().getAllNamespaces()) {
      if (!binding.getPrefix().isEmpty()) {
        prefixes.put(binding.getPrefix(), binding.getNamespaceUri().toString());
      }
    }
    return prefixes;
  }

  /** The file that an element was read from, which is not its document's if it was included. */
  public static URI file(XdmNode element) {
    return URI.create(requireNonNull(Positions.systemId(element)));
  }

  /** What a relative address at a node starts from: its file, and any {@code xml:base} in that. */
  public static URI base(XdmNode node) {
    XdmNode parent = node.getParent();
    boolean sameFile =
        parent != null && Objects.equals(Positions.systemId(parent), Positions.systemId(node));
    return Uris.rebase(
        sameFile ? base(requireNonNull(parent)) : file(node), attribute(node, XML_BASE));
  }

  /** The node, or the nearest above it, that begins a file or has an {@code xml:base}. */
  public static XdmNode sourceOfBase(XdmNode node) {
    XdmNode source = node;
    boolean isOneFile = Positions.isFromOneFile(node);
    for (XdmNode parent = node.getParent(); parent != null; parent = parent.getParent()) {
      String base = xmlAttribute(source, XML_BASE, StandardNames.XML_BASE);
      if ((base != null && !base.isBlank())
          || (!isOneFile
              && !Objects.equals(Positions.systemId(parent), Positions.systemId(source)))) {
        break;
      }
      source = parent;
    }
    return source;
  }

  /** The {@code xml:lang} that holds for a node; empty if none does. */
  public static String language(XdmNode node) {
    for (XdmNode above = node; above != null; above = above.getParent()) {
      String language = xmlAttribute(above, XML_LANG, StandardNames.XML_LANG);
      if (language != null) {
        return language.strip();
      }
    }
    return "";
  }

  private static @Nullable String xmlAttribute(XdmNode node, QName name, int code) {
    return node instanceof TreeNode known
        ? known.attributeValue(code)
        : node.getAttributeValue(name);
  }

  public static String describeNamespace(XdmNode element) {
    String namespace = element.getNodeName().getNamespace();
    return namespace.isEmpty() ? "no namespace" : "the namespace " + namespace;
  }

  /** An element's attributes, as SAX passes them. */
  public static Attributes attributes(XdmNode element) {
    AttributesImpl attributes = new AttributesImpl();
    for (AttributeInfo attribute : element.getUnderlyingNode().attributes()) {
      NodeName name = attribute.getNodeName();
      attributes.addAttribute(
          name.getURI(), name.getLocalPart(), name.getDisplayName(), "CDATA", attribute.getValue());
    }
    return attributes;
  }

  public static boolean hasChildren(XdmNode node) {
    return node instanceof TreeNode known
        ? known.lastIndex() > known.index
        : node.getUnderlyingNode().hasChildNodes();
  }

  /** Visits each child of any kind. */
  public static void forEachChild(XdmNode parent, Consumer<XdmNode> visitor) {
    TreeNode known = TreeNode.of(parent);
    if (known == null) {
      parent.children().forEach(visitor);
      return;
    }
    for (TreeNode child = known.firstChild(); child != null; child = child.nextSibling()) {
      visitor.accept(child);
    }
  }

  /** A number that stands for a node's name, and is quicker to look up. */
  public static int nameCode(XdmNode node) {
    return node instanceof TreeNode known
        ? known.nameCode
        : node.getUnderlyingNode().getFingerprint();
  }

  public static int nameCode(Processor processor, String namespace, String name) {
    return processor
        .getUnderlyingConfiguration()
        .getNamePool()
        .allocateFingerprint(NamespaceUri.of(namespace), name);
  }

  public static String namespace(XdmNode node) {
    return node.getUnderlyingNode().getURI();
  }

  /** False only if a node is known, at no cost, to have no attribute. */
  public static boolean mayHaveAttributes(XdmNode node) {
    return !(node instanceof TreeNode known) || known.attributeCount() > 0;
  }

  /** Whether an element of a document has an attribute whose name's code is among these. */
  public static boolean hasAttributeAmong(XdmNode node, BitSet nameCodes) {
    if (!(node instanceof TreeNode element)) {
      return true;
    }
    for (int i = 0; i < element.attributeCount(); i++) {
      if (nameCodes.get(element.attributeAt(i).nameCode)) {
        return true;
      }
    }
    return false;
  }

  /** The text nodes from the start of one node to the end of another; none if that comes first. */
  public static List<XdmNode> textsBetween(XdmNode first, XdmNode last) {
    NodeInfo start = first.getUnderlyingNode();
    NodeInfo end = last.getUnderlyingNode();
    if (start.getTreeInfo() != end.getTreeInfo() || start.compareOrder(end) > 0) {
      return List.of();
    }
    NodeInfo beyond = end.iterateAxis(AxisInfo.FOLLOWING).next();
    List<XdmNode> texts = new ArrayList<>();
    for (int axis : new int[] {AxisInfo.DESCENDANT_OR_SELF, AxisInfo.FOLLOWING}) {
      AxisIterator nodes = start.iterateAxis(axis, NodeKindTest.TEXT);
      for (NodeInfo text = nodes.next();
          text != null && (beyond == null || text.compareOrder(beyond) < 0);
          text = nodes.next()) {
        texts.add(TreeNode.wrap(text));
      }
    }
    return texts;
  }

  /**
   * Of the attributes of a document that has been read. Only such a value can point into a text.
   */
  public static List<String> valuesEndingInBrackets(XdmNode document) {
    SourceTree tree = SourceTree.of(document);
    return tree == null ? List.of() : List.copyOf(tree.bracketed);
  }

  /** How many nodes a document that has been read has. */
  public static int size(XdmNode document) {
    return requireNonNull(TreeNode.of(document)).at(0).lastIndex() + 1;
  }
}
