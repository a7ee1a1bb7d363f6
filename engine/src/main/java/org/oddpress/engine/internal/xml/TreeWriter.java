package org.oddpress.engine.internal.xml;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import net.sf.saxon.event.ReceiverOption;
import net.sf.saxon.expr.parser.Loc;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.AttributeMap;
import net.sf.saxon.om.EmptyAttributeMap;
import net.sf.saxon.om.FingerprintedQName;
import net.sf.saxon.om.NamePool;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.om.SequenceTool;
import net.sf.saxon.om.StandardNames;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.str.BMPString;
import net.sf.saxon.str.StringView;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.tiny.Statistics;
import net.sf.saxon.tree.tiny.TinyBuilder;
import net.sf.saxon.type.BuiltInAtomicType;
import net.sf.saxon.type.Untyped;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.SourceNode;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.limits.Limits;
import org.oddpress.engine.internal.messages.Report;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** Builds the tree from parsed and included elements, and takes TEI with no namespace for TEI. */
final class TreeWriter {
  /** The key of a mark on a tree in which an id is used twice. */
  static final String REPEATED_IDS = "oddpress:repeated-ids";

  /** The key of the values of attributes that end in a round bracket. */
  static final String BRACKETED = "oddpress:bracketed";

  /** The key of the strings of all text nodes, in their order. */
  static final String TEXTS = "oddpress:texts";

  /** Roughly how much of a file goes to each node. */
  private static final int BYTES_OF_NODE = 25;

  private final List<String> bracketed = new ArrayList<>();
  private final TinyBuilder tree;
  private final NamePool pool;
  private final Report report;
  private final Predicate<String> isTeiRoot;
  private final Set<String> ids = new HashSet<>();

  /** The ids since the last member of a corpus began. Its pointers mean its own elements. */
  private final Set<String> idsOfMember = new HashSet<>();

  private final Deque<NamespaceMap> namespaces = new ArrayDeque<>(List.of(NamespaceMap.emptyMap()));

  /** The last name that each spelling stood for; a document has few. */
  private final Map<String, KnownName> elementNames = new HashMap<>();

  private final Map<String, KnownName> attributeNames = new HashMap<>();

  /** The text node to come is these two together. Most come in one piece, which is not copied. */
  private String firstText = "";

  private final StringBuilder moreText = new StringBuilder();
  private boolean mayHavePairs;
  private final List<String> texts = new ArrayList<>();
  private final Positions positions;

  /** The numbers of the open elements in the tree. */
  private final Deque<Integer> numbers = new ArrayDeque<>();

  private int startLine;
  private int startColumn;
  private Loc place;
  private final Deque<NodeName> open = new ArrayDeque<>();

  /**
   * How many elements stand around the one that lacks the namespace; negative outside such a one.
   */
  private int adoptedAt = -1;

  /** The length of the source tells how much room the tree will need. */
  TreeWriter(Processor processor, URI uri, int length, Report report, Predicate<String> isTeiRoot)
      throws SAXException {
    int nodes = length / BYTES_OF_NODE + 10;
    this.report = report;
    this.positions = new Positions(uri.toString(), nodes);
    this.isTeiRoot = isTeiRoot;
    this.pool = processor.getUnderlyingConfiguration().getNamePool();
    this.place = new Loc(uri.toString(), 0, 0);
    this.tree = new TinyBuilder(processor.getUnderlyingConfiguration().makePipelineConfiguration());
    tree.setStatistics(new Statistics(nodes, nodes / 3, 10, length / 2));
    tree.setLineNumbering(true);
    tree.setSystemId(uri.toString());
    tree.setBaseURI(uri.toString());
    tree.open();
    try {
      tree.startDocument(ReceiverOption.NONE);
    } catch (XPathException e) {
      throw new SAXException(e);
    }
  }

  XdmNode document() throws SAXException {
    try {
      tree.endDocument();
      tree.close();
    } catch (XPathException e) {
      throw new SAXException(e);
    }
    XdmNode document = new XdmNode(tree.getCurrentRoot());
    positions.attachTo(document);
    tree.getTree().setUserData(BRACKETED, bracketed.toArray(new String[0]));
    tree.getTree().setUserData(TEXTS, texts.toArray(new String[0]));
    return document;
  }

  /** Says where the next start tag begins. */
  void startAt(int line, int column) {
    startLine = line;
    startColumn = column;
  }

  /** Says where the next start tag ends. */
  void moveTo(String systemId, int line, int column) {
    place = new Loc(systemId, line, column);
  }

