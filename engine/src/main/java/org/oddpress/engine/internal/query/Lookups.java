package org.oddpress.engine.internal.query;

import java.util.List;
import java.util.Optional;
import net.sf.saxon.s9api.XdmNode;

/** What the functions of an expression can ask about the document being rendered. */
public interface Lookups {
  /** A generated word, in the document's language. */
  String word(String key);

  /** The URI as it would be written at the root of the main document. */
  String resolve(String uri, XdmNode at);

  /** The element that a pointer names. */
  Optional<XdmNode> follow(String pointer, XdmNode at);

  /** The elements of the document that point to an element with the given attribute. */
  List<XdmNode> referrers(XdmNode element, String attribute);

  XdmNode document();
}
