package org.oddpress.engine.internal.xml;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import net.sf.saxon.om.FingerprintedQName;
import net.sf.saxon.om.NameChecker;
import net.sf.saxon.om.NamePool;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.om.StandardNames;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.type.Type;
import net.sf.saxon.value.Whitespace;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.SourceNode;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.limits.Limits;
import org.oddpress.engine.internal.messages.Report;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;

/** Builds the tree from parsed and included elements, and takes TEI with no namespace for TEI. */
final class TreeWriter {
  /** Roughly how much of a file goes to each node. */
  private static final int BYTES_OF_NODE = 40;

  private final SourceTree tree;
  private final NodeTable nodes;
  private final NamePool pool;
  private final Report report;
  private final Predicate<String> isTeiRoot;
  private final Set<String> ids = new HashSet<>();

  /** The ids since the last member of a corpus began. Its pointers mean its own elements. */
  private final Set<String> idsOfMember = new HashSet<>();

  /** The last name that each spelling stood for; a document has few. */
  private final Map<String, KnownName> elementNames = new HashMap<>();

  private final Map<String, KnownName> attributeNames = new HashMap<>();

  /** The text node to come is these two together. Most come in one piece, which is not copied. */
  private String firstText = "";

  private final StringBuilder moreText = new StringBuilder();

  /** The innermost open element, or else the document; and how many elements are open. */
  private TreeNode open;

  private int depth;

  // Of the latest start tag: where it begins and ends, and the address of its file.
  private int startLine;
  private int startColumn;
  private Position place;
  private String file;

  private String fileOfLastElement;

  /** The lines and columns at which the open elements begin, by turns. */
  private int[] starts = new int[64];

  /**
   * How many elements stand around the one that lacks the namespace; negative outside such a one.
   */
  private int adoptedAt = -1;

  /** The length of the source tells how much room the tree will need. */
  TreeWriter(Processor processor, URI uri, int length, Report report, Predicate<String> isTeiRoot) {
    this.report = report;
    this.isTeiRoot = isTeiRoot;
    this.pool = processor.getUnderlyingConfiguration().getNamePool();
    this.file = uri.toString();
    this.fileOfLastElement = file;
    this.place = Position.of(FileNames.of(uri));
    this.tree = new SourceTree(processor.getUnderlyingConfiguration(), file);
    this.nodes = new NodeTable(tree, length / BYTES_OF_NODE + 10);
    this.open = nodes.open(new SaxonNode(), Type.DOCUMENT, TreeNode.Name.NONE, null);
    open.position = place;
    tree.setRootNode(open.getUnderlyingNode());
  }

  XdmNode document() {
    nodes.close(open);
    return open;
  }

  /** Says where the next start tag begins. */
  void startAt(int line, int column) {
    startLine = line;
    startColumn = column;
  }

  /** Says where the next start tag ends. */
  void moveTo(String systemId, int line, int column) {
    String name = systemId.equals(file) ? place.file() : FileNames.of(Uris.parse(systemId));
    file = systemId;
    place = new Position(name, Math.max(0, line), Math.max(0, column));
  }

  void startElement(
      String namespace,
      String name,
      String qualified,
      Attributes attributes,
      Map<String, String> prefixes) {
    if (adoptedAt < 0 && namespace.isEmpty() && expectsTei() && isTeiRoot.test(name)) {
      adoptedAt = depth;
      report.warn(
          place,
          "<"
              + name
              + "> is not in the TEI namespace and is read as if it were; to make it TEI P5, write"
              + " <"
              + p5(name)
              + " xmlns=\""
              + Namespaces.TEI
              + "\">");
    }
    if (depth >= Limits.NESTING) {
      throw new InputException(
          place,
          "the elements nest deeper than the limit of "
              + Limits.NESTING
              + "; look for end tags that come too late");
    }
    if (depth > 0 && name.equals("TEI")) {
      idsOfMember.clear();
    }
    boolean adopted = adoptedAt >= 0 && namespace.isEmpty();
    flush();
    openElement(
        adopted
            ? name(elementNames, Namespaces.TEI, p5(name), p5(name))
            : name(elementNames, namespace, name, qualified));
    if (adopted || !prefixes.isEmpty()) {
      declare(prefixes, adopted);
    }
    if (attributes.getLength() > 0) {
      addAttributes(adopted ? p5(attributes) : attributes, namespace);
    }
  }

  private void openElement(TreeNode.Name name) {
    open = nodes.open(new SaxonNode(), Type.ELEMENT, name, null);
    open.position = place;
    if (!file.equals(fileOfLastElement)) {
      fileOfLastElement = file;
      tree.files.put(open.index, file);
    }
    if (2 * depth == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    starts[2 * depth] = startLine;
    starts[2 * depth + 1] = startColumn;
    depth++;
  }

  /** Notes the namespaces of the open element. One that is adopted has the TEI's as its default. */
  private void declare(Map<String, String> prefixes, boolean isAdopted) {
    NamespaceMap outer = tree.namespacesAt(open);
    NamespaceMap inScope = outer;
    for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
      inScope = inScope.bind(prefix.getKey(), NamespaceUri.of(prefix.getValue()));
    }
    if (isAdopted) {
      inScope = inScope.bind("", NamespaceUri.of(Namespaces.TEI));
    }
    if (!inScope.equals(outer)) {
      tree.namespaces.put(open, inScope);
    }
  }

  private void noteId(String id) {
    tree.hasRepeatedIds |= !ids.add(id);
    if (!idsOfMember.add(id)) {
      report.warn(
          place,
          "the xml:id '"
              + id
              + "' is used twice, and links go to the first; give each element an id of its own");
    }
  }