  void startElement(
      String namespace,
      String name,
      String qualified,
      Attributes attributes,
      Map<String, String> prefixes)
      throws SAXException {
    if (adoptedAt < 0 && namespace.isEmpty() && expectsTei() && isTeiRoot.test(name)) {
      adoptedAt = open.size();
      report.warn(
          position(),
          "<"
              + name
              + "> is not in the TEI namespace and is read as if it were; to make it TEI P5, write"
              + " <"
              + p5(name)
              + " xmlns=\""
              + Namespaces.TEI
              + "\">");
    }

    if (namespaces.size() > Limits.NESTING) {
      throw new InputException(
          position(),
          "the elements nest deeper than the limit of "
              + Limits.NESTING
              + "; look for end tags that come too late");
    }
    NamespaceMap inScope = namespaces.element();
    if (!prefixes.isEmpty()) {
      for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
        inScope = inScope.bind(prefix.getKey(), NamespaceUri.of(prefix.getValue()));
      }
    }
    boolean adopted = adoptedAt >= 0 && namespace.isEmpty();
    inScope = adopted ? inScope.bind("", NamespaceUri.of(Namespaces.TEI)) : inScope;
    namespaces.push(inScope);
    NodeName element =
        adopted
            ? name(elementNames, Namespaces.TEI, p5(name), p5(name))
            : name(elementNames, namespace, name, qualified);
    if (name.equals("TEI") && !open.isEmpty()) {
      idsOfMember.clear();
    }
    open.push(element);
    try {
      flush();

      tree.startElement(
          element,
          Untyped.getInstance(),
          attributes(adopted ? p5(attributes) : attributes, namespace),
          inScope,
          place,
          ReceiverOption.NAMESPACE_OK);
      int number = tree.getTree().getNumberOfNodes() - 1;
      numbers.push(number);
      positions.start(number, place.getSystemId(), startLine, startColumn);
    } catch (XPathException e) {
      throw new SAXException(e);
    }
  }

  private void noteId(String id) {
    if (!ids.add(id)) {
      tree.getTree().setUserData(REPEATED_IDS, true);
    }
    if (!idsOfMember.add(id)) {
      report.warn(
          position(),
          "the xml:id '"
              + id
              + "' is used twice, and links go to the first; give each element an id of its own");
    }
  }

  private boolean expectsTei() {
    NodeName parent = open.peek();
    return parent == null
        || (parent.getURI().equals(Namespaces.TEI) && !parent.getLocalPart().equals("xenoData"));
  }

  private AttributeMap attributes(Attributes attributes, String ofNamespace) {
    if (attributes.getLength() == 0) {
      return EmptyAttributeMap.getInstance();
    }
    List<AttributeInfo> list = new ArrayList<>(attributes.getLength());
    for (int i = 0; i < attributes.getLength(); i++) {
      NodeName name =
          name(
              attributeNames,
              attributes.getURI(i),
              attributes.getLocalName(i),
              attributes.getQName(i));
      String value = attributes.getValue(i);
      if (value.endsWith(")")) {
        bracketed.add(value);
      }
      if (name.getFingerprint() == StandardNames.XML_ID
          && !ofNamespace.equals(Namespaces.EXAMPLES)) {
        noteId(value);
      }
      list.add(
          new AttributeInfo(
              name,
              BuiltInAtomicType.UNTYPED_ATOMIC,
              value,
              place,
              attributes.getType(i).equals("ID") ? ReceiverOption.IS_ID : ReceiverOption.NONE));
    }
    return SequenceTool.attributeMapFromList(list);
  }

  private record KnownName(String namespace, NodeName name) {}

  private NodeName name(
      Map<String, KnownName> known, String namespace, String local, String qualified) {
    KnownName last = known.get(qualified);
    if (last == null || !last.namespace.equals(namespace)) {
      String prefix = qualified.substring(0, Math.max(0, qualified.indexOf(':')));
      last =
          new KnownName(
              namespace, new FingerprintedQName(prefix, NamespaceUri.of(namespace), local, pool));
      known.put(qualified, last);
    }
    return last.name;
  }

  void endElement(int line, int column) throws SAXException {
    positions.end(numbers.pop(), line, column);
    namespaces.pop();
    open.pop();
    adoptedAt = adoptedAt == open.size() ? -1 : adoptedAt;
    try {
      flush();
      tree.endElement();
    } catch (XPathException e) {
      throw new SAXException(e);
    }
  }

  void text(char[] more, int start, int length) {
    mayHavePairs = true;
    moreText.append(more, start, length);
  }

  void text(String more) {
    text(more, true);
  }

  /** Whoever knows that a text has no surrogate pairs spares a look at each character. */
  void text(String more, boolean mayHavePairs) {
    this.mayHavePairs |= mayHavePairs;
    if (firstText.isEmpty() && moreText.isEmpty()) {
      firstText = more;
    } else {
      moreText.append(more);
    }
  }

  private void flush() throws XPathException {
    String text = moreText.isEmpty() ? firstText : firstText.concat(moreText.toString());
    if (!text.isEmpty()) {
      boolean hasPairs = mayHavePairs && text.codePointCount(0, text.length()) < text.length();
      tree.characters(
          hasPairs ? StringView.of(text) : BMPString.of(text),
          place,
          ReceiverOption.WHOLE_TEXT_NODE);
      texts.add(text);
      firstText = "";
      moreText.setLength(0);
    }
  }

  void comment(String comment) throws SAXException {
    try {
      flush();
      tree.comment(StringView.of(comment), place, ReceiverOption.NONE);
    } catch (XPathException e) {
      throw new SAXException(e);
    }
  }

  void instruction(String target, String data) throws SAXException {
    try {
      flush();
      tree.processingInstruction(target, StringView.of(data), place, ReceiverOption.NONE);
    } catch (XPathException e) {
      throw new SAXException(e);
    }
  }

  /**
   * Writes a node of another tree, which keeps its own file and lines.
   *
   * @param xmlAttributes those of the XML namespace to set on it, by their local names
   */
  void copy(XdmNode node, Map<String, String> xmlAttributes) throws SAXException {
    switch (node.getNodeKind()) {
      case ELEMENT -> copyElement(node, xmlAttributes);
      case COMMENT -> comment(node.getStringValue());
      case PROCESSING_INSTRUCTION ->
          instruction(node.getNodeName().getLocalName(), node.getStringValue());
      default -> text(node.getStringValue());
    }
  }

  private void copyElement(XdmNode element, Map<String, String> xmlAttributes) throws SAXException {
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

  private Position position() {
    return new Position(
        FileNames.of(Uris.parse(place.getSystemId())),
        place.getLineNumber(),
        place.getColumnNumber());
  }
}
