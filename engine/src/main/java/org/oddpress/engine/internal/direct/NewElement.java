package org.oddpress.engine.internal.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.sf.saxon.Configuration;
import net.sf.saxon.event.ComplexContentOutputter;
import net.sf.saxon.event.Outputter;
import net.sf.saxon.event.ReceiverOption;
import net.sf.saxon.expr.parser.Loc;
import net.sf.saxon.om.FingerprintedQName;
import net.sf.saxon.om.NamePool;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.om.StandardNames;
import net.sf.saxon.s9api.HostLanguage;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.str.StringView;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.tiny.Statistics;
import net.sf.saxon.tree.tiny.TinyBuilder;
import net.sf.saxon.type.BuiltInAtomicType;
import net.sf.saxon.type.Untyped;
import org.oddpress.engine.internal.text.Spaces;

/** Makes an element, in a small tree of its own. */
final class NewElement extends Expr {
  private final Configuration configuration;
  private final String base;
  private final NodeName name;
  private final List<Map.Entry<NodeName, List<Expr>>> attributes = new ArrayList<>();
  private final List<Expr> content;

  /** An attribute has no prefix but {@code xml}, and the element none. */
  NewElement(String name, Map<String, List<Expr>> attributes, List<Expr> content, Names names) {
    super(Kind.NODES);
    this.configuration = names.processor().getUnderlyingConfiguration();
    this.base = names.base();
    this.content = content;
    NamePool pool = configuration.getNamePool();
    this.name = new FingerprintedQName("", NamespaceUri.of(names.namespace("")), name, pool);
    attributes.forEach(
        (written, parts) -> {
          NodeName own =
              written.startsWith("xml:")
                  ? new FingerprintedQName(
                      "xml", NamespaceUri.XML, written.substring("xml:".length()), pool)
                  : new FingerprintedQName("", NamespaceUri.NULL, written, pool);
          this.attributes.add(Map.entry(own, parts));
        });
  }

  @Override
  Object value(Frame frame, Object focus) {
    TinyBuilder tree = new TinyBuilder(configuration.makePipelineConfiguration());
    tree.setStatistics(new Statistics(8, 4, 2, 64));
    tree.setSystemId(base);
    tree.setBaseURI(base);
    ComplexContentOutputter out = new ComplexContentOutputter(tree);
    out.setHostLanguage(HostLanguage.XQUERY);
    try {
      out.open();
      out.startElement(name, Untyped.getInstance(), Loc.NONE, ReceiverOption.NONE);
      for (Map.Entry<NodeName, List<Expr>> attribute : attributes) {
        String text = text(attribute.getValue(), frame, focus);
        boolean isId = attribute.getKey().getFingerprint() == StandardNames.XML_ID;
        addAttribute(attribute.getKey(), isId ? Spaces.normalize(text) : text, out);
      }
      for (Expr part : content) {
        add(part.value(frame, focus), out);
      }
      out.endElement();
      out.close();
    } catch (XPathException e) {
      throw new LeftToSaxon();
    }
    frame.evaluator.count(tree.getTree().getNumberOfNodes());
    return Values.node(new XdmNode(tree.getCurrentRoot()));
  }

  private static String text(List<Expr> parts, Frame frame, Object focus) {
    StringBuilder text = new StringBuilder();
    for (Expr part : parts) {
      text.append(TextFunctions.joined(part.value(frame, focus), " "));
    }
    return text.toString();
  }

  private static void addAttribute(NodeName name, String value, Outputter out)
      throws XPathException {
    out.attribute(name, BuiltInAtomicType.UNTYPED_ATOMIC, value, Loc.NONE, ReceiverOption.NONE);
  }

  /** Nodes are copied, and a space stands between two atomic items. */
  private static void add(Object value, Outputter out) throws XPathException {
    boolean followsAtomic = false;
    for (Object item : Items.list(value)) {
      if (item instanceof XdmNode node) {
        out.append(node.getUnderlyingNode(), Loc.NONE, ReceiverOption.ALL_NAMESPACES);
      } else {
        String text = (followsAtomic ? " " : "") + Values.string(item);
        out.characters(StringView.of(text), Loc.NONE, ReceiverOption.NONE);
      }
      followsAtomic = !(item instanceof XdmNode);
    }
  }
}
