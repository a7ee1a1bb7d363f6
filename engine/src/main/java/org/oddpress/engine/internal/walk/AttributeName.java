package org.oddpress.engine.internal.walk;

import static java.util.Objects.requireNonNullElse;

import net.sf.saxon.om.NamePool;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.tree.tiny.TinyElementImpl;
import net.sf.saxon.type.Type;

/** An attribute that is asked of many elements, and so is looked up by number, not by name. */
final class AttributeName {
  private final NamespaceUri namespace;
  private final String name;
  private final int fingerprint;

  AttributeName(NamespaceUri namespace, String name, NamePool pool) {
    this.namespace = namespace;
    this.name = name;
    this.fingerprint = pool.allocateFingerprint(namespace, name);
  }

  /** Its value without the white space around it; empty if the node has none. */
  String of(NodeInfo node) {
    String value =
        node instanceof TinyElementImpl element
            ? element.getAttributeValue(fingerprint)
            : node.getNodeKind() == Type.ELEMENT ? node.getAttributeValue(namespace, name) : null;
    return requireNonNullElse(value, "").strip();
  }
}
