package org.oddpress.engine.internal.xml;

import static java.util.Objects.requireNonNullElse;

import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.tree.tiny.TinyElementImpl;
import net.sf.saxon.type.Type;

/** An attribute that is asked of many elements, and so is looked up by number, not by name. */
public final class AttributeName {
  private final NamespaceUri namespace;
  private final String name;
  private final int fingerprint;

  public AttributeName(String namespace, String name, Processor processor) {
    this.namespace = NamespaceUri.of(namespace);
    this.name = name;
    this.fingerprint = Elements.nameCode(processor, namespace, name);
  }

  /** Its value without the white space around it; empty if the node has none. */
  public String of(XdmNode node) {
    NodeInfo info = node.getUnderlyingNode();
    String value = null;
    if (info instanceof TinyElementImpl element) {
      value = element.getAttributeValue(fingerprint);
    } else if (info.getNodeKind() == Type.ELEMENT) {
      value = info.getAttributeValue(namespace, name);
    }
    return requireNonNullElse(value, "").strip();
  }
}
