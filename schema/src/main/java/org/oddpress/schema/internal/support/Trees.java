package org.oddpress.schema.internal.support;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import net.sf.saxon.s9api.Axis;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.streams.Steps;
import net.sf.saxon.sapling.SaplingDocument;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import net.sf.saxon.sapling.Saplings;
import org.oddpress.engine.internal.saxon.SortedAttributes;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;

/** Builds and writes the XML of generated schemas. */
public final class Trees {
  private Trees() {}

  public static SaplingElement element(
      String namespace, String name, List<? extends SaplingNode> children) {
    return Saplings.elem(new QName(namespace, name))
        .withChild(children.toArray(SaplingNode[]::new));
  }

  /** The namespaces in scope by their prefixes; the default namespace has the empty prefix. */
  public static Map<String, String> namespaces(XdmNode element) {
    Map<String, String> namespaces = new HashMap<>();
    element
        .axisIterator(Axis.NAMESPACE)
        .forEachRemaining(node -> namespaces.put(Elements.name(node), node.getStringValue()));
    return namespaces;
  }

  /** An element with its attributes and prefixes, and none of its content. */
  public static SaplingElement shallowCopy(XdmNode element, Predicate<QName> keepsAttribute) {
    SaplingElement copy = Saplings.elem(element.getNodeName());
    for (Map.Entry<String, String> prefix : Elements.prefixes(element).entrySet()) {
      copy = copy.withNamespace(prefix.getKey(), prefix.getValue());
    }
    for (XdmNode attribute : element.select(Steps.attribute()).asListOfNodes()) {
      if (keepsAttribute.test(attribute.getNodeName())) {
        copy = copy.withAttr(attribute.getNodeName(), attribute.getStringValue());
      }
    }
    return copy;
  }

  /**
   * An element's text, in an example its comments, and for each child element what {@code child}
   * makes of it.
   */
  public static SaplingNode[] content(
      XdmNode element, Function<XdmNode, List<? extends SaplingNode>> child) {
    List<SaplingNode> content = new ArrayList<>();
    for (XdmNode node : element.children()) {
      if (node.getNodeKind() == XdmNodeKind.ELEMENT) {
        content.addAll(child.apply(node));
      } else if (node.getNodeKind() == XdmNodeKind.TEXT) {
        content.add(Saplings.text(node.getStringValue()));
      } else if (node.getNodeKind() == XdmNodeKind.COMMENT
          && Elements.namespace(element).equals(Namespaces.EXAMPLES)) {
        content.add(Saplings.comment(node.getStringValue()));
      }
    }
    return content.toArray(SaplingNode[]::new);
  }

  public static SaplingElement copy(XdmNode element) {
    return shallowCopy(element, unused -> true)
        .withChild(content(element, child -> List.of(copy(child))));
  }

  public static String serialize(SaplingElement root, Processor processor, boolean indent) {
    return serialize(root, "", processor, indent);
  }

  /** With a comment at its head, unless that is empty. */
  public static String serialize(
      SaplingElement root, String comment, Processor processor, boolean indent) {
    SaplingDocument document =
        comment.isEmpty()
            ? Saplings.doc()
            : Saplings.doc()
                .withChild(Saplings.comment(" " + comment.replaceAll("-(?=-)", "- ") + " "));
    StringWriter text = new StringWriter();
    Serializer serializer = processor.newSerializer(text);
    serializer.setOutputProperty(Serializer.Property.METHOD, "xml");
    serializer.setOutputProperty(Serializer.Property.INDENT, indent ? "yes" : "no");
    try {
      document.withChild(root).send(processor, new SortedAttributes(serializer));
    } catch (SaxonApiException e) {
      throw new IllegalStateException(e);
    }
    return text.toString();
  }
}