  private boolean expectsTei() {
    return depth == 0
        || (Elements.namespace(open).equals(Namespaces.TEI)
            && !open.localName().equals("xenoData"));
  }

  private void addAttributes(Attributes attributes, String ofNamespace) {
    open.attributes = new TreeNode[attributes.getLength()];
    for (int i = 0; i < attributes.getLength(); i++) {
      TreeNode.Name name =
          name(
              attributeNames,
              attributes.getURI(i),
              attributes.getLocalName(i),
              attributes.getQName(i));
      String value = attributes.getValue(i);
      if (value.endsWith(")")) {
        tree.bracketed.add(value);
      }
      boolean isXmlId = name.code() == StandardNames.XML_ID;
      if (isXmlId && !ofNamespace.equals(Namespaces.EXAMPLES)) {
        noteId(value);
      }
      if (isXmlId || attributes.getType(i).equals("ID")) {
        value = Whitespace.trim(value);
        if (NameChecker.isValidNCName(value)) {
          tree.byId.putIfAbsent(value, open);
        }
      }
      open.attributes[i] = open.newAttribute(new SaxonNode(), name, value);
    }
  }

  private record KnownName(String namespace, TreeNode.Name name) {}

  private TreeNode.Name name(
      Map<String, KnownName> known, String namespace, String local, String qualified) {
    KnownName last = known.get(qualified);
    if (last == null || !last.namespace.equals(namespace)) {
      String prefix = qualified.substring(0, Math.max(0, qualified.indexOf(':')));
      NodeName parts = new FingerprintedQName(prefix, NamespaceUri.of(namespace), local, pool);
      last = new KnownName(namespace, TreeNode.Name.of(parts));
      known.put(qualified, last);
    }
    return last.name;
  }

  void endElement(int line, int column) {
    flush();
    depth--;
    adoptedAt = adoptedAt == depth ? -1 : adoptedAt;
    open.range = new SourceNode(open.id(), starts[2 * depth], starts[2 * depth + 1], line, column);
    nodes.close(open);
    open = requireNonNull(open.parent);
  }

  void text(char[] more, int start, int length) {
    moreText.append(more, start, length);
  }

  void text(String more) {
    if (firstText.isEmpty() && moreText.isEmpty()) {
      firstText = more;
    } else {
      moreText.append(more);
    }
  }

  private void flush() {
    String text = moreText.isEmpty() ? firstText : firstText.concat(moreText.toString());
    if (!text.isEmpty()) {
      addLeaf(Type.TEXT, TreeNode.Name.NONE, text);
      firstText = "";
      moreText.setLength(0);
    }
  }

  /** It has the place of the latest start tag, unless that is in another file than its parent. */
  private void addLeaf(int kind, TreeNode.Name name, String text) {
    TreeNode leaf = nodes.open(new SaxonNode(), kind, name, text);
    leaf.position = place.file().equals(open.position.file()) ? place : open.position;
    nodes.close(leaf);
  }

  void comment(String comment) {
    flush();
    addLeaf(Type.COMMENT, TreeNode.Name.NONE, comment);
  }

  void instruction(String target, String data) {
    flush();
    addLeaf(Type.PROCESSING_INSTRUCTION, name(attributeNames, "", target, target), data);
  }

  /**
   * Writes a node of another tree, which keeps its own file and lines.
   *
   * @param xmlAttributes those of the XML namespace to set on it, by their local names
   */
  void copy(XdmNode node, Map<String, String> xmlAttributes) {
    switch (node.getNodeKind()) {
      case ELEMENT -> copyElement(node, xmlAttributes);
      case COMMENT -> comment(node.getStringValue());
      case PROCESSING_INSTRUCTION ->
          instruction(node.getNodeName().getLocalName(), node.getStringValue());
      default -> text(node.getStringValue());
    }
  }

  private void copyElement(XdmNode element, Map<String, String> xmlAttributes) {
    NodeInfo info = element.getUnderlyingNode();
    Map<String, String> prefixes = Elements.prefixes(element);
    prefixes.put("", info.getAllNamespaces().getDefaultNamespace().toString());
    SourceNode range = Positions.identify(element);
    startAt(range.startLine(), range.startColumn());
    moveTo(
        requireNonNull(Positions.systemId(element)), info.getLineNumber(), info.getColumnNumber());
    AttributesImpl attributes = new AttributesImpl(Elements.attributes(element));
    xmlAttributes.forEach(
        (name, value) -> {
          int index = attributes.getIndex(Namespaces.XML, name);
          if (index < 0) {
            attributes.addAttribute(Namespaces.XML, name, "xml:" + name, "CDATA", value);
          } else {
            attributes.setValue(index, value);
          }
        });
    startElement(info.getURI(), info.getLocalPart(), info.getDisplayName(), attributes, prefixes);
    for (XdmNode child : element.children()) {
      copy(child, Map.of());
    }
    endElement(range.endLine(), range.endColumn());
  }

  private static String p5(String name) {
    return name.equals("TEI.2") || name.equals("teiCorpus.2") ? name.replace(".2", "") : name;
  }

  /** TEI P4 has {@code id} and {@code lang} where P5 has {@code xml:id} and {@code xml:lang}. */
  private static Attributes p5(Attributes attributes) {
    AttributesImpl result = new AttributesImpl(attributes);
    for (String name : List.of("id", "lang")) {
      int index = result.getIndex("", name);
      if (index >= 0 && result.getIndex(Namespaces.XML, name) < 0) {
        result.setAttribute(
            index, Namespaces.XML, name, "xml:" + name, "CDATA", result.getValue(index));
      }
    }
    return result;
  }
}
