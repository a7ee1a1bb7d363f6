package org.oddpress.engine.internal.xml;

import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;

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
    String value = null;
    if (node instanceof TreeNode known) {
      value = known.attributeValue(fingerprint);
    } else if (node.getNodeKind() == XdmNodeKind.ELEMENT) {
      value = node.getUnderlyingNode().getAttributeValue(namespace, name);
    }
    return value == null ? "" : value.strip();
  }
}
